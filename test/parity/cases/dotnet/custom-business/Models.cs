using System.ComponentModel.DataAnnotations;

public enum Outcome { Granted, Declined }

public class Application
{
    public Outcome Outcome { get; set; }
    [RequiredIf(nameof(Outcome), Outcome.Declined)] public string? Reason { get; set; }
    [RequiredIf(nameof(Reason), "other")] public string? Details { get; set; }
    [Display(Name = "the lowest offer")] public int? Least { get; set; }
    [Above(nameof(Least))] public int? Most { get; set; }
    [BornBefore(2005)] public DateTime? Born { get; set; }
    [EachInRange(1, 5)] public int[]? Marks { get; set; }
}

public class Band
{
    public int From { get; set; }
    public int To { get; set; }
    public decimal? Price { get; set; }
}

public class Tariff : IValidatableObject
{
    public List<Band> Bands { get; set; } = [];

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Bands.Any(a => Bands.Any(b => a != b && a.From < b.To && b.From < a.To)))
            yield return new ValidationResult("The bands overlap.", [nameof(Bands)]);

        if (Bands.GroupBy(band => new { band.From, band.Price }).Any(same => same.Count() > 1))
            yield return new ValidationResult("A band is repeated.", [nameof(Bands)]);

        Band? previous = null;
        foreach (var band in Bands.OrderBy(band => band.From))
        {
            if (previous?.Price < band.Price)
                yield return new ValidationResult($"From {band.From:N0} on, the price rises to {band.Price:C}.");
            previous = band;
        }
    }
}
