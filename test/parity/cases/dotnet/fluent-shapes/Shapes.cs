using System.Text.Json.Serialization;
using FluentValidation;
using FluentValidation.Results;
using FluentValidation.Validators;

namespace Shapes;

public record Keys(int[]? Sizes, string? Name, int? Age, List<string>? Tags);

public class KeysValidator : AbstractValidator<Keys>
{
    public KeysValidator()
    {
        RuleFor(x => x.Sizes!.Length).LessThan(2).When(x => x.Sizes != null);
        RuleFor(x => x.Name!.Length).LessThan(5).When(x => x.Name != null);
        RuleFor(x => x.Name as string).NotEqual("a");
        RuleFor(x => x.Name!.Trim()).NotEqual("b").When(x => x.Name != null);
        RuleFor(x => x.Age).GreaterThan(x => x.Sizes!.Length).When(x => x.Sizes != null).WithMessage("Over {ComparisonProperty}.");
        RuleFor(x => x.Tags!.Count()).LessThan(3).When(x => x.Tags != null);
        RuleFor(x => x.Tags![0].Length).LessThan(3).When(x => x.Tags is { Count: > 0 } && x.Tags[0] != null);
        RuleFor(x => x).SetValidator(new AgePart()).WithName("Whole");
    }
}

class AgePart : AbstractValidator<Keys>
{
    public AgePart() => RuleFor(x => x.Age).NotEqual(7);
}

public interface ITitled
{
    string? Title { get; }
}

public class TitledValidator : AbstractValidator<ITitled>
{
    public TitledValidator() => RuleFor(x => x.Title).NotEmpty();
}

public class ShortTitle<T> : AbstractValidator<T> where T : ITitled
{
    public ShortTitle() => RuleFor(x => x.Title).MaximumLength(4);
}

public class WordValidator : AbstractValidator<string>
{
    public WordValidator()
    {
        RuleFor(word => word).MinimumLength(2);
        RuleFor(word => word).NotEqual("ab").WithName("Word");
    }
}

public record Post(string? Title, string? Word, List<string>? Words, List<int>? Marks, string? Email) : ITitled;

public class PostValidator : AbstractValidator<Post>
{
    public PostValidator()
    {
        Include(new TitledValidator());
        Include(new ShortTitle<Post>());
        RuleFor(x => x.Word).SetValidator(new WordValidator()!);
        RuleForEach(x => x.Words).SetValidator(new WordValidator());
        RuleSet("Strict", () => RuleFor(x => x.Marks).NotEmpty().ForEach(mark => mark.GreaterThan(0)));
#pragma warning disable CS0618
        RuleFor(x => x.Email).EmailAddress(EmailValidationMode.Net4xRegex);
#pragma warning restore CS0618
    }

    internal PostValidator(IServiceProvider services) => RuleFor(x => x.Title).Null();
}

[JsonDerivedType(typeof(Dog), "dog")]
public class Pet
{
    public string? Name { get; set; }
}

public class Dog : Pet
{
    public int Tricks { get; set; }
}

public class PetValidator : AbstractValidator<Pet>
{
    public PetValidator() => RuleFor(x => x.Name).NotEmpty();
}

public class DogValidator : AbstractValidator<Dog>
{
    public DogValidator() => RuleFor(x => x.Tricks).GreaterThan(0);
}

public record Home(Pet? Pet, Dog? Guard, Post? Pinned);

public class HomeValidator : AbstractValidator<Home>
{
    public HomeValidator()
    {
        RuleFor(x => x.Pet).SetValidator(new PetValidator()!);
        RuleFor(x => x.Guard).SetValidator(new PetValidator()!);
        RuleFor(x => x.Pinned).SetValidator(new PostValidator()!, "Strict");
    }
}

public enum Mode { Create, Update, Patch }

public record Moded(string? A, string? B, string? Label);

public class ModedValidator : AbstractValidator<Moded>
{
    public ModedValidator() : this(Mode.Update, "short") { }

    ModedValidator(Mode mode, string size)
    {
        switch (mode)
        {
            default:
                RuleFor(x => x.A).Null();
                break;
            case Mode.Update:
            case Mode.Patch:
            {
                RuleFor(x => x.A).NotNull().WithName(x => x.Label);
                break;
            }
        }
        var hint = "Leave this out.";
        var rule = RuleFor(x => x.B).NotEqual("c").WithMessage(hint);
        _ = size switch { "long" => rule.MinimumLength(4), _ => rule.MaximumLength(3).WithMessage(x => x.Label) };
        RuleFor(x => x.A).Custom((a, context) =>
        {
            if (a == "a") context.AddFailure(new ValidationFailure("B", "No a.") { ErrorCode = "A" });
            if (a == "b") context.AddFailure(new ValidationFailure { PropertyName = "A", ErrorMessage = "No b." });
        });
    }
}
