using FluentValidation;
using FluentValidation.Results;
using Some.Package;

public record Statements(string? A, string? B, string? C, string? D, Dictionary<string, int>? E);

public class StatementsValidator : AbstractValidator<Statements>
{
    int limit = 3;

    public StatementsValidator(ILogger logger, IOptions<Limits> options)
    {
        ArgumentNullException.ThrowIfNull(logger);
        logger.LogInformation("Starting"); Metrics.Count("made");
        RuleFor(x => x.A).NotEmpty().PackageRule().MaximumLength(9);
        RuleFor(x => x.A).MinimumLength(options.Value.Shortest);

        var allowed = new List<string?> { "a" };
        allowed.Add("b");
        RuleFor(x => x.B).Must(b => allowed.Contains(b));
        var longest = 1;
        RuleFor(x => x.B).Length(x => longest);
        longest = 2;
        RuleFor(x => x.B).MaximumLength(x => limit);

        var rule = RuleFor(x => x.C).NotNull();
        if (options.Value.IsLenient) rule.When(x => x.A == null);
        PackageRules.AddTo(this);
        for (var i = 0; i < 2; i++) RuleFor(x => x.D).NotEqual("a");
        RuleFor(x => x.D).Configure(each => each.ClearValidators()).Empty();
        RuleForEach(x => x.E).NotNull();
        Include(new Again());
    }

    public void Relax() => limit++;
}

class Again : AbstractValidator<Statements>
{
    public Again() => Include(_ => new Again());
}

public record Hooked(string? A);

public class HookedValidator : AbstractValidator<Hooked>
{
    public HookedValidator() => RuleFor(x => x.A).NotEmpty();

    protected override bool PreValidate(ValidationContext<Hooked> context, ValidationResult result) => context.RootContextData.Count == 0;
}

public record Guarded(string? A);

public class GuardedValidator : AbstractValidator<Guarded>
{
    public GuardedValidator() => RuleFor(x => x.A).NotEmpty();

    protected override bool PreValidate(ValidationContext<Guarded> context, ValidationResult result)
    {
        if (context.InstanceToValidate == null) return false;
        return true;
    }

    public override ValidationResult Validate(ValidationContext<Guarded> context) =>
        context.InstanceToValidate == null ? new(new[] { new ValidationFailure("", "No body.") }) : base.Validate(context);
}

public record Replaced(string? A);

public class ReplacedValidator : AbstractValidator<Replaced>
{
    public override ValidationResult Validate(ValidationContext<Replaced> context) => Service.Judge(context);
}

public record Intercepted(string? A);

public class InterceptedValidator : AbstractValidator<Intercepted>, IValidatorInterceptor
{
    public InterceptedValidator() => RuleFor(x => x.A).NotEmpty();

    IValidationContext IValidatorInterceptor.BeforeAspNetValidation(ActionContext action, IValidationContext context) => Service.Narrow(context);

    public ValidationResult AfterAspNetValidation(ActionContext action, IValidationContext context, ValidationResult result) => result;
}

public record Namesake(string? A);

public class NamesakeValidator : AbstractValidator<Namesake>
{
    class EmptyValidator<T> : IPropertyValidator<T, string?>;

    public NamesakeValidator() => RuleFor(x => x.A).SetValidator(new EmptyValidator<Namesake>());
}

public record Inherited(string? A);

public class InheritedValidator : PackageValidator<Inherited>
{
    public InheritedValidator() => RuleFor(x => x.A).NotEmpty();
}

public record Broken(string? A);

public class BrokenValidator : AbstractValidator<Broken>
{
    public BrokenValidator() { RuleFor(x => x.A).NotEmpty() 1 2; }
}
