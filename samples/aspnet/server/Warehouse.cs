using System.ComponentModel.DataAnnotations;

namespace Shop;

/// <summary>Stands in for a database.</summary>
public class Warehouse
{
    private readonly Dictionary<string, int> stock = new() { ["TEA-01"] = 5, ["MUG-02"] = 40 };

    public int CountOf(string? sku) => stock.GetValueOrDefault(sku ?? "");
}

/// <summary>It asks a service, so only the server can judge it.</summary>
public class InStockAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var line = (OrderLine)context.ObjectInstance;
        var count = context.GetRequiredService<Warehouse>().CountOf(line.Sku);
        return line.Quantity <= count ? ValidationResult.Success : new ValidationResult($"We have {count} in stock.");
    }
}
