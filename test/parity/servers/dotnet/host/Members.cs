using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace ParityHost;

public static class Members
{
    /// <summary>A property that hides another stands for both.</summary>
    public static IEnumerable<PropertyInfo> Of(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.GetIndexParameters().Length == 0)
            .DistinctBy(property => property.Name);

    /// <summary>The attributes written for a property: on it, on its buddy, or on a constructor's parameter.</summary>
    public static IEnumerable<ValidationAttribute> RulesOf(PropertyInfo property)
    {
        var owner = property.ReflectedType!;
        var parameters = owner.GetConstructors().SelectMany(constructor => constructor.GetParameters())
            .Where(parameter => parameter.Name == property.Name);
        return ModelAttributes.GetAttributesForProperty(owner, property).PropertyAttributes!
            .Concat(parameters.SelectMany(parameter => parameter.GetCustomAttributes()))
            .OfType<ValidationAttribute>();
    }

    public static string JsonNameOf(MemberInfo member, Type owner, JsonSerializerOptions json) =>
        json.GetTypeInfo(owner).Properties
            .FirstOrDefault(each => (each.AttributeProvider as MemberInfo)?.Name == member.Name)?.Name
        ?? json.PropertyNamingPolicy?.ConvertName(member.Name)
        ?? member.Name;

    public static string NameOf(ValidationAttribute rule) => rule.GetType().Name.Replace("Attribute", "");

    /// <summary>The item type of a collection; a dictionary's is a pair.</summary>
    public static Type? ItemOf(Type type) =>
        type.GetInterfaces().Append(type)
            .FirstOrDefault(each => each.IsGenericType && each.GetGenericTypeDefinition() == typeof(IEnumerable<>))
            ?.GenericTypeArguments[0];

    public static bool IsPair(Type? type) =>
        type is { IsGenericType: true } && type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);
}
