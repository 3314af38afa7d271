using System.Globalization;
using System.Reflection;
using System.Text.Json.Serialization;

namespace ParityHost;

/// <summary>Describes a model by reflection, in the terms of bodies/description.js.</summary>
public class Describer(Names names, Validators validators)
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

    public object Model(Type model, string origin)
    {
        var objects = new Dictionary<string, object>();
        var type = Describe(model, objects);
        return new { Name = Case.NameOf(model), model.Namespace, Id = model.FullName, Origin = origin, Route = Case.RouteOf(model), type, objects };
    }

    object Describe(Type type, Dictionary<string, object> objects)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (Kinds.TryGetValue(type, out var kind)) return new { kind };
        if (type.IsEnum) return new { Kind = "enum", Members = Enum.GetNames(type).Select(name => Member(type, name)) };
        if (type.IsPrimitive) return new { Kind = "integer", Limits = new[] { Limit(type, "MinValue"), Limit(type, "MaxValue") } };
        if (Members.ItemOf(type) is { } item)
        {
            if (!Members.IsPair(item)) return new { Kind = "list", Item = Describe(item, objects) };
            var parts = item.GenericTypeArguments;
            return new { Kind = "dictionary", Key = Describe(parts[0], objects), Item = Describe(parts[1], objects) };
        }
        if (type.Namespace?.Split('.')[0] is "System" or "Microsoft" or "Newtonsoft") return new { Kind = "any" };

        var discriminator = type.GetCustomAttribute<JsonPolymorphicAttribute>(inherit: false)?.TypeDiscriminatorPropertyName ?? "$type";
        var variants = type.GetCustomAttributes<JsonDerivedTypeAttribute>(inherit: false)
            .Where(derived => derived.TypeDiscriminator is not null)
            .Select(derived => new { Name = Register(derived.DerivedType, objects), discriminator, Value = derived.TypeDiscriminator });
        return new { Kind = "object", Name = Register(type, objects), Variants = variants.ToList() };
    }

    string Register(Type type, Dictionary<string, object> objects)
    {
        var name = type.ToString();
        // The placeholder ends the descent into a recursive type.
        if (!objects.TryAdd(name, name)) return name;
        var properties = Members.Of(type).Select(property =>
            Field(type, property, property.PropertyType, Members.RulesOf(property).Select(rule => Rule(Members.NameOf(rule), rule)), objects));
        var fields = type.GetFields(BindingFlags.Public | BindingFlags.Instance).Select(field => Field(type, field, field.FieldType, [], objects));
        objects[name] = properties.Concat(fields).ToList();
        return name;
    }

    object Field(Type owner, MemberInfo member, Type type, IEnumerable<object> attributes, Dictionary<string, object> objects)
    {
        var fluent = Validators.RulesOf(validators.For(owner))
            .Where(rule => rule.Property == member.Name && rule.Component.Validator is not null)
            .Select(rule => Rule(rule.Component.Validator.Name, rule.Component.Validator));
        return new { Name = names.Of(member, owner), DeclaredName = member.Name, Type = Describe(type, objects), Rules = attributes.Concat(fluent).ToList() };
    }

    static object Rule(string name, object rule)
    {
        var settings = Members.Of(rule.GetType())
            .Where(property => property.Name is not ("Name" or "ErrorMessage" or "MatchTimeout" or "MatchTimeoutInMilliseconds"))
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

    static string? Limit(Type type, string name) => Convert.ToString(type.GetField(name)?.GetValue(null), CultureInfo.InvariantCulture);
}
