#nullable enable
using System.ComponentModel.DataAnnotations;

namespace Shop;

public class Estate
{
    [Required] public Buyer? Buyer { get; set; }
}

public class Buyer
{
    [Required] public string? HasOwnProperty { get; set; }
}
