using System.ComponentModel.DataAnnotations;

public class Refused
{
    [CustomValidation(typeof(Rules), nameof(Rules.Fetches))]
    [CustomValidation(typeof(Rules), nameof(Rules.AsksDatabase))]
    [CustomValidation(typeof(Rules), nameof(Rules.Recurses))]
    [CustomValidation(typeof(Rules), nameof(Rules.ReadsSetting))]
    [CustomValidation(typeof(Rules), nameof(Rules.ReadsGrowingTable))]
    [CustomValidation(typeof(Rules), nameof(Rules.ReadsOldClock))]
    [CustomValidation(typeof(Rules), nameof(Rules.SearchesInCulture))]
    [CustomValidation(typeof(Rules), nameof(Rules.ParsesDate))]
    [CustomValidation(typeof(Rules), nameof(Rules.ComparesReferences))]
    [CustomValidation(typeof(Rules), nameof(Rules.CatchesTooMuch))]
    [CustomValidation(typeof(Rules), nameof(Rules.WaitsForException))]
    [CustomValidation(typeof(Rules), nameof(Rules.CallsInVain))]
    [CustomValidation(typeof(Rules), nameof(Rules.Jumps))]
    [CustomValidation(typeof(Rules), nameof(Rules.OnlyWordsByService))]
    [Remembers, Unparsed]
    public string? Text { get; set; }
}

public class LosesResults : IValidatableObject
{
    public int Count { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        var results = new List<ValidationResult>();
        if (Count > 1) results.Add(new ValidationResult("Too many."));
        return Count > 9 ? [] : results;
    }
}

public static class Rules
{
    public static int Longest = 10;
    private static readonly List<string> Taken = ["a"];
    private static readonly DateTime Started = DateTime.Now;
    private static readonly ValidationResult No = new("No.");

    public static void Take(string name) => Taken.Add(name);

    public static ValidationResult? Fetches(string text) => new HttpClient().GetAsync(text).Result.IsSuccessStatusCode ? null : No;

    public static ValidationResult? AsksDatabase(string text, ValidationContext context)
    {
        var shop = (Shop)context.GetService(typeof(Shop))!;
        return shop.Users.Any(user => user.Name == text) ? No : null;
    }

    public static ValidationResult? Recurses(string text) => text.Length > 0 ? Recurses(text[1..]) : null;

    public static ValidationResult? ReadsSetting(string text) => text.Length > Longest ? No : null;

    public static ValidationResult? ReadsGrowingTable(string text) => Taken.Contains(text) ? No : null;

    public static ValidationResult? ReadsOldClock(string text) => text.Length > Started.Hour ? No : null;

    public static ValidationResult? SearchesInCulture(string text) => text.IndexOf("æ") > 0 ? No : null;

    public static ValidationResult? ParsesDate(string text) => text.Length > DateTime.Parse("2 Jan 2020").Day ? null : No;

    public static ValidationResult? ComparesReferences(object text) => text == (object)"a" ? No : null;

    public static ValidationResult? CatchesTooMuch(string text)
    {
        try { return int.Parse(text) > 0 ? null : No; }
        catch (ArgumentException) { return No; }
    }

    public static ValidationResult? WaitsForException(string text)
    {
        try { var address = new System.Net.Mime.ContentType(text); }
        catch { return No; }
        return null;
    }

    public static ValidationResult? CallsInVain(string text)
    {
        var unused = Guard.Against(text);
        return null;
    }

    public static ValidationResult? Jumps(string text)
    {
        goto end;
        end: return null;
    }

    public static ValidationResult? OnlyWordsByService(string? text, ValidationContext context)
    {
        var texts = context.GetService(typeof(ITexts)) as ITexts;
        return text == "x" ? new ValidationResult(texts.Get("NoX")) : null;
    }
}

public class RemembersAttribute : ValidationAttribute
{
    private int _calls;

    public override bool IsValid(object? value)
    {
        _calls++;
        return _calls < 3;
    }
}

public class UnparsedAttribute : RequiredAttribute
{
    public override bool IsValid(object? value) { return value == ; }
}
