using System;
using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using System.Linq;

public class ReadsThenSetsAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        var number = 0;
        return number == 0 && int.TryParse((string?)value, out number);
    }
}

public class SetsBeforeCatchAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        var number = 0;
        try { Read((string)value!, out number); }
        catch (FormatException) { }
        return number > 0;
    }

    private static void Read(string text, out int number)
    {
        number = 1;
        number = int.Parse(text);
    }
}

public class CountsLate : IValidatableObject
{
    public int Size { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        var results = new List<ValidationResult>();
        if (Size > 1) AddFirst(results);
        if (Size > 2) results.Add(new ValidationResult("Second."));
        return results;
    }

    private static void AddFirst(List<ValidationResult> found)
    {
        if (found.Count == 0) found.Add(new ValidationResult("First."));
    }
}

public class Entry : IValidatableObject
{
    [ReadsThenSets, SetsBeforeCatch] public string? Text { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        var results = new List<ValidationResult>();
        results.AddRange(Faults());
        if (results.Any()) results.Add(new ValidationResult("See above."));
        return results;
    }

    private IEnumerable<ValidationResult> Faults()
    {
        if (Text == null) yield return new ValidationResult("No text.");
    }
}
