using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using Shop.Resources;

namespace Shop;

public class LowerAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is not string text || text == text.ToLowerInvariant();
}

public class SilentAttribute : LowerAttribute
{
    public override string FormatErrorMessage(string name) => "";
}

public class RepeatsAttribute(string other) : CompareAttribute(other)
{
    public override string FormatErrorMessage(string name) => $"{name} must repeat {OtherPropertyDisplayName}.";
}

public class Unworded
{
    [Lower(ErrorMessageResourceType = typeof(Texts), ErrorMessageResourceName = "Unwritten")]
    public string? Code { get; set; }

    [MaxLength(3, ErrorMessageResourceType = typeof(Texts), ErrorMessageResourceName = "Unwritten")]
    public string? Unit { get; set; }

    [Silent] public string? Tag { get; set; }
}

public class Counted : IValidatableObject
{
    public int Count { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Count > 5) yield return new ValidationResult("", [nameof(Count)]);
    }
}

public class Secrets
{
    [Display(Name = "Pass phrase")] public string? Phrase { get; set; }
    [Repeats(nameof(Phrase))] public string? PhraseAgain { get; set; }
    public string? Pin { get; set; }
    [Repeats(nameof(Pin))] public string? PinAgain { get; set; }
}
