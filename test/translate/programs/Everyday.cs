#nullable disable
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

// What the rules of business applications are made of.
public abstract partial class Programs
{
    public bool Luhn()
    {
        var digits = Text.Where(char.IsDigit).Reverse().Select(c => c - '0').ToArray();
        return digits.Select((digit, index) => index % 2 == 0 ? digit : digit * 2 % 10 + digit / 5).Sum() % 10 == 0;
    }

    public int WeightedSum()
    {
        int[] weights = { 1, 3, 7 };
        return Text.Zip(weights, (c, weight) => (c - '0') * weight).Sum();
    }

    public int SumOverRange() => Enumerable.Range(0, Small).Sum(i => (Text[i] - '0') * (10 - i));

    public int Iban()
    {
        var moved = Text.Substring(1) + Text.Substring(0, 1);
        var digits = new StringBuilder();
        foreach (var c in moved)
        {
            if (char.IsLetter(c)) digits.Append(c - 55);
            else digits.Append(c);
        }
        return digits.ToString().Aggregate(0, (rest, c) => (rest * 10 + c - '0') % 97);
    }

    public string Padded() => Text.PadLeft(Small, '0') + Word.PadRight(3);

    public bool HasForbidden() => Text.IndexOfAny(new[] { ',', '@' }) >= 0;

    public string Edited() => Text.Remove(1, 1).Insert(1, "-") + Word.Remove(1);

    public int SecondComma() => Text.IndexOf(',', Small);

    public string Age()
    {
        var age = Start.Year - Moment.Year;
        if (Moment.Date > Start.AddYears(-age)) age--;
        return $"{age} years";
    }

    public bool Weekend() => Moment.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    public string Shift() => (new TimeOnly(9, 0) - Time).TotalHours + "/" + Time.ToTimeSpan().TotalMinutes;

    public bool OpeningHours() => Time.IsBetween(new TimeOnly(9, 0), new TimeOnly(17, 0));

    public bool FarApart() => (Moment - Start).Duration() > new TimeSpan(30, 0, 0, 0) || -Span > TimeSpan.Zero;

    public bool LastDay() => Day == DateOnly.MaxValue;

    public string Rounded() => Math.Round(Real, 2) + "/" + Math.Round(Real, MidpointRounding.AwayFromZero);

    public string Signs() => Math.Sign(Amount) + "/" + Math.Sign(Whole);

    public decimal Cents() => Amount * (decimal)Math.Pow(10, 2) % 1;

    public bool SizeByName() => Enum.TryParse(Text, true, out Size size) && size == Size.Small;

    public bool SizeNames() => Enum.GetNames(typeof(Size)).Contains(Text);

    public string Overlaps()
    {
        var sorted = Numbers.OrderBy(n => n).ToList();
        for (var i = 1; i < sorted.Count; i++)
            if (sorted[i] - sorted[i - 1] < 1) return $"at {i}";
        return "none";
    }

    public bool Ascending() => Numbers.SequenceEqual(Numbers.OrderBy(n => n));

    public string Latest() => string.Join("|", Prices.OrderByDescending(price => price));

    public int Letters() => Names.SelectMany(name => name).Count();

    public string Both() => string.Join("|", Names.Concat(new[] { Word }));

    public int Only() => Numbers.SingleOrDefault(n => n > 1);

    public string Mean() => Numbers.Average() + "/" + Prices.Average();

    public string Found() => Numbers.IndexOf(2) + "/" + Numbers.Find(n => n > 1) + "/" + Numbers.FindAll(n => n > 1).Count;

    public int? Longest() => Names.Max(name => name?.Length);

    public string Duplicates() => string.Join(", ", Names.GroupBy(name => name, StringComparer.OrdinalIgnoreCase).Where(g => g.Count() > 1).Select(g => g.Key));

    public string ByTuple() => (Flag, Small) switch { (true, > 1) => "many", (true, _) => "few", _ => "none" };

    public string ByTupleInCases()
    {
        switch (Maybe, Size)
        {
            case (null, Size.Small): return "none";
            case (3, _) when Flag: return "three";
            case (int some, not Size.Large): return $"{some}";
            default: return (Text, Word) is (null, null) or ("", _) ? "blank" : "other";
        }
    }

    public string ByBareCases()
    {
        switch ((object)Maybe) { case 3L: return "long"; case 3: return "int"; case null: return "null"; }
        switch (Big) { case 3: return "three"; case -1: return "less"; }
        switch (Text) { case "a": case nameof(Size.Large): return "known"; default: return "other"; }
    }

    public int SortedWithNull() => Names.Where(name => name == null).OrderBy(name => name.Length).ToList().Count;

    public int ReversedInPlace() { var items = Numbers.ToList(); items.Reverse(); return items[0]; }

    public int RealRounding() => Enumerable.Range(-300, 600).Count(i => Math.Round(i * 0.005, 2, MidpointRounding.AwayFromZero) > Math.Round(i * 0.005, 2));

    public string WhileWithOut()
    {
        var rest = Text ?? "";
        while (int.TryParse(rest, out var number) && number > 9) rest = (number / 10).ToString();
        return rest;
    }

    public bool Twice() => new[] { Text, Word }.Count(text => !string.IsNullOrWhiteSpace(text)) == 1;

    public string Digits() => Small.ToString("D3") + Whole.ToString("00");

    public IEnumerable<ValidationResult> ResultsOfQuery() =>
        Numbers.Where(n => n < 2).Select(n => new ValidationResult($"{n} is too small.", [nameof(Numbers)]));

    public IEnumerable<ValidationResult> ResultsOfMessages()
    {
        var errors = new List<string>();
        if (Flag) errors.Add("No flag.");
        if (Small > 1) errors.Add($"Not {Small}.");
        return errors.Select(error => new ValidationResult(error)).ToList();
    }

    public IEnumerable<ValidationResult> AddedRange()
    {
        var results = new List<ValidationResult>();
        results.AddRange(Names.Where(string.IsNullOrEmpty).Select(_ => new ValidationResult("Blank.")));
        return results;
    }

    public IEnumerable<ValidationResult> Concatenated() => Doubled().Concat(Doubled());

    public IEnumerable<ValidationResult> YieldedFromList()
    {
        var results = new List<ValidationResult>();
        if (Flag) results.Add(new ValidationResult("No flag."));
        foreach (var result in results) yield return result;
    }

    public IEnumerable<ValidationResult> MembersByCondition()
    {
        yield return new ValidationResult("Missing.", new[] { Flag ? nameof(Text) : nameof(Word) });
    }

    public string Money() => $"{Amount:C} and {-Rate / 1000:C0}";

    public int CompositeKeys() => Prices.GroupBy(price => new { price, Sign = price > 0 }).Count() * 10 + Names.DistinctBy(name => new { name, name?.Length }).Count();

    public bool MethodGroups() => Names.All(new EmailAddressAttribute().IsValid) ^ Names.Any(new Regex("^a").IsMatch);

    [Display(Name = "Day of issue")]
    public DateTime Issued => Moment;

    public string DisplayNames() => LabelOf(nameof(Issued)) + "/" + LabelOf(nameof(Start));

    private string LabelOf(string name) => GetType().GetProperty(name).GetCustomAttribute<DisplayAttribute>()?.GetName() ?? name;

    public IEnumerable<ValidationResult> AddedByForEach()
    {
        var results = new List<ValidationResult>();
        Numbers.ForEach(n => { if (n < 2) results.Add(new($"{n} is too small.")); });
        return results;
    }
}
