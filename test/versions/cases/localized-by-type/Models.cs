using System.ComponentModel.DataAnnotations;

namespace App.Orders;

public class Numbered
{
    [Required(ErrorMessage = "Missing"), Display(Name = "Number")] public string? Number { get; set; }
}

public class Order : Numbered
{
    [Required(ErrorMessage = "Missing")] public string? Town { get; set; }
    [Range(1, 5)] public int Count { get; set; }
}
