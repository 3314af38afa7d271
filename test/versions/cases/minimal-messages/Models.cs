using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace MinimalMessages;

[DisplayName("A part")]
public class Part
{
    public int Size { get; set; }
}

public class Labelled
{
    [Required, DisplayName("By display name")] public string? First { get; set; }
    [Required, Display(Name = "By display"), DisplayName("Unused")] public string? Second { get; set; }
    [Required, Display(Name = nameof(Labels.Third), ResourceType = typeof(Labels))] public string? Third { get; set; }
    [Required] public Part? Part { get; set; }
    [Compare(nameof(First))] public string? Again { get; set; }
}

public static class Labels
{
    public static string Third => "From a resource";
}

public record Positional(
    [Required][property: Display(Name = "By property")] string? First,
    [Required, Display(Name = "By parameter")][property: Display(Name = "Unused")] string? Second);

public class OrderedAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is not Span span || span.From <= span.To;
}

[Ordered, Display(Name = "The span")]
public class Span
{
    [Range(0, 9)] public int From { get; set; }
    [Range(0, 9)] public int To { get; set; }
}

public class Large
{
    [Range(0, 5)] public long Count { get; set; }
}
