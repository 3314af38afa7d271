using System.Text.RegularExpressions;
using FluentValidation;

namespace Builtins;

public enum Size { Small = 1, Large = 3 }

[Flags]
public enum Access { Read = 1, Write = 2, Both = 3, Pair = 12 }

public record Presence(string Name, int Count, int? Rank, Guid Id, List<int>? Tags, string? Spare, decimal Fee, bool Agrees);

public class PresenceValidator : AbstractValidator<Presence>
{
    public PresenceValidator()
    {
        RuleFor(x => x.Name).NotNull().NotEmpty();
        RuleFor(x => x.Count).NotEmpty();
        RuleFor(x => x.Rank).NotEmpty();
        RuleFor(x => x.Id).NotEmpty();
        RuleFor(x => x.Tags).NotEmpty();
        RuleFor(x => x.Spare).Null().Empty();
        RuleFor(x => x.Fee).Empty();
        RuleFor(x => x.Agrees).Equal(true);
    }
}

public record Texts(string? HTTPCode, string? IPv4, string? Email, string? Card, string? SizeName, int Limit);

public class TextsValidator : AbstractValidator<Texts>
{
    static readonly Regex Lower = new("^[a-z]*$", RegexOptions.IgnoreCase);

    public TextsValidator()
    {
        RuleFor(x => x.HTTPCode).Length(3).Matches(@"^\d+$").WithMessage("{PropertyValue} is not {RegularExpression}, {Other}.");
        RuleFor(x => x.IPv4).Length(max: 6, min: 2).MinimumLength(3).MaximumLength(5).Matches(Lower);
        RuleFor(x => x.Email).EmailAddress().Matches("A", RegexOptions.IgnoreCase).Length(x => 1, x => x.Limit);
        RuleFor(x => x.Card).CreditCard();
        RuleFor(x => x.SizeName).IsEnumName(typeof(Size)).IsEnumName(typeof(Size), caseSensitive: false);
    }
}

public record Numbers(int Low, int? High, long Big, double Ratio, decimal Price, decimal? Tax, Size Size, Access? Access);

public class NumbersValidator : AbstractValidator<Numbers>
{
    public NumbersValidator()
    {
        RuleFor(x => x.Low).GreaterThan(0).LessThanOrEqualTo(x => x.High).WithMessage("{ComparisonProperty} is '{ComparisonValue}'.");
        RuleFor(x => x.High).InclusiveBetween(1, 2000).WithMessage("{From:D3} to {To:N0}, at {PropertyPath}.").NotEqual(13);
        RuleFor(x => x.Big).GreaterThanOrEqualTo(-5).LessThan(10_000_000_000);
        RuleFor(x => x.Ratio).ExclusiveBetween(0, 1.5).LessThan(1).GreaterThan(0.25);
        RuleFor(x => x.Price).InclusiveBetween(0.50m, 999).PrecisionScale(4, 2, false);
        RuleFor(x => x.Tax).PrecisionScale(2, 2, ignoreTrailingZeros: true).LessThan(x => x.Price);
        RuleFor(x => x.Size).IsInEnum().NotEqual(Size.Large);
        RuleFor(x => x.Access).IsInEnum();
    }
}

public record Pairs(string? Password, string? Again, string? Role, DateOnly Start, DateOnly? End, DateTime At);

public class PairsValidator : AbstractValidator<Pairs>
{
    public PairsValidator()
    {
        RuleFor(x => x.Again).Equal(x => x.Password);
        RuleFor(x => x.Role).NotEqual("admin", StringComparer.OrdinalIgnoreCase).NotEqual(x => x.Password);
        RuleFor(x => x.Start).NotEmpty().GreaterThan(new DateOnly(2020, 1, 1));
        RuleFor(x => x.End).GreaterThanOrEqualTo(x => x.Start);
        RuleFor(x => x.At).LessThan(new DateTime(2030, 6, 1)).WithMessage("Before {ComparisonValue:yyyy-MM-dd}.");
    }
}
