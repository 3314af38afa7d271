// Answers questions about .NET's regular expressions. Text travels as lists of UTF-16 units, since JSON readers
// refuse a lone surrogate.
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

object answer = args is ["tables"]
    ? UnicodeTables.Measure()
    : JsonSerializer.Deserialize<Question[]>(Console.OpenStandardInput(), JsonSerializerOptions.Web)!.Select(Answer);
Console.Write(JsonSerializer.Serialize(answer, JsonSerializerOptions.Web));

// One character for each input: "w" if the first match spans it, "a" for any other match, "-" for none, and "?" if
// the engine fails. Null if the pattern is invalid.
static string? Answer(Question question)
{
    CultureInfo.CurrentCulture = new CultureInfo(question.Culture);
    try
    {
        var regex = new Regex(Text(question.Pattern), question.Options, TimeSpan.FromMilliseconds(250));
        return string.Concat(question.Inputs.Select(input => Verdict(regex, Text(input))));
    }
    catch (Exception error) when (error is ArgumentException or NotSupportedException)
    {
        return null;
    }
}

static char Verdict(Regex regex, string input)
{
    try
    {
        var match = regex.Match(input);
        return !match.Success ? '-' : match.Index == 0 && match.Length == input.Length ? 'w' : 'a';
    }
    catch (Exception)
    {
        return '?';
    }
}

static string Text(int[] units) => string.Concat(units.Select(unit => (char)unit));

record Question(int[] Pattern, RegexOptions Options, string Culture, int[][] Inputs);
