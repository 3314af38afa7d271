using System.ComponentModel.DataAnnotations;
using FluentValidation;

public class Limit { public int Most { get; set; } = 3; public void Raise() => Most++; }

public static class Tables
{
    public static readonly HashSet<string> Helped = new() { "kg" };
    public static readonly List<string> Aliased = ["kg"];
    public static readonly List<string> Extended = ["kg"];
    public static readonly List<string> Reversed = ["kg", "lb"];
    public static readonly string[] Sorted = ["lb", "kg"];
    public static readonly string[] Indexed = ["kg"];
    public static readonly List<string> Imported = ["kg"];
    public static readonly IReadOnlyList<string> Cast = new List<string> { "kg" };
    public static readonly Dictionary<string, List<string>> Nested = new() { ["kg"] = ["g"] };
    public static readonly Limit Raised = new();
    private static readonly List<string> returned = ["kg"];
    public static List<string> Returned() => returned;
    public static bool IsReturned(string text) => returned.Contains(text);

    // These are only read.
    public static readonly List<string> Read = ["kg", "lb"];
    public static readonly Limit Fixed = new();

    static Tables() => Fill(Helped);

    private static void Fill(HashSet<string> into) => into.Add("lb");
    public static void Grow(this List<string> list) => list.Add("lb");
    public static int Size(List<string> list) => list.Count;
}

public static class Setup
{
    public static string Run()
    {
        var alias = Tables.Aliased;
        alias.Add("lb");
        Tables.Extended.Grow();
        Tables.Reversed.Reverse();
        Array.Sort(Tables.Sorted);
        Tables.Indexed[0] = "lb";
        ((List<string>)Tables.Cast).Add("lb");
        foreach (var entry in Tables.Nested) entry.Value.Add("mg");
        Tables.Raised.Raise();
        Tables.Returned().Add("lb");

        var copy = Tables.Read.ToList();
        copy.Add("oz");
        var other = new List<string>(Tables.Read) { "st" };
        other.AddRange(Tables.Read);
        foreach (var unit in Tables.Read) Console.WriteLine(unit.Remove(1));
        return $"{Tables.Size(Tables.Read)} {string.Join(", ", Tables.Read)} {Tables.Fixed.Most}";
    }
}

public class InAttribute(int table) : ValidationAttribute
{
    public override bool IsValid(object? value) => value is not string text || table switch
    {
        0 => Tables.Helped.Contains(text),
        1 => Tables.Aliased.Contains(text),
        2 => Tables.Extended.Contains(text),
        3 => Tables.Reversed[0] == text,
        4 => Tables.Sorted[0] == text,
        5 => Tables.Indexed.Contains(text),
        6 => Tables.Imported.Contains(text),
        7 => Tables.Cast.Contains(text),
        8 => Tables.Nested["kg"].Contains(text),
        9 => text.Length < Tables.Raised.Most,
        10 => Tables.IsReturned(text),
        _ => Tables.Read.Contains(text) && text.Length < Tables.Fixed.Most,
    };
}

public class Parcel
{
    [In(0)] public string? Helped { get; set; }
    [In(1)] public string? Aliased { get; set; }
    [In(2)] public string? Extended { get; set; }
    [In(3)] public string? Reversed { get; set; }
    [In(4)] public string? Sorted { get; set; }
    [In(5)] public string? Indexed { get; set; }
    [In(6)] public string? Imported { get; set; }
    [In(7)] public string? Cast { get; set; }
    [In(8)] public string? Nested { get; set; }
    [In(9)] public string? Raised { get; set; }
    [In(10)] public string? Returned { get; set; }
    [In(11)] public string? Read { get; set; }
}

public class Crate
{
    public string? Filled { get; set; }
    public string? Read { get; set; }
}

public class CrateValidator : AbstractValidator<Crate>
{
    public CrateValidator()
    {
        var filled = new List<string> { "kg" };
        var read = new List<string> { "kg" };
        Fill(filled);
        RuleFor(x => x.Filled).Must(unit => filled.Contains(unit!));
        RuleFor(x => x.Read).Must(unit => read.Contains(unit!)).WithMessage(string.Join(", ", read));
    }

    private static void Fill(List<string> into) => into.Add("lb");
}
