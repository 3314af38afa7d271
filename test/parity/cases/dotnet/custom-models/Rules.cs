using System.ComponentModel.DataAnnotations;

namespace Custom;

[AtLeastOneOf(nameof(Email), nameof(Phone), ErrorMessage = "Say how we can reach you.")]
[AnyOf("Email, Phone, Room"), ExactlyOne("Email", "Room"), Reachable(ErrorMessage = "That is too short to reach.")]
[CustomValidation(typeof(Contact), nameof(Check))]
public class Contact
{
    public string? Email { get; set; }

    public string? Phone { get; set; }

    public int? Room { get; set; }

    public static ValidationResult? Check(Contact contact) =>
        contact.Room + 1 > 100 ? new ValidationResult("No such room.", [nameof(Room)]) : null;
}

public class AtLeastOneOfAttribute(params string[] names) : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        foreach (var name in names)
        {
            var text = value!.GetType().GetProperty(name)!.GetValue(value) as string;
            if (!string.IsNullOrWhiteSpace(text)) return true;
        }
        return false;
    }
}

public class AnyOfAttribute(string list) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var names = list.Split(',', StringSplitOptions.TrimEntries);
        var values = names.Select(name => context.ObjectType.GetProperty(name)).Select(p => p!.GetValue(context.ObjectInstance));
        return values.Any(each => each != null) ? null : new ValidationResult($"Give one of {string.Join("/", names)}.", names);
    }
}

public class ExactlyOneAttribute(params string[] names) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var given = 0;
        for (var i = 0; i < names.Length; i++)
            if (value!.GetType().GetProperty(names[i])!.GetValue(value) is not null) given++;
        return given == 1 ? null : new ValidationResult($"{given} are given.");
    }
}

public class ReachableAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is Contact contact && (contact.Email ?? contact.Phone)?.Length > 2;
}

public class Parcel
{
    public Box? Box { get; set; }
}

[NotFlat]
public class Box
{
    public int Height { get; set; }
}

public class NotFlatAttribute() : ValidationAttribute("A box needs a height.")
{
    public override bool IsValid(object? value) => value is Box { Height: > 0 };
}

public enum Payment { Card, Invoice, Gift }

public class Line
{
    public string? Sku { get; set; }

    public int Quantity { get; set; }

    public decimal Price { get; set; }

    public decimal Total => Quantity * Price;
}

public abstract class Document
{
    public Payment Payment { get; set; }

    public virtual IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        switch (Payment)
        {
            case Payment.Card:
            case Payment.Invoice when Limit > 0:
                break;
            default:
                yield return new ValidationResult($"{Payment} is not taken.", [nameof(Payment)]);
                yield break;
        }
        yield return ValidationResult.Success!;
    }

    protected abstract int Limit { get; }
}

public class Order : Document, IValidatableObject
{
    private static readonly Bounds Quantities = new(1, 20);

    public List<Line>? Lines { get; set; }

    protected override int Limit => 500;

    private bool IsEmpty => !Lines?.Any() ?? true;

    public override IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        foreach (var result in base.Validate(context)) yield return result;
        if (IsEmpty) yield break;

        for (var i = 0; i < Lines!.Count; i++)
        {
            if (!Quantities.Hold(Lines[i].Quantity))
                yield return new ValidationResult($"Order {Quantities.Least} to {Quantities.Most}.", [$"{nameof(Lines)}[{i}].Quantity"]);
        }
        var repeated = Lines.GroupBy(line => line.Sku).Where(group => group.Count() > 1).Select(group => group.Key).ToList();
        if (repeated.Any()) yield return new ValidationResult($"Repeated: {string.Join(", ", repeated)}", [nameof(Lines)]);
        var total = Lines.Sum(line => line.Total);
        if (total > Limit) yield return new ValidationResult($"{total} is over the limit.");
    }
}

internal class Bounds
{
    public Bounds(int least, int most)
    {
        if (least > most) throw new ArgumentException("The bounds are the wrong way round.");
        Least = least;
        Most = most;
    }

    public int Least { get; }

    public int Most { get; }

    public bool Hold(int number) => number >= Least && number <= Most;
}

public record Split(int Amount, int Parts, double? Share) : IValidatableObject
{
    private static readonly Dictionary<int, string> Names = new() { [2] = "halves", [3] = "thirds" };

    IEnumerable<ValidationResult> IValidatableObject.Validate(ValidationContext context)
    {
        var results = new List<ValidationResult>();
        bool IsOdd(int number) => number % 2 != 0;
        if (Amount / Parts * Parts != Amount)
            results.Add(new ValidationResult($"No {Names.GetValueOrDefault(Parts) ?? "parts"} come out.", [nameof(Parts)]));
        if (IsOdd(Amount)) Complain(results, "Odd.", nameof(Amount));
        if (Share is < 0 or > 1) return results;
        results.AddRange(Sums(0.1m, Amount));
        return results;
    }

    private static void Complain(List<ValidationResult> results, string text, string member) => results.Add(new(text, [member]));

    private static IEnumerable<ValidationResult> Sums(decimal tenth, int amount)
    {
        if (tenth + amount / 10m == 0.3m) yield return new ValidationResult("Three tenths.");
        if (checked(amount * 1000) < 0) yield return new ValidationResult("Below zero.", ["Elsewhere"]);
    }
}
