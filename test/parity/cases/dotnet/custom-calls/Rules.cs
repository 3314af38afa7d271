using System.ComponentModel.DataAnnotations;

public static class Spans
{
    public static bool TryRead(string text, out int from, out int until)
    {
        until = 0;
        var parts = text.Split('-');
        if (!int.TryParse(parts[0], out from)) return false;
        return parts.Length == 2 && int.TryParse(parts[1], out until);
    }

    public static void Halve(int whole, out int half, out string? remark)
    {
        half = whole / 2;
        remark = whole % 2 == 0 ? null : "odd";
    }
}

public class Outputs : IValidatableObject
{
    public string? Span { get; set; }
    public int Size { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Span != null && Spans.TryRead(Span, out var from, out var until) && from > until)
            yield return new ValidationResult($"{from} is after {until}.");
        if (Span is { Length: > 4 } && !Spans.TryRead(Span, out _, out _)) yield return new ValidationResult("No span.");
        int half;
        Spans.Halve(Size, out half, out var remark);
        if (half > 3) yield return new ValidationResult($"Half is {half}, {remark ?? "even"}.");
        if (Size == 0 && Spans.TryRead(Span ?? "", out half, out _)) yield return new ValidationResult($"Starts at {half}.");
    }
}

public class Overloads : IValidatableObject
{
    private const double Week = 7;

    public string? Name { get; set; }
    public DateTime? Day { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Name is { Length: > 0 } && !char.IsUpper(Name, 0)) yield return new ValidationResult("No capital.");
        if (Name is { Length: > 1 } && char.IsSymbol(Name, 1)) yield return new ValidationResult("A symbol.");
        var start = new DateTime(2020, 1, 1);
        if (Day > start.AddDays(Week).AddHours(-2.0) + TimeSpan.FromMinutes(30d)) yield return new ValidationResult("Late.");
    }
}
