#nullable enable
using System.ComponentModel.DataAnnotations;
using Newtonsoft.Json;

public record Person([JsonProperty("first_name"), Required] string? FirstName);

public class Viewed
{
    [MaxLength(1)] public IReadOnlyList<int> Items { get; } = [];
}
