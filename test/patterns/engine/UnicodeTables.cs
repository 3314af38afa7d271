using System.Reflection;
using System.Text.RegularExpressions;

/// <summary>Finds what each class holds by trying it on every UTF-16 unit.</summary>
static class UnicodeTables
{
    const string Categories =
        "C Cc Cf Cn Co Cs L Ll Lm Lo Lt Lu M Mc Me Mn N Nd Nl No P Pc Pd Pe Pf Pi Po Ps S Sc Sk Sm So Z Zl Zp Zs";

    static readonly string Everything = string.Concat(Enumerable.Range(0, 0x10000).Select(unit => (char)unit));

    public static object Measure() => new
    {
        Shorthands = "d s w".Split(' ').ToDictionary(name => name, name => Members($@"\{name}")),
        Categories = Categories.Split(' ').ToDictionary(name => name, name => Members($@"\p{{{name}}}")),
        Blocks = BlockNames().ToDictionary(name => name, name => Members($@"\p{{{name}}}")),
        Cases = Everything
            .Select(unit => Members($@"\u{(int)unit:x4}", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant))
            .Where(members => members.Length > 1)
            .DistinctBy(members => string.Join(' ', members)),
    };

    static int[] Members(string pattern, RegexOptions options = RegexOptions.None) =>
        [.. new Regex(pattern, options).Matches(Everything).Select(match => match.Index)];

    // No public member lists the blocks.
    static IEnumerable<string> BlockNames()
    {
        var owner = typeof(Regex).Assembly.GetType("System.Text.RegularExpressions.RegexCharClass")!;
        var table = (string[][])owner.GetField("s_propTable", BindingFlags.NonPublic | BindingFlags.Static)!.GetValue(null)!;
        return table.Select(row => row[0]).Where(name => name.StartsWith("Is"));
    }
}
