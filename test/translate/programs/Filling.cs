#nullable disable
using System.Globalization;

public class Roster
{
    private readonly HashSet<string> distinct = new();
    public List<string> Entries { get; }

    public Roster(string first, params string[] others)
    {
        Entries = new List<string>();
        Entries.Add(first);
        this.Entries.AddRange(others);
        foreach (var other in others) distinct.Add(other);
    }

    public string Describe(string text) => Entries.IndexOf(text) + "/" + Entries.Count + "/" + distinct.Count;
}

public class TwoNames
{
    private readonly List<int> first = new();
    private readonly List<int> second;

    public TwoNames(int item)
    {
        second = first;
        first.Add(item);
    }

    public int Count => second.Count;
}

public class Borrower
{
    private readonly List<int> first;
    private readonly List<int> second;

    public Borrower(int item)
    {
        var shared = new List<int>();
        first = shared;
        second = shared;
        first.Add(item);
    }

    public int Count => second.Count;
}

// Collections that are filled after they are made, and text that is read or written on the way.
public abstract partial class Programs
{
    private static readonly Roster Crew = new("a", "ab", "AB", "ab");
    private static readonly TwoNames Twins = new(1);
    private static readonly Borrower Borrowed = new(1);

    public string FilledByConstructor() => Crew.Describe(Text);

    public int FilledUnderTwoNames() => Twins.Count;

    public int FilledThoughBorrowed() => Borrowed.Count;

    public string FilledByIndex()
    {
        var digits = new int[Small];
        var earlier = digits.Where(digit => digit > 0);
        var before = digits.Sum();
        for (var i = 0; i < Word.Length; i++) digits[i] = Word[i] - '0';
        var first = digits[0];
        digits[0] = 7;
        return before + "/" + first + "/" + earlier.Count() + "/" + string.Join(",", digits);
    }

    public string FilledThroughAlias()
    {
        string[] words = new string[2];
        var same = words;
        same[1] = Word;
        return (words[0] ?? "none") + words[1];
    }

    public string FilledWithCounter()
    {
        var digits = new int[4];
        var next = 0;
        foreach (var c in Word) digits[next++] = c;
        return next + "/" + string.Join(",", digits);
    }

    public string CountedInConditions()
    {
        var seen = 0;
        foreach (var c in Word)
        {
            if (char.IsLower(c) && ++seen > 1) return "twice";
        }
        var left = Small;
        var passes = 0;
        while (left-- > 0 && passes < 5) passes++;
        var chosen = Flag ? seen++ : --seen;
        return $"{left} {passes} {chosen} {seen++ + seen++} {seen}";
    }

    public int CountedInQuery()
    {
        var index = 0;
        return Word.Sum(c => c * ++index) + Word.Select(c => index++).Count();
    }

    public int ReadThenCounted()
    {
        var count = Small;
        return count + count++;
    }

    private static string Filled(string template, params object[] values) => string.Format(template, values);

    public string FormatOfParams() => Filled("{1}-{0}", Small, Word) + Filled("{0}", Word) + Filled("none");

    public int WrittenToConsole()
    {
        Console.Write("");
        Console.WriteLine(Word.Substring(0, 0));
        return Small;
    }

    public string SearchedInCulture() => (Whole + "@a.B").IndexOf("@") + "/" + (Whole + "a.B").Contains("A.b", StringComparison.InvariantCultureIgnoreCase);

    public string NumeralsInAnyStyle()
    {
        var any = decimal.TryParse(Amount.ToString(), NumberStyles.Any, CultureInfo.InvariantCulture, out var a);
        var unsigned = decimal.TryParse(Amount.ToString(), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var b);
        var whole = double.TryParse(Amount.ToString(), NumberStyles.Integer, CultureInfo.InvariantCulture, out var c);
        var word = double.TryParse(Flag ? "NaN" : "many", NumberStyles.Float, CultureInfo.InvariantCulture, out var d);
        return $"{any} {a} {unsigned} {b} {whole} {c} {word} {d}";
    }

    public long DateReadBack()
    {
        var text = Moment.ToString();
        return Convert.ToDateTime(text).Ticks - DateTime.Parse("1/2/1900").Ticks;
    }
}
