// Attributes that read another property, in the spellings that are passed around.
using System.Collections;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;

public class RequiredIfAttribute : ValidationAttribute
{
    private readonly RequiredAttribute _inner = new RequiredAttribute { AllowEmptyStrings = true };
    public string DependentProperty { get; set; }
    public object? TargetValue { get; set; }

    public RequiredIfAttribute(string dependentProperty, object? targetValue)
    {
        DependentProperty = dependentProperty;
        TargetValue = targetValue;
    }

    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext)
    {
        var containerType = validationContext.ObjectInstance.GetType();
        var field = containerType.GetProperty(DependentProperty, BindingFlags.IgnoreCase | BindingFlags.Public | BindingFlags.Instance);
        if (field != null)
        {
            var dependentValue = field.GetValue(validationContext.ObjectInstance, null);
            if ((dependentValue == null && TargetValue == null) || (dependentValue != null && dependentValue.Equals(TargetValue)))
                return _inner.GetValidationResult(value, validationContext);
        }
        return ValidationResult.Success;
    }
}

public class RequiredIfNotAttribute(string path, object unwanted) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var other = ValueAt(context.ObjectInstance, path);
        return !Equals(other, unwanted) && value is null ? new ValidationResult($"{context.DisplayName} is needed.") : null;
    }

    private static object? ValueAt(object? obj, string path)
    {
        foreach (var part in path.Split('.'))
        {
            if (obj == null) return null;
            Type type = obj.GetType();
            PropertyInfo? info = type.GetProperty(part);
            if (info == null) return null;
            obj = info.GetValue(obj, null);
        }
        return obj;
    }
}

public class RequiredWithAttribute(string path, int spelling) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var other = spelling switch
        {
            0 => Recursive(context.ObjectInstance, path),
            1 => path.Split('.').Aggregate((object?)context.ObjectInstance, (o, name) => o?.GetType().GetProperty(name)?.GetValue(o)),
            2 => Counted(context.ObjectInstance, path),
            _ => Chained(context.ObjectInstance, path),
        };
        return other != null && value == null ? new ValidationResult("Needed.") : null;
    }

    private static object? Recursive(object? source, string name)
    {
        if (source == null) return null;
        if (name.Contains("."))
        {
            var parts = name.Split(new char[] { '.' }, 2);
            return Recursive(Recursive(source, parts[0]), parts[1]);
        }
        var property = source.GetType().GetProperty(name);
        return property != null ? property.GetValue(source, null) : null;
    }

    private static object? Counted(object model, string name)
    {
        var parts = name.Split('.');
        var type = model.GetType();
        object? current = model;
        for (var i = 0; i < parts.Length; i++)
        {
            var property = type.GetProperty(parts[i])!;
            current = property.GetValue(current);
            if (current is null) return null;
            type = property.PropertyType;
        }
        return current;
    }

    private static object? Chained(object model, string name)
    {
        object? current = model;
        foreach (var part in name.Split('.')) current = current?.GetType().GetProperty(part)?.GetValue(current);
        return current;
    }
}

public class RequiredWhenAttribute(string other, object wanted) : RequiredAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var property = context.ObjectType.GetTypeInfo().GetDeclaredProperty(other)!;
        var type = property.PropertyType;
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Nullable<>)) type = type.GetGenericArguments()[0];
        var expected = type.IsEnum ? Enum.ToObject(type, wanted) : Convert.ChangeType(wanted, type, CultureInfo.InvariantCulture);
        return EqualityComparer<object>.Default.Equals(property.GetValue(context.ObjectInstance), expected) ? base.IsValid(value, context) : null;
    }
}

public class GreaterThanAttribute(string other) : ValidationAttribute("{0} must be greater than {1}.")
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        if (value == null) return ValidationResult.Success;
        var property = context.ObjectType.GetProperty(other);
        if (property == null) return new ValidationResult($"Unknown property {other}.");
        var low = property.GetValue(context.ObjectInstance);
        if (low == null) return ValidationResult.Success;
        if (!ReferenceEquals(value.GetType(), low.GetType()))
            return new ValidationResult($"{value.GetType().Name} is no {low.GetType().FullName}.");
        if (!value.GetType().GetInterfaces().Contains(typeof(IComparable)) || !typeof(IComparable).IsAssignableFrom(low.GetType()))
            throw new ArgumentException("Not comparable.");
        var display = property.GetCustomAttributes(typeof(DisplayAttribute), false).Cast<DisplayAttribute>().SingleOrDefault();
        return ((IComparable)value).CompareTo(low) > 0
            ? ValidationResult.Success
            : new ValidationResult(string.Format(ErrorMessageString, context.DisplayName, display?.GetName() ?? other));
    }
}

public class DateGreaterThanAttribute(string other) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        ValidationResult? result = ValidationResult.Success;
        var info = context.ObjectType.GetProperty(other)!;
        if (info.PropertyType.Equals(new DateTime().GetType()))
        {
            var names = info.GetCustomAttributes(typeof(DisplayNameAttribute), true);
            var name = names.Length > 0 ? ((DisplayNameAttribute)names[0]).DisplayName : info.Name;
            if (Comparer<DateTime>.Default.Compare((DateTime)value!, (DateTime)info.GetValue(context.ObjectInstance, null)!) < 1)
                result = new ValidationResult("Must follow " + name + ".");
        }
        else result = new ValidationResult("No date.");
        return result;
    }
}

public class NotBelowAttribute(string other) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var descriptor = TypeDescriptor.GetProperties(context.ObjectInstance)[other]!;
        var display = descriptor.Attributes.OfType<DisplayAttribute>().FirstOrDefault();
        return Comparer.Default.Compare(value, descriptor.GetValue(context.ObjectInstance)) < 0
            ? new ValidationResult($"Below {display?.Name ?? descriptor.DisplayName}.")
            : null;
    }
}

[AttributeUsage(AttributeTargets.Class)]
public sealed class PropertiesMustMatchAttribute(string original, string confirm) : ValidationAttribute("They differ.")
{
    public override bool IsValid(object? value)
    {
        PropertyDescriptorCollection properties = TypeDescriptor.GetProperties(value!);
        object? first = properties.Find(original, true)!.GetValue(value);
        object? second = properties.Find(confirm, true)!.GetValue(value);
        return Object.Equals(first, second);
    }
}

[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
public class OneOfAttribute(params string[] names) : ValidationAttribute("Give one.")
{
    public override bool IsValid(object? value)
    {
        PropertyInfo? member;
        foreach (var name in names)
        {
            member = value!.GetType().GetProperty(name);
            if (member == null) continue;
            if (member.GetValue(value) != null) return true;
        }
        return false;
    }
}

[AttributeUsage(AttributeTargets.Class)]
public class AtMostOneAttribute(string list) : ValidationAttribute("Give no more than one.")
{
    public override bool IsValid(object? value) =>
        list.Split(',', StringSplitOptions.TrimEntries).Select(value!.GetType().GetProperty).Count(p => p!.GetValue(value) != null) <= 1;
}

public class InGroupAttribute(string name) : Attribute { public string Name { get; } = name; }

[AttributeUsage(AttributeTargets.Class)]
public class GroupNeededAttribute(string group) : ValidationAttribute("The group is empty.")
{
    public override bool IsValid(object? value) =>
        value!.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(p => p.CanRead && Attribute.IsDefined(p, typeof(InGroupAttribute)) && p.GetCustomAttribute<InGroupAttribute>()!.Name == group)
            .Any(p => !string.IsNullOrWhiteSpace(p.GetValue(value) as string));
}

[AttributeUsage(AttributeTargets.Class)]
public class AnyPropertyAttribute() : ValidationAttribute("All are empty.")
{
    public override bool IsValid(object? value)
    {
        foreach (PropertyDescriptor property in TypeDescriptor.GetProperties(value!.GetType()))
            if (property.PropertyType == typeof(string) && property.GetValue(value) != null) return true;
        return value.GetType().GetRuntimeProperties().Any(p => p.PropertyType.IsArray && p.GetValue(value) != null);
    }
}

public class NotDefaultAttribute() : ValidationAttribute("{0} has its default.")
{
    public override bool IsValid(object? value)
    {
        if (value is null) return true;
        var type = value.GetType();
        if (Type.GetTypeCode(type) == TypeCode.Boolean) return (bool)value;
        if (type.IsPrimitive && type.GetInterface("IComparable") != null && type.IsAssignableTo(typeof(IConvertible)))
            return (decimal)Convert.ChangeType(value, typeof(decimal)) != 0;
        return !typeof(string).IsInstanceOfType(value) || type.ToString() != (string)value;
    }
}

public class NoRepeatsAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        var seen = new HashSet<object>();
        if (value is IEnumerable items)
            foreach (var item in items)
                if (!seen.Add(item)) return false;
        return true;
    }
}

public class UniqueByAttribute(string name) : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value is not IEnumerable items) return true;
        List<object?> seen = new List<object?>();
        PropertyInfo? property = null;
        foreach (var item in items)
        {
            if (item == null) continue;
            property = item.GetType().GetProperty(name);
            var key = property!.GetValue(item);
            if (seen.Contains(key)) return false;
            seen.Add(key);
        }
        return true;
    }
}

public class MinimumElementsAttribute(int least) : ValidationAttribute
{
    public override bool IsValid(object? value) =>
        value == null || (int)value.GetType().GetProperty("Count")!.GetValue(value)! >= least;
}

public class EnumValueAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value == null) return true;
        var type = Nullable.GetUnderlyingType(value.GetType()) ?? value.GetType();
        return type.IsEnum && Enum.IsDefined(type, value);
    }
}

public class MustBeTrueAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value == null) return false;
        if (value.GetType() != typeof(bool)) throw new InvalidOperationException("Only for booleans.");
        return (bool)value == true;
    }
}

public class NotEqualAttribute(string other) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var property = context.ObjectType.GetProperties().FirstOrDefault(p => p.Name == other);
        if (property is null) return new ValidationResult("Unknown.");
        object? theirs = property.GetValue(context.ObjectInstance, new object[] { });
        if (theirs is int number) theirs = number.ToString();
        var shown = (DisplayAttribute?)Attribute.GetCustomAttribute(property, typeof(DisplayAttribute));
        return value != null && value.Equals(theirs) ? new ValidationResult($"Equals {shown?.Name}.") : null;
    }
}

// After the framework's own CompareAttribute, which notes the other's display name when it first fails.
public class UnlikeAttribute(string otherProperty) : ValidationAttribute("{0} must differ from {1}.")
{
    public string? OtherDisplayName { get; internal set; }

    public override string FormatErrorMessage(string name) =>
        string.Format(CultureInfo.CurrentCulture, ErrorMessageString, name, OtherDisplayName ?? otherProperty);

    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var info = context.ObjectType.GetProperty(otherProperty, typeof(string))!;
        if (info.GetIndexParameters().Any() || !info.PropertyType.IsClass) throw new ArgumentException("No string.");
        if (value == null || !Equals(value, info.GetValue(context.ObjectInstance, null))) return null;
        if (OtherDisplayName == null) OtherDisplayName = NameOf(context.ObjectType.GetMember(otherProperty).First());
        string[]? names = context.MemberName != null ? new[] { context.MemberName } : null;
        return new ValidationResult(FormatErrorMessage(context.DisplayName), names);
    }

    private static string? NameOf(MemberInfo member)
    {
        foreach (Attribute attribute in CustomAttributeExtensions.GetCustomAttributes(member, true))
            if (attribute is DisplayAttribute display) return display.GetName();
        return member.Name;
    }
}

public class RequiredForAttribute(string other, string wanted) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var property = context.ObjectType.GetProperty(other)!;
        var expected = TypeDescriptor.GetConverter(property.PropertyType).ConvertFromString(wanted);
        return value == null && Equals(property.GetValue(context.ObjectInstance), expected) ? new ValidationResult("Needed.") : null;
    }
}

public class EnumNameAttribute(Type type) : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        try { return value == null || Enum.GetName(type, Enum.Parse(type, (string)value, true)) != null; }
        catch { return false; }
    }
}
