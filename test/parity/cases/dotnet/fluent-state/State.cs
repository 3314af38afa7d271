// Variables that other code changes, and rules that code adds in passing.
using FluentValidation;

namespace State;

public record Locals(string? A, string? B, string? C, string? D, string? E, string? F, string? G);

public class LocalsValidator : AbstractValidator<Locals>
{
    public LocalsValidator()
    {
        var isFound = false;
        RuleFor(x => x.A).MustAsync((_, _) => Task.FromResult(isFound = true));
        RuleFor(x => x.A).Must(_ => isFound);

        var longest = 1;
        if (!int.TryParse("9", out longest)) throw new FormatException();
        RuleFor(x => x.B).MaximumLength(longest);

        var grown = 1;
        Grow(ref grown);
        RuleFor(x => x.C).MaximumLength(grown);

        var filled = new List<string?> { "a" };
        Fill(filled);
        RuleFor(x => x.D).Must(d => filled.Contains(d));

        var added = new HashSet<string?> { "a" };
        var isNew = added.Add("b");
        RuleFor(x => x.E).Must(e => added.Contains(e));

        var step = 1;
        RuleFor(x => x.F).MinimumLength(step++).MaximumLength(step);

        var first = new List<string?> { "a" };
        var second = first;
        first.Add("b");
        RuleFor(x => x.G).Must(g => second.Contains(g));
    }

    static void Grow(ref int value) => value = 9;

    static void Fill(List<string?> list)
    {
        list.Add("b");
    }
}

public record Fields(string? A, string? B, string? C, string? D, string? E);

public abstract class FieldsBase : AbstractValidator<Fields>
{
    protected bool isFound = false;
}

public class FieldsValidator : FieldsBase
{
    readonly List<string?> allowed = ["a"];
    readonly List<string?> loaded = [];
    readonly List<string?> fixedList = ["a", "b"];
    readonly int longest = 1;

    public FieldsValidator()
    {
        Allow("b");
        RuleFor(x => x.A).Must(a => allowed.Contains(a));
        RuleFor(x => x.B).MustAsync(Load).Must(b => loaded.Contains(b));
        RuleFor(x => x.C).Must(_ => isFound);
        var isRead = int.TryParse("9", out longest);
        RuleFor(x => x.D).MaximumLength(longest);
        RuleFor(x => x.E).Must(e => fixedList.Contains(e));
    }

    void Allow(string value) => allowed.Add(value);

    Task<bool> Load(string? value, CancellationToken _)
    {
        loaded.Add(value);
        isFound = true;
        return Task.FromResult(true);
    }
}

public class Lookup
{
    bool isFound = false;

    public bool IsFound => isFound;

    public Task<bool> Find(string? key, CancellationToken _) => Task.FromResult(isFound = true);
}

public static class Rules
{
    public static IRuleBuilderOptions<T, string?> Sized<T>(this IRuleBuilder<T, string?> rule, int kind) =>
        kind switch { > 1 => rule.MaximumLength(1), _ => rule.MaximumLength(3) };

    public static IRuleBuilderOptions<T, string?> Short<T>(this IRuleBuilder<T, string?> rule)
    {
        return (rule.MaximumLength(3) as IRuleBuilderOptions<T, string?>)!;
    }
}

public record Hidden(string? A, string? B, string? C);

public class HiddenValidator : AbstractValidator<Hidden>
{
    public bool IsLenient { get; set; }

    public HiddenValidator()
    {
        var lookup = new Lookup();
        RuleFor(x => x.A).MustAsync(lookup.Find).Must(_ => lookup.IsFound);
        RuleFor(x => x.B).Short();
        RuleFor(x => x.C).NotEmpty().Unless(_ => IsLenient);
    }
}

public record Switched(string? A);

public class SwitchedValidator : AbstractValidator<Switched>
{
    public SwitchedValidator() => RuleFor(x => x.A).Sized(1);
}

public record Current(string? A, bool B);

public class CurrentValidator : AbstractValidator<Current>
{
    public CurrentValidator()
    {
        var rule = RuleFor(x => x.A).NotEmpty();
        if (Environment.GetEnvironmentVariable("STRICT") is not null) rule.MaximumLength(3);
        rule.When(x => x.B, ApplyConditionTo.CurrentValidator);
    }
}
