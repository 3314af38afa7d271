using System.ComponentModel.DataAnnotations;
using System.Reflection;

public class RequiredIfAttribute(string other, params object[] values) : ValidationAttribute("{0} is needed.")
{
    private readonly RequiredAttribute required = new();

    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var property = context.ObjectType.GetProperty(other, BindingFlags.Public | BindingFlags.Instance)!;
        var actual = property.GetValue(context.ObjectInstance, null);
        return values.Any(wanted => Equals(wanted, actual)) && !required.IsValid(value)
            ? new ValidationResult(FormatErrorMessage(context.DisplayName), [context.MemberName!])
            : ValidationResult.Success;
    }
}

public class AboveAttribute(string other) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var property = context.ObjectType.GetRuntimeProperty(other)!;
        var label = property.GetCustomAttribute<DisplayAttribute>()?.Name ?? property.Name;
        var least = property.GetValue(context.ObjectInstance);
        return value is IComparable own && least is not null && own.CompareTo(least) <= 0
            ? new ValidationResult($"{context.DisplayName} must be above {label}.")
            : ValidationResult.Success;
    }
}

public class BornBeforeAttribute(int year) : ValidationAttribute
{
    public override bool IsValid(object? value) => !DateTime.TryParse(value?.ToString(), out var date) || date.Year < year;
}

public class EachInRangeAttribute(int least, int most) : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        var range = new RangeAttribute(least, most);
        return value is not IEnumerable<int> items || items.All(item => range.IsValid(item));
    }
}
