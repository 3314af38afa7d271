#nullable enable
using System.ComponentModel.DataAnnotations;

namespace Shop;

public enum Shipping { Post, Courier }

public class Line
{
    [Range(1, 99)] public int Quantity { get; set; } = 1;
}

/// <summary>What a customer buys.</summary>
public class OrderRequest
{
    [Required, EmailAddress] public string? Email { get; set; }
    [Packages.Unique] public string? Voucher { get; set; }
    public Shipping Shipping { get; set; }
    [MinLength(1)] public List<Line> Lines { get; set; } = [];
}
