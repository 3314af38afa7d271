using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

namespace Shop.Models;

public enum Stage { Draft, Sent }

public class Order
{
    public Stage Stage { get; set; }
    public DateTime Placed { get; set; }
    public bool Urgent { get; set; }
    [Range(1, 100)] public decimal Price { get; set; }
    [StringLength(12)] public string Customer { get; set; } = null!;
}

public class OrderFilter
{
    [MaxLength(5)] public string? Customer { get; set; }
}

public class Account
{
    [Required] public string? Name { get; set; }
    [JsonIgnore, Required, MinLength(6)] public string? Passphrase { get; set; }
}

public class Product
{
    [Required] public string? Title { get; set; }
    [Range(0, 50)] public int Stock { get; set; }
    [MaxLength(4)] public string? Code { get; set; }
}
