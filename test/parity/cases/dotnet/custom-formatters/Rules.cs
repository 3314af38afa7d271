using System.ComponentModel.DataAnnotations;

public class NeededAttribute : RequiredAttribute
{
    public override string FormatErrorMessage(string name) => base.FormatErrorMessage(name.ToUpperInvariant()) + " Sorry.";
}

public class VeryNeededAttribute : NeededAttribute;

public class SizedAttribute(int most) : StringLengthAttribute(most)
{
    public string Unit { get; set; } = "letters";

    public override string FormatErrorMessage(string name)
    {
        var span = MinimumLength > 0 ? $"{MinimumLength} to {MaximumLength}" : $"up to {MaximumLength}";
        return $"{span} {Unit}. {string.Format(ErrorMessageString, name, MaximumLength)} {base.FormatErrorMessage(name)}";
    }
}

public class BetweenAttribute : RangeAttribute
{
    public BetweenAttribute(int least, int most) : base(maximum: most, minimum: least) { }

    public BetweenAttribute(double most) : base(0, most) { }

    public override string FormatErrorMessage(string name) => $"{name}: {Minimum}..{Maximum} {MaximumIsExclusive}";
}

public class CodeAttribute() : RegularExpressionAttribute("[a-z]+")
{
    public override string FormatErrorMessage(string name) => ErrorMessage ?? $"{name} is not like {Pattern}.";
}

public class SameAttribute(string other) : CompareAttribute(other)
{
    public override string FormatErrorMessage(string name) => $"{OtherProperty}? {base.FormatErrorMessage(name)}";
}

public class EncodedAttribute : Base64StringAttribute
{
    public override string FormatErrorMessage(string name) => ErrorMessage ?? "None.";
}

public class OneOfAttribute() : AllowedValuesAttribute("a", null)
{
    public override string FormatErrorMessage(string name) => ErrorMessage ?? "None.";
}

public class NoneOfAttribute() : DeniedValuesAttribute("a")
{
    public override string FormatErrorMessage(string name) => ErrorMessage ?? "None.";
}

public class Worded
{
    [VeryNeeded, Display(Name = "Full name")] public string? Name { get; set; }
    [Sized(4, MinimumLength = 2)] public string? Short { get; set; }
    [Sized(3, Unit = "signs", ErrorMessage = "{0} is over {1}.")] public string? Sign { get; set; }
    [Between(1, 5)] public int? Stars { get; set; }
    [Between(2.5)] public double? Weight { get; set; }
    [Code] public string? Code { get; set; }
    [Same(nameof(Code))] public string? Again { get; set; }
    [Encoded, OneOf, NoneOf] public string? Data { get; set; }
}
