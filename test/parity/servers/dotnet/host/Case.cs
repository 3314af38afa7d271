using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Text.Json.Serialization;
using FluentValidation;

namespace ParityHost;

/// <summary>See docs/testing.md for what each setting means.</summary>
public record Settings(
    string Assembly,
    string? Endpoints,
    string[]? Models,
    string Profile,
    string Culture,
    Options Options);

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public record Options(
    bool Newtonsoft = false,
    string Naming = "camelCase",
    bool StringEnums = false,
    bool ImplicitRequired = true);

/// <summary>The compiled code of a case, and the models in it.</summary>
public class Case
{
    readonly Type[] types;

    public Case(Settings settings)
    {
        Settings = settings;
        Assembly = Assembly.LoadFrom(settings.Assembly);
        types = [.. Assembly.GetExportedTypes().Where(type => !type.ContainsGenericParameters)];
        Models = [.. types.Where(IsConcreteData).Where(IsSelected).OrderBy(RouteOf, StringComparer.Ordinal)];
    }

    public Settings Settings { get; }
    public Assembly Assembly { get; }
    public Type[] Models { get; }

    public static string NameOf(Type type) => (type.DeclaringType is { } outer ? NameOf(outer) : "") + type.Name;

    public static string RouteOf(Type model) => "/" + model.FullName!.Replace('+', '.');

    public bool HasValidator(Type model) => ValidatorOf(model) is not null;

    /// <summary>Of several validators for one model, the one that is named after it is the model's own.</summary>
    public Type? ValidatorOf(Type model) =>
        types.Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(IValidator<>).MakeGenericType(model)))
            .MaxBy(type => type.Name == $"{model.Name}Validator");

    /// <summary>Lets the case register services and options as an application would.</summary>
    public void Configure(IServiceCollection services)
    {
        var configure = types.FirstOrDefault(type => type.Name == "Startup")?.GetMethod("ConfigureServices");
        configure?.Invoke(configure.IsStatic ? null : Activator.CreateInstance(configure.DeclaringType!), [services]);
    }

    bool IsSelected(Type type) => Settings.Models?.Contains(NameOf(type)) ?? (HasRules(type) || HasValidator(type));

    static bool IsConcreteData(Type type) =>
        (!type.IsAbstract || type.IsDefined(typeof(JsonDerivedTypeAttribute)))
        && !type.IsEnum && !type.IsAssignableTo(typeof(Attribute)) && !type.IsAssignableTo(typeof(IValidator));

    static bool HasRules(Type type) =>
        type.IsAssignableTo(typeof(IValidatableObject))
        || type.IsDefined(typeof(ValidationAttribute))
        || type.GetProperties().Any(property => Members.RulesOf(property).Any());
}
