using FluentValidation;

namespace Crates;

public record Crate(string Label, int Weight, string? Dock);

public class CrateValidator : AbstractValidator<Crate>
{
    public CrateValidator()
    {
        RuleFor(x => x.Label).NotEmpty().MaximumLength(8);
        RuleSet("Weigh", () => RuleFor(x => x.Weight).GreaterThan(0));
        RuleSet("Ship", () => RuleFor(x => x.Dock).NotEmpty());
    }
}

public class RenameCrate
{
    public int Id { get; set; }
    public string? Clerk { get; set; }
    public string? Label { get; set; }
}

public class RenameCrateValidator : AbstractValidator<RenameCrate>
{
    public RenameCrateValidator()
    {
        RuleFor(x => x.Id).GreaterThan(0);
        RuleFor(x => x.Clerk).NotEmpty();
        RuleFor(x => x.Label).NotEmpty();
    }
}
