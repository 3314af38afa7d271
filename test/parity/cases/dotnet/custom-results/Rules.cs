using System.ComponentModel.DataAnnotations;

public class Counted : IValidatableObject
{
    public int Low { get; set; }
    public int High { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        var results = new List<ValidationResult>();
        if (Low < 0) results.Add(new ValidationResult("Low is negative.", [nameof(Low)]));
        var before = results.Count;
        CheckHigh(results);
        if (results.Count() > 1) results.Add(new ValidationResult($"{results.Count} faults, {before} of them early."));
        if (results.Any()) return results;
        for (var step = Low; step < High && results.Count < 2 && step - Low < 9; step++)
            if (step % 3 == 1) results.Add(new ValidationResult($"{step} is in the way."));
        return results;
    }

    private void CheckHigh(List<ValidationResult> found)
    {
        if (High < 0) found.Add(new ValidationResult("High is negative.", [nameof(High)]));
    }
}

public class Listed : IValidatableObject
{
    public int Size { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        var results = new List<ValidationResult>();
        results.AddRange(Over(3).ToList());
        results.AddRange(Over(9).ToArray());
        return results.ToArray();
    }

    private IEnumerable<ValidationResult> Over(int most)
    {
        if (Size > most) yield return new ValidationResult($"Over {most}.", [nameof(Size)]);
    }
}
