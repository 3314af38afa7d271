using FluentValidation;
using FluentValidation.Validators;

public record Address(string? PostCode);

public record Basket(Address Address, List<string>? Tags, decimal Price, int Count, string? Note, string? Code, string? Email, Inner? Inner);

public record Inner(string? A, string? B, string? Note);

public class InnerValidator : AbstractValidator<Inner>
{
    public InnerValidator()
    {
#if V12
        ClassLevelCascadeMode = RuleLevelCascadeMode = CascadeMode.Stop;
#else
        CascadeMode = CascadeMode.Stop;
#endif
        RuleFor(x => x.A).NotEmpty().MinimumLength(2);
        RuleFor(x => x.B).NotEmpty().Custom((b, context) =>
        {
            if (b == "x") context.AddFailure("Note", "No x.");
        });
    }
}

public class BasketValidator : AbstractValidator<Basket>
{
    public BasketValidator()
    {
#if !V12
        CascadeMode = CascadeMode.StopOnFirstFailure;
        RuleFor(x => x.Price).ScalePrecision(2, 4);
#else
        RuleFor(x => x.Price).PrecisionScale(4, 2, false);
#endif
        RuleFor(x => x.Address.PostCode).NotEmpty().Length(4);
        RuleForEach(x => x.Tags).Cascade(CascadeMode.Stop).NotEmpty().MaximumLength(3);
        RuleFor(x => x.Count).InclusiveBetween(0, 9).WithMessage("{Value}, {PropertyValue}, {PropertyPath}");
        RuleFor(x => x.Inner).SetValidator(new InnerValidator()!);
#if V9
        Transform(from: x => x.Note, to: note => note?.Trim()).MinimumLength(1);
        Transform(x => x.Count, (basket, count) => count + basket.Price).NotEqual(0);
        RuleFor(x => x.Code).Transform(code => code?.Length).GreaterThan(1);
        RuleFor(x => x.Count).SetValidator(new NotEmptyValidator(null)).SetValidator(new GreaterThanValidator(-1));
        RuleFor(x => x.Note).SetValidator(new NotEmptyValidator(null));
#endif
        RuleFor(x => x.Email).EmailAddress(EmailValidationMode.Net4xRegex);
        RuleFor(x => x.Code).SetValidator(new Shouting());
    }
}

#if V9
public class Shouting : PropertyValidator
{
    protected override string GetDefaultMessageTemplate() => "{PropertyName} '{code}' lacks its mark.";

    protected override bool IsValid(PropertyValidatorContext context)
    {
        if (context.PropertyValue == null) return true;
        context.MessageFormatter.AppendArgument("code", context.PropertyValue.ToString());
        return ((string)context.PropertyValue).Contains('!');
    }
}
#else
public class Shouting : PropertyValidator<Basket, string?>
{
    public override string Name => "Shouting";

    public override bool IsValid(ValidationContext<Basket> context, string? value) => value is null || value.Contains('!');
}
#endif
