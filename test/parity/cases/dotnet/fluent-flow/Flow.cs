using FluentValidation;

namespace Flow;

public record Conditions(bool IsFirm, string? Vat, string? Name, string? Code, int Age);

public class ConditionsValidator : AbstractValidator<Conditions>
{
    public ConditionsValidator()
    {
        When(x => x.IsFirm, () =>
        {
            RuleFor(x => x.Vat).NotEmpty();
            Unless(x => x.Age > 5, () => RuleFor(x => x.Code).Null());
        }).Otherwise(() => RuleFor(x => x.Name).NotEmpty().WithName("Full name"));

        RuleFor(x => x.Code).NotEqual("a").MaximumLength(3).When(x => x.Age != 7)
            .MinimumLength(2).Unless(x => x.IsFirm, ApplyConditionTo.CurrentValidator);
        RuleFor(x => x.Age).GreaterThan(0).OverridePropertyName(x => x.Name).WithErrorCode("NotEmptyValidator");
        RuleFor(x => x.Age).LessThan(99).OverridePropertyName("YearsLived").WithSeverity(Severity.Warning);
        RuleFor(x => x).Must(x => x.Vat != x.Name);
        RuleFor(x => x).Must(x => x.Age != 3).WithName("Code").WithMessage(x => $"{{PropertyName}} and {x.Age}.");

        RuleSet("Create", () => RuleFor(x => x.Vat).Null());
        RuleSet("Update, default", () => RuleFor(x => x.Vat).MaximumLength(8));
    }
}

public record Chains(string? Email, string? Phone, List<string>? Tags, int[]? Scores);

public class ChainsValidator : AbstractValidator<Chains>
{
    public ChainsValidator()
    {
        RuleLevelCascadeMode = CascadeMode.Stop;
        RuleFor(x => x.Email).NotEmpty().EmailAddress().Must(email => email!.Length < 20).DependentRules(() =>
        {
            RuleFor(x => x.Phone).Cascade(CascadeMode.Continue).NotEmpty().MinimumLength(2);
            RuleForEach(x => x.Scores).GreaterThan(0);
        }).When(x => x.Phone != "none");
        RuleForEach(x => x.Tags).Where(tag => tag != "skip").NotEmpty().MaximumLength(4).WithMessage("Tag {CollectionIndex} at {PropertyPath}.");
        RuleFor(x => x.Scores).Must(scores => scores is not { Length: > 2 }).ForEach(score => score.LessThan(10).NotEqual(11));
    }
}

public record FirstOnly(string? A, string? B, int C);

public class FirstOnlyValidator : AbstractValidator<FirstOnly>
{
    public FirstOnlyValidator()
    {
        ClassLevelCascadeMode = CascadeMode.Stop;
        RuleFor(x => x.A).NotEmpty().MinimumLength(2);
        Include(new FirstOnlyParts());
    }
}

class FirstOnlyParts : AbstractValidator<FirstOnly>
{
    public FirstOnlyParts()
    {
        RuleFor(x => x.B).NotEmpty();
        RuleFor(x => x.C).GreaterThan(x => x.A!.Length);
    }
}
