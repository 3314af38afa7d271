#nullable enable
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;

public enum Colour { Red }

public class NeverFails
{
    [Required] public Guid Id { get; set; }
    [Required] public int Count { get; set; }
    [Required] public Colour Colour { get; set; }
    [Required] public int? Nullable { get; set; }
    [Required] public required int Demanded { get; set; }
}

public class AlwaysFails
{
    [StringLength(2, MinimumLength = 3)] public string? Backwards { get; set; }
    [Range(typeof(decimal), "1", "5")] public double? WrongType { get; set; }
    [RegularExpression("(")] public string? Unclosed { get; set; }
    [AllowedValues(1, 2)] public long Long { get; set; }
    [FileExtensions] public IFormFile? Upload { get; set; }
    [JsonIgnore] public string Owner { get; set; } = null!;
    [Required(ErrorMessage = "{0} and {1}")] public string? Worded { get; set; }
}

public class NeverRuns
{
    [Required] public string? Field;
    [Required] internal string? Hidden { get; set; }
}

public record Positional([property: Required] string? Name);
