using System.Text.Json.Serialization;
using FluentValidation;

[JsonDerivedType(typeof(Card), "card")]
[JsonDerivedType(typeof(Transfer), "transfer")]
[JsonDerivedType(typeof(Cash), "cash")]
public class Payment { public int Amount { get; set; } }

public class Card : Payment { public string? Number { get; set; } }

public class Transfer : Payment { public string? Account { get; set; } }

public class Cash : Payment;

public class CardValidator : AbstractValidator<Card>
{
    public CardValidator() => RuleFor(x => x.Number).NotEmpty();
}

public class Checkout
{
    public Payment? Deposit { get; set; }
    public List<Payment>? Rest { get; set; }
}

public class CheckoutValidator : AbstractValidator<Checkout>
{
    public CheckoutValidator()
    {
        RuleFor(x => x.Deposit).SetInheritanceValidator(v =>
        {
            v.Add(new CardValidator());
            v.Add<Transfer>(new InlineValidator<Transfer> { t => t.RuleFor(x => x.Account).NotNull().Length(4) });
            v.Add<Payment>(new InlineValidator<Payment> { p => p.RuleFor(x => x.Amount).GreaterThan(0) });
        });
        RuleForEach(x => x.Rest).SetInheritanceValidator(v => v.Add<Card>(checkout => new CardValidator()));
    }
}

public class Dial
{
    public object? Reading { get; set; }
    public int? Days { get; set; }
}

public class DialValidator : AbstractValidator<Dial>
{
    public DialValidator()
    {
        RuleFor(x => x.Reading).NotEmpty();
        RuleFor(x => x.Days!.Value).GreaterThan(0).When(x => x.Days.HasValue);
    }
}
