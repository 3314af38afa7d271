using System.ComponentModel.DataAnnotations;
using FluentValidation;

namespace Nesting;

public record Address(string City);

public class AddressValidator : AbstractValidator<Address>
{
    public AddressValidator(int longest = 6) => RuleFor(x => x.City).NotEmpty().MaximumLength(longest);
}

public record Line(string Sku, int[]? Sizes);

public record Order(Address? Home, Address? Work, Address? Ignored, List<Address>? Stops, List<Line>? Lines, int? Days);

public class OrderValidator : AbstractValidator<Order>
{
    public OrderValidator(IValidator<Address> address)
    {
        RuleFor(x => x.Home).NotNull().SetValidator(address!);
        RuleFor(x => x.Work).SetValidator(new AddressValidator(3)!);
        RuleFor(x => x.Work!.City).NotEqual("ab");
        RuleForEach(x => x.Stops).SetValidator(new AddressValidator()).When(x => x.Days != 2);
        RuleFor(x => x.Lines!.Count).LessThan(3).When(x => x.Lines != null);
        RuleFor(x => x.Days!.Value).GreaterThan(0).When(x => x.Days.HasValue);
        RuleForEach(x => x.Lines).NotNull().ChildRules(line =>
        {
            line.RuleFor(l => l.Sku).NotEmpty().WithMessage("Line {CollectionIndex} lacks {PropertyPath}.");
            line.RuleForEach(l => l.Sizes).Must((l, size) => size != l.Sku?.Length);
        });
    }
}

public class Node
{
    public string? Label { get; set; }
    public List<Node> Children { get; set; } = [];
}

public class NodeValidator : AbstractValidator<Node>
{
    public NodeValidator()
    {
        RuleFor(x => x.Label).NotEmpty();
        RuleForEach(x => x.Children).SetValidator(this);
    }
}

public class Badge : IValidatableObject
{
    [MaxLength(4)] public string? Text { get; set; }

    [Range(1, 5)] public int Stars { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Stars == 4) yield return new("Not four.", [nameof(Stars)]);
    }
}

public class BadgeValidator : AbstractValidator<Badge>
{
    public BadgeValidator() => RuleFor(x => x.Text).NotEmpty().Matches("^[a-z]*$");
}

public record Wall(Badge? Judged, Badge? Plain);

public class WallValidator : AbstractValidator<Wall>
{
    public WallValidator() => RuleFor(x => x.Judged).SetValidator(_ => new BadgeValidator()!);
}

public record Pin(string? Code);

public class PinValidator : AbstractValidator<Pin>
{
    public PinValidator()
    {
        RuleFor(x => x.Code).NotNull();
        RuleSet("Strong", () => RuleFor(x => x.Code).MinimumLength(4));
    }
}

public record Door(Pin? Front, Pin? Back);

public class DoorValidator : AbstractValidator<Door>
{
    public DoorValidator()
    {
        RuleFor(x => x.Front).SetValidator(new PinValidator()!, "strong");
        var inline = new InlineValidator<Pin> { pin => pin.RuleFor(x => x.Code).MaximumLength(5) };
        inline.Include(new PinValidator());
        RuleFor(x => x.Back).SetValidator(inline!);
    }
}
