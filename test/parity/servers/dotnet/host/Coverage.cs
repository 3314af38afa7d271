using System.Collections.Concurrent;
using System.ComponentModel.DataAnnotations;
using FluentValidation;
using FluentValidation.Results;
using FluentValidation.Validators;

namespace ParityHost;

/// <summary>Notes whether each rule has passed and failed, on its own, whatever MVC would have hidden.</summary>
public class Coverage
{
    public record Tally(bool Passed, bool Failed);

    public ConcurrentDictionary<string, Tally> Tallies { get; } = new();

    public void ObserveAttributes(Type model, object body)
    {
        var name = Case.NameOf(model);
        foreach (var property in Members.Of(model))
        foreach (var rule in Members.RulesOf(property).Where(rule => rule.GetType() != typeof(DataTypeAttribute)))
        {
            var context = new ValidationContext(body) { MemberName = property.Name };
            Observe($"{name}.{property.Name} {Members.NameOf(rule)}", () =>
                rule.GetValidationResult(property.GetValue(body), context) is null);
        }
        foreach (var rule in model.GetCustomAttributes(inherit: true).OfType<ValidationAttribute>())
            Observe($"{name} {Members.NameOf(rule)}", () => rule.GetValidationResult(body, new(body)) is null);
        if (body is IValidatableObject validatable)
            Observe($"{name} Validate", () => validatable.Validate(new(body)).All(result => result is null));
    }

    /// <summary>A failure names its rule only by property and error code, which child and custom rules lack.</summary>
    public void ObserveValidator(Type model, IValidator validator, List<ValidationFailure> failures)
    {
        foreach (var (property, component) in Validators.RulesOf(validator))
        {
            if (property is null || component.Validator is null or IChildValidatorAdaptor) continue;
            var code = component.ErrorCode ?? component.Validator.Name;
            Observe($"{Case.NameOf(model)}.{property} {code}", () => !failures.Any(failure =>
                (failure.ErrorCode ?? code) == code && failure.PropertyName?.Split('[')[0] == property));
        }
    }

    void Observe(string rule, Func<bool> passes)
    {
        bool passed;
        try
        {
            passed = passes();
        }
        catch (Exception)
        {
            passed = false;
        }
        Tallies.AddOrUpdate(rule, new Tally(passed, !passed), (_, seen) =>
            new(seen.Passed || passed, seen.Failed || !passed));
    }
}
