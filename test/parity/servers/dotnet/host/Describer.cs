using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json.Serialization;

namespace ParityHost;

/// <summary>Describes one model by reflection, in the terms of bodies/description.js.</summary>
/// <param name="nameOf">What a member of a type is called in a request, or null if no request holds it.</param>
/// <param name="fluentRulesOf">The rules that a validator has for a member of a type.</param>
public class Describer(
    Func<MemberInfo, Type, string?> nameOf,
    Func<MemberInfo, Type, IEnumerable<(string Name, object Rule)>> fluentRulesOf)
{
    static readonly Dictionary<Type, string> Kinds = new()
    {
        [typeof(string)] = "string",
        [typeof(char)] = "char",
        [typeof(bool)] = "boolean",
        [typeof(float)] = "number",
        [typeof(double)] = "number",
        [typeof(decimal)] = "number",
        [typeof(Guid)] = "guid",
        [typeof(Uri)] = "uri",
        [typeof(byte[])] = "bytes",
        [typeof(DateTime)] = "dateTime",
        [typeof(DateTimeOffset)] = "dateTime",
        [typeof(DateOnly)] = "date",
        [typeof(TimeOnly)] = "time",
        [typeof(TimeSpan)] = "time",
    };

    readonly Dictionary<string, object> objects = [];

    /// <summary>The fields of every object type that has been described.</summary>
    public IReadOnlyDictionary<string, object> Objects => objects;

    public object Describe(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (Kinds.TryGetValue(type, out var kind)) return new { kind };
        if (type.IsEnum) return new { Kind = "enum", Members = Enum.GetNames(type).Select(name => Member(type, name)) };
        if (type.IsPrimitive) return new { Kind = "integer", Limits = new[] { Limit(type, "Min"), Limit(type, "Max") } };
        if (Members.ItemOf(type) is { } item)
        {
            if (!Members.IsPair(item)) return new { Kind = "list", Item = Describe(item) };
            var parts = item.GenericTypeArguments;
            return new { Kind = "dictionary", Key = Describe(parts[0]), Item = Describe(parts[1]) };
        }
        if (type.Namespace?.Split('.')[0] is "System" or "Microsoft" or "Newtonsoft") return new { Kind = "any" };
        return new { Kind = "object", Name = Register(type), Variants = VariantsOf(type).ToList() };
    }

    IEnumerable<object> VariantsOf(Type type)
    {
        var polymorphic = type.GetCustomAttribute<JsonPolymorphicAttribute>(inherit: false);
        var discriminator = polymorphic?.TypeDiscriminatorPropertyName ?? "$type";
        return
            from derived in type.GetCustomAttributes<JsonDerivedTypeAttribute>(inherit: false)
            where derived.TypeDiscriminator is not null
            select new { Name = Register(derived.DerivedType), discriminator, Value = derived.TypeDiscriminator };
    }

    string Register(Type type)
    {
        var name = type.ToString();
        // The placeholder ends the descent into a recursive type.
        if (!objects.TryAdd(name, name)) return name;
        var properties = Members.Of(type).Where(each => nameOf(each, type) is not null)
            .Select(each => Field(type, each, each.PropertyType, Members.RulesOf(each)));
        var fields = type.GetFields().Where(each => !each.IsStatic && nameOf(each, type) is not null)
            .Select(each => Field(type, each, each.FieldType, []));
        objects[name] = properties.Concat(fields).ToList();
        return name;
    }

    object Field(Type owner, MemberInfo member, Type type, IEnumerable<ValidationAttribute> attributes)
    {
        var fluent = fluentRulesOf(member, owner).Select(each => Rule(each.Name, each.Rule));
        var rules = attributes.Select(rule => Rule(Members.NameOf(rule), rule)).Concat(fluent).ToList();
        return new { Name = nameOf(member, owner), DeclaredName = member.Name, Type = Describe(type), rules };
    }

    static object Rule(string name, object rule)
    {
        var settings = Members.Of(rule.GetType())
            .Where(property => property.Name is not ("Name" or "ErrorMessage") && !property.Name.Contains("Timeout"))
            .Select(property => property.GetValue(rule));
        return new { name, Args = settings.SelectMany(Constants).ToList() };
    }

    static IEnumerable<object> Constants(object? value) => value switch
    {
        string text => [text],
        Array array => array.Cast<object>().SelectMany(Constants),
        DateTime or DateTimeOffset or DateOnly or TimeOnly or TimeSpan or Guid => [value],
        bool or char or Enum or double.NaN or double.PositiveInfinity or double.NegativeInfinity => [],
        IConvertible number => [number.ToDouble(CultureInfo.InvariantCulture)],
        _ => [],
    };

    static object Member(Type type, string name) => new { name, Value = Convert.ToDouble(Enum.Parse(type, name)) };

    static string? Limit(Type type, string end) =>
        Convert.ToString(type.GetField($"{end}Value")?.GetValue(null), CultureInfo.InvariantCulture);
}
