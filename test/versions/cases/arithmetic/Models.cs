using System.ComponentModel.DataAnnotations;

namespace Arithmetic;

public class Measure : IValidatableObject
{
    public double Value { get; set; }
    public int Places { get; set; } = 2;

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        yield return new($"{(decimal)Value} {(decimal)(float)Value} {Convert.ToDecimal(Value)}");
        yield return new($"{Math.Round(Value, Places)} {Math.Round(Value, Places, MidpointRounding.AwayFromZero)}");
        yield return new($"{Math.Round(Value, Places, MidpointRounding.ToZero)}");
        yield return new($"{Math.Round(Value, Places, MidpointRounding.ToPositiveInfinity)}");
    }
}

public class MultipleOfAttribute(double step) : ValidationAttribute
{
    public override bool IsValid(object? value) => Convert.ToDecimal(value) % (decimal)step == 0;
}

public class Price
{
    [MultipleOf(0.05)] public decimal Amount { get; set; }
    [Range(0, 1e-28)] public decimal Tiny { get; set; }
}
