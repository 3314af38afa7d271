using FluentValidation;

public record Named(string? A);

public class NamedValidator : AbstractValidator<Named>
{
    public NamedValidator()
    {
        RuleFor(x => x.A).NotEmpty();
        RuleSet("Create", () => RuleFor(x => x.A).MaximumLength(3));
    }
}

public class Stricter : AbstractValidator<Named>
{
    public Stricter() => RuleFor(x => x.A).Length(2);
}

public record Nested(string? A)
{
    public class Validator : AbstractValidator<Nested>
    {
        public Validator() => Include(new Part());
    }
}

public class Part : AbstractValidator<Nested>
{
    public Part() => RuleFor(x => x.A).NotNull();
}

public record Torn(string? A);

public class OnCreate : AbstractValidator<Torn>
{
    public OnCreate() => RuleFor(x => x.A).Null();
}

public class OnUpdate : AbstractValidator<Torn>
{
    public OnUpdate() => RuleFor(x => x.A).NotNull();
}
