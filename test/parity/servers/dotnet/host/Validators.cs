using System.Collections.Concurrent;
using System.Reflection;
using FluentValidation;
using FluentValidation.Internal;

namespace ParityHost;

/// <summary>The FluentValidation validators of a case.</summary>
public class Validators(Case subject, IServiceProvider services)
{
    readonly ConcurrentDictionary<Type, IValidator?> byModel = new();

    public IValidator? For(Type model) =>
        byModel.GetOrAdd(model, _ => subject.ValidatorOf(model) is { } type ? (IValidator)Create(type) : null);

    public static IValidationContext ContextFor(Type model, object body) =>
        (IValidationContext)Activator.CreateInstance(typeof(ValidationContext<>).MakeGenericType(model), body)!;

    public static IEnumerable<(string? Property, IRuleComponent Component)> RulesOf(IValidator? validator) =>
        from rule in validator?.CreateDescriptor().Rules ?? []
        from component in rule.Components
        select (rule.PropertyName, component);

    public IEnumerable<(string Name, object Rule)> RulesOn(MemberInfo member, Type owner) =>
        from rule in RulesOf(For(owner))
        where rule.Property == member.Name && rule.Component.Validator is not null
        select (rule.Component.Validator.Name, (object)rule.Component.Validator);

    /// <summary>A validator that asks for another one gets it without the case having to register it.</summary>
    object Create(Type type)
    {
        var children = type.GetConstructors().Take(1).SelectMany(constructor => constructor.GetParameters())
            .Select(parameter => parameter.ParameterType)
            .Where(asked => asked.IsAssignableTo(typeof(IValidator)))
            .Select(asked => asked.IsInterface ? For(asked.GenericTypeArguments[0])! : Create(asked));
        return ActivatorUtilities.CreateInstance(services, type, [.. children]);
    }
}
