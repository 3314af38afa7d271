#nullable disable
using System.ComponentModel.DataAnnotations;

// Which results reach the server's caller, and what they say.
public abstract partial class Programs
{
    public bool ListThatIsOnlyCounted()
    {
        var results = new List<ValidationResult>();
        if (Flag) results.Add(new ValidationResult("Unseen."));
        return results.Count == 0;
    }

    public IEnumerable<ValidationResult> ListBesideYield()
    {
        var results = new List<ValidationResult>();
        if (Flag) results.Add(new ValidationResult("Unseen."));
        if (results.Any()) yield return new ValidationResult("Seen.");
    }

    public IEnumerable<ValidationResult> OtherListReturned()
    {
        var errors = new List<ValidationResult>();
        var warnings = new List<ValidationResult>();
        if (Flag) warnings.Add(new ValidationResult("Unseen."));
        if (Small > 1) errors.Add(new ValidationResult("Seen."));
        return errors;
    }

    public IEnumerable<ValidationResult> ListLostInLaterPass()
    {
        var results = new List<ValidationResult>();
        foreach (var number in Numbers)
        {
            if (number == 2) return [new ValidationResult("Two.")];
            results.Add(new ValidationResult("Other."));
        }
        return results;
    }

    public IEnumerable<ValidationResult> ReturnBeforeFirstAdd()
    {
        var results = new List<ValidationResult>();
        if (Flag) return Enumerable.Empty<ValidationResult>();
        results.Add(new ValidationResult("Seen."));
        return results;
    }

    public IEnumerable<ValidationResult> MessageBeforeChange()
    {
        var count = Small;
        var result = new ValidationResult($"{count} items.");
        count++;
        yield return result;
    }

    public IEnumerable<ValidationResult> MessageInInitialiser()
    {
        yield return new ValidationResult("Replaced.") { ErrorMessage = "Seen." };
    }

    public IEnumerable<ValidationResult> ListMadeBeforeChange()
    {
        var count = Small;
        List<ValidationResult> Check() => [new ValidationResult($"{count} items.")];
        var results = Check();
        count++;
        return results;
    }

    public IEnumerable<ValidationResult> ResultsFiledTwice()
    {
        var found = Doubled();
        foreach (var result in found) yield return result;
        foreach (var result in found) yield return result;
    }

    private IEnumerable<ValidationResult> Doubled()
    {
        var twice = Small * 2;
        yield return new ValidationResult($"{twice} and {twice}.");
    }

    public IEnumerable<ValidationResult> ListLostToException()
    {
        var results = new List<ValidationResult>();
        try { results.AddRange(Listed()); } catch (FormatException) { }
        return results;
    }

    private List<ValidationResult> Listed() { var found = new List<ValidationResult>(); found.Add(new("First.")); if (int.Parse(Text ?? "") > 0) found.Add(new("Second.")); return found; }
}
