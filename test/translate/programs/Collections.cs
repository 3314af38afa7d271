#nullable disable

// When queries are run, and how sets tell their items apart.
public abstract partial class Programs
{
    public int ReversedSeries() { var items = new[] { 1, 2 }.Select(n => n + Small).ToList(); items.Reverse(); return items[0]; }

    public int SourceReassigned() { var text = "ab"; var letters = text.Where(c => c / Small > 0); text = "abc"; return letters.Count(); }

    public int ReversedThenReassigned() { var text = "ab"; var letters = text.Select(c => c / Small).Reverse(); text = "abc"; return letters.Count(); }

    public int CountOfThrowingSeries() => new[] { Text, Word }.Select(text => text.Length).Count();

    public bool AnyAfterSelect() => Names.Select(name => name.Length).Any();

    public int LastAfterSelect() => Names.Where(name => name == null).Concat(new[] { "a" }).ToList().Select(name => name.Length).Last();

    public int UnusedDistinct() { var lengths = Names.Select(name => name.Length).Distinct(); return Flag ? lengths.Count() : -1; }

    public bool FirstOfDistinct() => Names.Select(name => name.Length).Distinct().Any();

    public bool UnusedGroups() { var groups = Names.GroupBy(name => name.Length); return Flag && groups.Any(); }

    public string SeparatorWithCondition() => string.Join("|", (Text ?? "").Split(new[] { ',', ' ' }.Where(c => Flag || c == ',').ToArray()));

    public bool KeysOfCaselessTable() => new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["a"] = 1, ["A"] = 2 }.Count == 1;

    public bool ExceptCaseless() => Names.ToHashSet(StringComparer.OrdinalIgnoreCase).ToList().Contains("Ab");

    public bool CaselessAsEnumerable() => Has(new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "AB" });

    private bool Has(IEnumerable<string> items) => items.Contains(Text);

    public bool ListOfCaseless() => new List<string>(new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "AB" }).Contains(Text);

    public bool SetByCondition() { var set = Flag ? new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "AB" } : new HashSet<string> { "AB" }; return set.Contains(Text); }

    public int SetFromSeries() => new HashSet<int>(new[] { 1, 1, 2 }).Count;

    public int SetWithCapacity() { var set = new HashSet<string>(4, StringComparer.OrdinalIgnoreCase); set.Add("a"); set.Add("A"); return set.Count; }

    public int OwnOrNot() { var a = new List<int>(); var b = Flag ? a : Numbers; var q = b.Where(n => n > 0); a.Add(1); return q.Count(); }

    public bool SeveralLengths() => Names.Select(name => name.Length).Distinct().Skip(1).Any();

    public bool AnyUnknown() => Names.Select(name => name.ToUpperInvariant()).Except(new[] { "AB" }).Any();
}
