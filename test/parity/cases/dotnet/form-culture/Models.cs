#nullable enable
using System.ComponentModel.DataAnnotations;

public class Parcel
{
    [Range(0.5, 1500.5)] public double? Weight { get; set; }
    [Range(0, 100)] public decimal Price { get; set; } = 1.5m;
    [StringLength(3)] public string? Note { get; set; } = "";
}
