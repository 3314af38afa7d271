using System.Collections;
using System.ComponentModel.DataAnnotations;

namespace Custom;

public enum Colour { Red = 1, Green, Blue = 5 }

public class Identifiers
{
    [NotEmptyGuid, NonEmpty, NotDefault]
    public Guid Id { get; set; }

    [NotDefault, Even, Positive]
    public int? Count { get; set; }

    [DefinedEnum, KnownColour, Defined<Colour>]
    public Colour Colour { get; set; }

    [Places(2), Positive, MultipleOf(0.05)]
    public decimal Price { get; set; }
}

public class Collections
{
    [HasItems, MinItems(2), NotEmptyList, Unique]
    public List<string?>? Tags { get; set; }

    [AllTicked, EveryBoxTicked]
    public bool[]? Terms { get; set; }

    [NoNullValues, NoBlankEntries]
    public Dictionary<string, string?>? Labels { get; set; }
}

public class Siblings
{
    public bool Ships { get; set; }

    public int Least { get; set; }

    public string? Old { get; set; }

    [NotEqualTo(nameof(Old)), RequiredIf(nameof(Ships), true), RequiredWhen("Least", 3, 4), DiffersFromOld]
    public string? Fresh { get; set; }

    [Above(nameof(Least))]
    public int Most { get; set; }
}

public class NotEmptyGuidAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is Guid guid && guid != Guid.Empty;
}

public class NonEmptyAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        switch (value)
        {
            case null:
                return true;
            case string text:
                return text.Length > 0;
            case Guid guid:
                return !guid.Equals(default(Guid));
            default:
                return true;
        }
    }
}

public class NotDefaultAttribute() : ValidationAttribute("{0} must not have its default value.")
{
    public override bool IsValid(object? value)
    {
        if (value is null) return true;
        var type = value.GetType();
        return !type.IsValueType || !value.Equals(Activator.CreateInstance(type));
    }
}

public class EvenAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value == null || Convert.ToInt32(value) % 2 == 0;
}

public class PositiveAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value switch
    {
        null => true,
        int number => number > 0,
        decimal amount => amount > 0,
        _ => throw new InvalidOperationException("Not a number."),
    };
}

public class DefinedEnumAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value != null && Enum.IsDefined(value.GetType(), value);
}

public class KnownColourAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
        Enum.IsDefined(typeof(Colour), (int)value!) && (Colour)value != Colour.Green ? null : new($"{value} will not do.");
}

public class DefinedAttribute<T> : ValidationAttribute where T : struct, Enum
{
    public override bool IsValid(object? value) => value is T member && Enum.IsDefined(member);
}

public class PlacesAttribute(int places) : ValidationAttribute
{
    public override bool IsValid(object? value) => value is decimal amount && decimal.Round(amount, places) == amount;
}

public class MultipleOfAttribute(double step) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var rest = Convert.ToDecimal(value) % (decimal)step;
        return rest == 0 ? null : new ValidationResult($"{rest} is left over from steps of {step:F2}.");
    }
}

public class HasItemsAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is IEnumerable items && items.Cast<object>().Any();
}

public class MinItemsAttribute(int least) : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        var list = value as IList;
        if (list != null) return list.Count >= least;
        return false;
    }
}

public class NotEmptyListAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is IEnumerable items && items.GetEnumerator().MoveNext();
}

public class UniqueAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var tag in value as IEnumerable<string> ?? [])
        {
            if (tag != null && !seen.Add(tag)) return new ValidationResult($"{tag} is there twice.");
        }
        return ValidationResult.Success;
    }
}

public class AllTickedAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is IEnumerable<bool> boxes && boxes.All(box => box);
}

public class EveryBoxTickedAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value is not IEnumerable boxes) return true;
        foreach (var box in boxes)
            if (box is not true) return false;
        return true;
    }
}

public class NoNullValuesAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is not IDictionary map || map.Values.Cast<object>().All(item => item != null);
}

public class NoBlankEntriesAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        if (value is not Dictionary<string, string?> labels) return null;
        foreach (var (key, label) in labels)
        {
            if (string.IsNullOrWhiteSpace(label)) return new ValidationResult($"The label of {key} is blank.");
        }
        return labels.TryGetValue("name", out var name) && name!.Length > 3 ? new ValidationResult("The name is long.") : null;
    }
}

public class NotEqualToAttribute(string other) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var property = context.ObjectType.GetProperty(other);
        if (property == null) return new ValidationResult($"There is no {other}.");
        var otherValue = property.GetValue(context.ObjectInstance, null);
        return Equals(value, otherValue) ? new ValidationResult(ErrorMessage ?? $"{context.DisplayName} must differ from {other}.") : null;
    }
}

public class RequiredIfAttribute : ValidationAttribute
{
    private readonly RequiredAttribute _inner = new RequiredAttribute();

    public RequiredIfAttribute(string property, object expected)
    {
        Property = property ?? throw new ArgumentNullException(nameof(property));
        Expected = expected;
        ErrorMessage = "{0} is needed here.";
    }

    public string Property { get; }

    public object Expected { get; }

    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var instance = context.ObjectInstance;
        var actual = instance.GetType().GetProperty(Property)?.GetValue(instance);
        if (actual?.ToString() == Expected.ToString() && !_inner.IsValid(value))
            return new ValidationResult(FormatErrorMessage(context.DisplayName), [context.MemberName!]);
        return ValidationResult.Success;
    }
}

public class RequiredWhenAttribute(string property, params object[] triggers) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        ValidationResult? result = ValidationResult.Success;
        var actual = context.ObjectType.GetProperty(property)!.GetValue(context.ObjectInstance);
        if (triggers.Any(trigger => trigger.Equals(actual)) && string.IsNullOrEmpty(value as string))
        {
            result = new ValidationResult($"{context.MemberName} goes with {property} {actual}.");
        }
        return result;
    }
}

public class DiffersFromOldAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var model = (Siblings)context.ObjectInstance;
        var isSame = string.Equals(model.Old, (string?)value, StringComparison.OrdinalIgnoreCase);
        return isSame && value != null ? new ValidationResult("Only the case differs.", [nameof(Siblings.Old)]) : null;
    }
}

public class AboveAttribute(string other) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var limit = context.ObjectType.GetProperty(other)!.GetValue(context.ObjectInstance);
        return ((IComparable)value!).CompareTo(limit) > 0 ? null : new ValidationResult(FormatErrorMessage(context.DisplayName));
    }
}
