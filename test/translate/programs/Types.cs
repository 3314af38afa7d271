#nullable disable
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

// The types that C# gives to values, and the parameters that it gives them to.
public abstract partial class Programs : Limits
{
    private const bool Always = true;

    public string ArmThatIsRuledOut() => "" + (Always ? Small : 0.5) / 2;

    public string FallbackThatIsRuledOut() { int? some = Small; return "" + (some ?? 0.5) / 2; }

    public string NullThatHasType() => "" + (((object)Text as decimal?) ?? 1) / 2;

    public string SwitchOnConstant() => "" + (Always switch { true => Small, false => 0.5m }) / 2;

    public bool PieceSetToNull() { var piece = "a,b".Length > Small ? Text.Split(',')[0] : Word.Split(',')[0]; if (Flag) piece = null; return piece == null; }

    public bool SumSetToNull() { int? one = 1; var sum = one + Small; if (Flag) sum = null; return sum == null; }

    public decimal FuncConvertsArgument() { Func<decimal, decimal> half = d => d / 2; return half(Small); }

    public double FuncConvertsResult() { Func<int, double> same = n => n; return same(Small) / 2; }

    public long LambdaWithTypes() { var square = (long n) => n * n; return square(Whole); }

    public decimal FuncAsParameter() => Apply(d => d / 2);

    private decimal Apply(Func<decimal, decimal> change) => change(Small);

    public string CounterOfAnotherType()
    {
        var text = "";
        for (double d = 1; d < 2; d++) text += GetType().GetProperty(d / 2 > 0 ? "Small" : "Whole").GetValue(this);
        return text;
    }

    public string ExtremesOfFloats() => Math.Max(Single, 0.1f) + "/" + Math.Min(Single, Small) / 3;

    public string ExtremesOfUnsigned() => (Math.Min(Unsigned, 1u) - 2) + "/" + Math.Max((ulong)Unsigned, 3ul) / 2;

    public int NamedToLocalFunction() { int Less(int from, int amount) => from - amount; return Less(amount: Small, from: 100); }

    public int GenericLocalFunction() { T Second<T>(T a, T b) => b; return Second<int>(1, Small); }

    public bool NamedToRegex() => Regex.IsMatch(pattern: "a", input: "ab");

    public string NamedToSubstring() => Text.Substring(length: 2, startIndex: 0);

    public int NamedToDate() => new DateTime(2020, day: 2, month: 3).Month + new DateTime(year: 2020, month: 1, day: 5).Day;

    public bool NamedInPlace() => Enum.TryParse<Size>(Text, ignoreCase: true, out _);

    public string CallerName() => Caller();

    private static string Caller([CallerMemberName] string name = null) => name;

    public override int Most => 2;

    public int BaseProperty() => base.Most * 10 + Most;

    internal new int Least() => 2;

    public int HiddenMethod() { Limits limits = this; return limits.Least(); }

    public string OverloadByInterface() => Kind(Whole) + Kind(Text ?? "");

    private static string Kind(System.Collections.IEnumerable items) => "items";

    private static string Kind(object value) => "object";

    public int SortedFirst() => new SortedSet<int> { 3, 1 }.First();

    public int CaselessSet() => new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "a", "A" }.Count;

    public int DecimalSet() => new HashSet<decimal> { 1.0m, 1.00m }.Count;

    public string DigitsInFormat() => Moment.ToString("yyyy-MM-01");

    public string FractionInFormat() => Moment.ToString("HH:mm:ss.FFF");

    public string ChoiceOfTextsAsOperand() => ("" + Flag == Text) + "/" + $"{Flag}".Length;

    public string ShortestFloats()
    {
        if (Text != null) return "";
        var text = string.Join(" ", Enumerable.Range(0, 24).Select(i => 3355443f + i / 4f));
        for (var power = 1.4E-45f; power < float.MaxValue; power *= 2) text += $" {-power}";
        return text;
    }

    public bool OneTextAsParams() => IsAmong("ab") ^ IsAmong("a", "12");

    private bool IsAmong(params string[] allowed) => allowed.Contains(Text);

    public string CollectionsAsParams() =>
        $"{CountOf("abc")} {CountOf(Prices)} {CountOf(new[] { 1, 2 })} {CountOf(new[] { "a", "b" })} {CountOf(new object[] { 1, 2 })} {CountOf(Text.Split(','))}";

    private static int CountOf(params object[] items) => items.Length;

    public int TextAsCharacters() => DigitsIn(Text);

    private static int DigitsIn(IEnumerable<char> characters) => characters.Count(char.IsDigit);

    public string ReservedNames()
    {
        var model = Small + 1;
        var report = Text + "x";
        var function = Whole / 2;
        var Math = Word + "y";
        var present = Maybe + 1;
        return $"{model}{report}{function}{Math}{present.Value}{System.Math.Abs(Small)}";
    }

    public int SettersThatCallEachOther() => new Interval { From = 1 }.From;

    public string EnumDifference() => "" + ((Level)Small).CompareTo(Level.High);

    public enum Level : byte { Low, High = 9 }

    public bool NullableBools() { bool? maybe = Maybe > 0 ? true : null; return maybe == true ^ maybe is not false; }

    public string LongToFloat() => "" + (float)(Big + 549755846657L);

    public string NullSumHasType() { decimal? none = null; return "" + ((none + 1) ?? 1) / 2; }

    public string ObjectsInArray() => string.Join("|", new object[] { Small, 0.5, "a", null });

    public string DoublesInArray() => string.Join("|", new[] { Small, 0.5 }.Select(d => d / 2));

    public string ParamsOfDecimals() => Halves(Small, 1);

    private static string Halves(params decimal[] items) => string.Join("|", items.Select(d => d / 2));

    public string DefaultOfOtherType() => Half();

    private static string Half(double of = 1) => "" + of / 2;

    public string ReturnConverts() => "" + Widened() / 2;

    private double Widened() { if (Flag) return Small; return 1; }

    public string CharArithmetic() { var c = Letter; c++; return "" + c + (c + 1) + (char)(c + 1); }
}

public abstract class Limits
{
    public virtual int Most => 1;

    internal int Least() => 1;
}

public class Interval
{
    private int from, to;

    public int From { get => from; set { from = value; if (to < value) To = value; } }

    public int To { get => to; set { to = value; if (from > value) From = value; } }
}
