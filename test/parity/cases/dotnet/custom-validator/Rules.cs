using System.ComponentModel.DataAnnotations;

namespace Custom;

[Ordered, Short]
public class Trip : IValidatableObject
{
    [NotThirteen, Lucky(null), Display(Name = "First day")]
    public int From { get; set; }

    [Lucky(nameof(From))]
    public int To { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (From == To) yield return new ValidationResult($"A {context.DisplayName} takes a day.");
        if (To == 5) yield return new ValidationResult("Not to the fifth.", [nameof(To), nameof(From)]);
    }
}

public class NotThirteenAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => !13.Equals(value);
}

public class LuckyAttribute(string? blamed) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        ArgumentNullException.ThrowIfNull(value, nameof(value));
        if (value is not 4) return null;
        return blamed is null ? new ValidationResult($"{context.DisplayName} is unlucky.") : new ValidationResult("Unlucky.", [blamed]);
    }
}

public class OrderedAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
        value is Trip trip && trip.To < trip.From ? new ValidationResult("It ends before it begins.", [nameof(Trip.To)]) : null;
}

public class ShortAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => ((Trip)value!).To < 100;
}
