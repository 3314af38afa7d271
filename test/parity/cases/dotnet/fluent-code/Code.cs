using System.Linq.Expressions;
using FluentValidation;
using FluentValidation.Results;
using FluentValidation.Validators;

namespace Code;

public static class Rules
{
    public static IRuleBuilderOptions<T, string?> Slug<T>(this IRuleBuilder<T, string?> rule, int longest = 5)
    {
        rule.SetValidator(new NotNullValidator<T, string?>());
        var options = rule.MaximumLength(longest).WithMessage($"At most {longest} for {{PropertyName}}.");
        return longest > 5 ? options.MinimumLength(2) : options;
    }

    public static IRuleBuilderOptions<T, TValue> WithMessage<T, TValue>(this IRuleBuilderOptions<T, TValue> rule, int code) =>
        rule.WithMessage($"Error {code}.");

    public static void AddPaging<T>(this AbstractValidator<T> validator) where T : IPaged =>
        validator.RuleFor(x => x.Page).GreaterThan(0).WithMessage(404);
}

public interface IPaged
{
    int Page { get; }
}

public class MultipleOf<T>(int factor) : PropertyValidator<T, int>
{
    public override string Name => "MultipleOf";

    public override bool IsValid(ValidationContext<T> context, int value)
    {
        if (value % factor == 0) return true;
        context.MessageFormatter.AppendArgument("Factor", factor).AppendArgument("Rest", value % factor);
        return false;
    }

    protected override string GetDefaultMessageTemplate(string errorCode) => "{PropertyName} is {Rest} past a multiple of {Factor}.";
}

public abstract class Named
{
    public string? First { get; set; }
    public string? Last { get; set; }
}

public abstract class NamedValidator<T> : AbstractValidator<T> where T : Named
{
    readonly string banned;

    protected NamedValidator(string banned, bool isStrict, params Expression<Func<T, string?>>[] names)
    {
        this.banned = banned ?? throw new ArgumentNullException(nameof(banned));
        foreach (var name in names) RuleFor(name).Must(IsAllowed).MaximumLength(Longest);
        if (!isStrict) return;
        RuleFor(x => x.First).NotEmpty();
    }

    protected abstract int Longest { get; }

    bool IsAllowed(string? name) => name != banned;
}

public class Person : Named, IPaged
{
    public string? Slug { get; set; }
    public int Page { get; set; }
    public int Pack { get; set; }
    public string? Note { get; set; }
}

public class PersonValidator : NamedValidator<Person>
{
    public PersonValidator() : base("root", isStrict: false, x => x.First, x => x.Last)
    {
        this.AddPaging();
        var slug = RuleFor(x => x.Slug).Slug(longest: 7);
        slug.NotEqual("new").WithMessage((_, value) => value == "new" ? "{PropertyName} is taken." : "No.");
        AddPack(3);
        RuleFor(x => x.Note).Custom((note, context) =>
        {
            if (note is null) return;
            if (note.Length > 6) context.AddFailure("Too long.");
            if (note == context.InstanceToValidate.First) context.AddFailure(nameof(Person.Last), "Same as the note.");
            if (note == "x") context.AddFailure(new ValidationFailure("Page", "No x."));
        });
        RuleFor(x => x.Last).Must((person, last, context) =>
        {
            context.MessageFormatter.AppendArgument("Other", person.Note);
            return last is null || last != person.Note;
        }).WithMessage("{PropertyName} repeats {Other}.");
    }

    protected override int Longest => 8;

    void AddPack(int factor) => RuleFor(x => x.Pack).SetValidator(new MultipleOf<Person>(factor * 2));
}

public enum Colour { Red, Blue }

public class Defined<T, TEnum> : PropertyValidator<T, int> where TEnum : struct, Enum
{
    public override string Name => "Defined";

    public override bool IsValid(ValidationContext<T> context, int value) => Enum.IsDefined(typeof(TEnum), value);
}

public static class SlotRules
{
    public static IRuleBuilderOptions<T, TValue> In<T, TValue>(this IRuleBuilder<T, TValue> rule, params TValue[] allowed) =>
        rule.Must(allowed.Contains).WithMessage($"Use {string.Join(" or ", allowed)}.");

    public static IRuleBuilderOptions<T, int> Small<T>(this IRuleBuilder<T, int> rule) => rule.LessThan(9);

    public static IRuleBuilderOptions<T, int?> Small<T>(this IRuleBuilder<T, int?> rule) => rule.LessThan(9);

    public static IRuleBuilderOptions<T, TimeSpan> NotEmpty<T>(this IRuleBuilder<T, TimeSpan> rule) => rule.GreaterThan(TimeSpan.Zero);
}

public record Slot(string? Room, int? Colour, TimeOnly Opens, TimeSpan Length, DateTime Booked);

public class SlotValidator : AbstractValidator<Slot>
{
    public SlotValidator()
    {
        RuleFor(x => x.Room).In("a", "b");
        RuleFor(x => x.Colour).Small().SetValidator(new Defined<Slot, Colour>());
        RuleFor(x => new { x.Room, Shade = x.Colour }).Must(pair => pair.Room != "b" || pair.Shade is null);
        RuleFor(x => x.Opens).InclusiveBetween(new TimeOnly(8, 0), new TimeOnly(17, 30));
        RuleFor(x => x.Length).NotEmpty().ExclusiveBetween(TimeSpan.Zero, TimeSpan.FromHours(26));
        RuleFor(x => x.Booked).GreaterThan(new DateTime(2020, 1, 2, 13, 0, 0));
    }
}
