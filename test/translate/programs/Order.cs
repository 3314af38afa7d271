#nullable disable
using System.Text;
using System.Text.RegularExpressions;

// When an operand is evaluated, and what has changed by then.
public abstract partial class Programs
{
    public bool ReadThenOut() { var n = 0; return n == 0 && int.TryParse(Text, out n); }

    public int ArgumentThenOut() { var n = 1; return Math.Max(n, int.TryParse(Text, out n) ? 0 : -1); }

    public string HoleThenOut() { var n = 1; return $"{n}{int.TryParse(Text, out n)}"; }

    public int CompoundThenOut() { var n = 1; n += int.TryParse(Text, out n) ? n : 5; return n; }

    public int? ChoiceThenOut() { var n = 1; return (Flag ? n : null) + (int.TryParse(Text, out n) ? 1 : 2); }

    public int ArgumentThenLocalFunction()
    {
        var n = 1;
        int Read() => int.TryParse(Text, out n) ? -8 : -9;
        return Math.Max(n, Read());
    }

    public bool OutForEachItem() { var n = 0; return new[] { Text, Word }.Any(item => int.TryParse(item, out n) && n > 5); }

    public bool OutThenRead() { int n; return int.TryParse(Text, out n) && n > 5; }

    public bool OutTwice() { int a, b; return int.TryParse(Text, out a) && int.TryParse(Word, out b) && a >= b; }

    public bool OutNamedLikeMember() { int Length; return Text.Length > 1 && int.TryParse(Text, out Length) && Length > 1; }

    public string OutInOwnArgument() { var n = 1; return int.TryParse(Text + n, out n) + "/" + n; }

    public string CountThenAdd() { var seen = new List<int>(); return seen.Count + "/" + AddOnce(seen, Whole); }

    public string AddThenCount() { var seen = new HashSet<int>(); return seen.Add(Whole) + "/" + (Maybe + seen.Count); }

    public string TestThenAdd()
    {
        var seen = new List<int>();
        var first = AddOnce(seen, Small);
        var second = AddOnce(seen, Whole);
        return $"{first} {second} {seen.Count}";
    }

    private static bool AddOnce(List<int> seen, int item)
    {
        if (seen.Contains(item)) return false;
        seen.Add(item);
        return true;
    }

    public int AddThroughAlias() { var a = new List<int> { 1 }; var b = a; b.Add(Whole); return a.Count; }

    public int AddThroughParameter() { var a = new List<int> { 1 }; Append(a); return a.Count; }

    public int AddToEmptyThroughParameter() { var a = new List<int>(); Append(a); return a.Count; }

    private void Append(List<int> items) => items.Add(Whole);

    public int AddWhileEnumerating()
    {
        var items = new List<int> { 1 };
        foreach (var item in items) if (item < 3) items.Add(item + 1);
        return items.Count;
    }

    public int ListedBeforeChange()
    {
        var limit = 1;
        var above = new[] { 1, 2, 3 }.Where(n => n > limit).ToList();
        limit = Small;
        return above.Count;
    }

    public int QueriedAfterChange()
    {
        var factor = 1;
        var scaled = new[] { 1, 2, 3 }.Select(n => n * factor);
        factor = Small;
        return scaled.Sum();
    }

    public int DistinctAfterAdd()
    {
        var items = new List<int>();
        var different = items.Distinct();
        items.Add(Whole);
        return different.Count();
    }

    public bool MatchedBeforeChange()
    {
        var text = Text ?? "";
        var match = Regex.Match(text, "a");
        text = "a";
        return match.Success;
    }

    public char IndexBeforeChange() { var n = 1; var last = ^n; n = 2; return Text[last]; }

    public string FirstExceptionWins()
    {
        try { return "" + (int.Parse(Text) + int.Parse(Word.Substring(1))); }
        catch (FormatException) { return "format"; }
    }

    public string UnusedCharacterTest()
    {
        try { var unused = char.IsDigit(Text ?? "", 1); return "long"; }
        catch (ArgumentOutOfRangeException) { return "short"; }
    }

    public string IndexBeyondSplit()
    {
        try { return Text.Split(',')[1]; }
        catch (IndexOutOfRangeException) { return "one"; }
    }

    public string IndexBeyondCopies()
    {
        try { return "" + Text.ToCharArray()[1] + Numbers.ToArray()[1] + Regex.Split(Text, ",")[1]; }
        catch (IndexOutOfRangeException) { return "one"; }
    }

    private static int calls = 0;

    public bool CountsCalls() => calls >= 0;

    private static void Called() { ++calls; }

    public int AddInEachPass() { var seen = new HashSet<int>(); return Numbers.Count(n => !seen.Add(n)) * 10 + seen.Count; }

    public bool AddThenBoth() { var seen = new HashSet<int>(); return seen.Add(Whole) & seen.Count > 0; }

    public bool AllAdded() { var seen = new HashSet<int>(); return new[] { Small, Whole, 2 }.All(n => seen.Add(n)); }

    public string KeptQueryAdds() { var seen = new HashSet<int>(); var repeats = Numbers.Where(n => !seen.Add(n)); return seen.Count + "/" + repeats.Count() + "/" + (Maybe + seen.Count); }

    public string BuilderInHelper() { var built = new StringBuilder(); Put(built); return built.Length + "/" + built.ToString(); }

    private void Put(StringBuilder built) { foreach (var name in Names) built.Append(name).Append(','); }

    public string BuilderReadThenAppended() { var built = new StringBuilder(); return built.ToString() + built.Append("a").Length; }

    public int StaticsInOrder() => Early;

    private static readonly int Early = Late + 1;

    private static readonly int Late = 5;

    public string UnusedFormatArgument() => string.Format("{0}", Small, Text.Length);

    public string DerivedException() { try { throw new UriFormatException(); } catch (FormatException) { return "caught"; } }

    public string ExceptionFromHelper() { try { throw Fault(); } catch (FormatException) { return "caught"; } }

    private static Exception Fault() => new FormatException();

    public string ChangedParameter() { var n = Small; Bump(n); return "" + n; }

    private static void Bump(int n) { n++; }

    public int LoopVariableCaptured() { var total = 0; for (var i = 0; i < 3; i++) total += Numbers.Count(n => n > i); return total; }

    public string OutIsResetOnFailure() { var n = 5; int.TryParse(Text, out n); return "" + n; }

    public string SkippedOutKeepsValue() { var n = 5; var ok = Flag && int.TryParse(Text, out n); return ok + "/" + n; }

    public string SwitchInLoop() { var s = ""; foreach (var n in Numbers) { switch (n) { case 1: continue; case 2: break; default: s += "d"; break; } s += n; } return s; }
}
