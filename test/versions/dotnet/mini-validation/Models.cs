using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using MiniValidation;

namespace Shop;

public class Leaf
{
    [Required, MinLength(2)] public string? Name { get; set; }
}

public class EvenAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
        value is int number && number % 2 != 0 ? new($"{context.DisplayName} is odd.", ["Elsewhere"]) : null;
}

public class Account : IValidatableObject
{
    [MinLength(2), Required, EmailAddress, DisplayName("Mail")] public string? Email { get; set; }
    [Compare(nameof(Email)), Display(Name = "Once more")] public string? Again { get; set; }
    public string NotImplicit { get; set; } = null!;
    [Even, Range(0, 5)] public int Seats { get; set; }
    public Leaf? Leaf { get; set; }
    [SkipRecursion] public Leaf? Skipped { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Seats == 4) yield return new("Four is unlucky.", [nameof(Seats)]);
        if (NotImplicit == "no") yield return new("No.");
    }
}

public class Period : IValidatableObject
{
    public int Days { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Days > 7) yield return new("A week at most.", [nameof(Days)]);
    }
}

public class Garden
{
    [MaxLength(2)] public List<Leaf>? Leaves { get; set; }
    public Leaf[]? Array { get; set; }
    public Dictionary<string, Leaf>? ByName { get; set; }
    public List<List<Leaf>>? Lists { get; set; }
    public Leaf[][]? Rows { get; set; }
    public List<Period>? Periods { get; set; }
    public Period[]? PeriodArray { get; set; }
}

public class Branch
{
    [Range(1, 3)] public int Depth { get; set; } = 1;
    public List<Branch>? Branches { get; set; }
    public Branch[]? Twigs { get; set; }
}

public record Positional(
    [Required, Display(Name = "By parameter")] string? First,
    [RegularExpression("[a-z]+")][property: MinLength(2)] string? Second);

public record Heir(string? First, [Range(1, 2)] int Own) : Positional(First, null);

public record Restated([MinLength(2)] string? First) : Positional(First, null);

[JsonDerivedType(typeof(Circle), "circle")]
public class Shape
{
    [Required] public string? Colour { get; set; }
}

public class Circle : Shape
{
    [Range(1, 9)] public int Radius { get; set; }
}

public class Drawing
{
    [Required] public Shape? Shape { get; set; }
}
