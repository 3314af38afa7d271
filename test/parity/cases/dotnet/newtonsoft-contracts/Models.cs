#nullable enable
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.ComponentModel.DataAnnotations;
using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;

namespace Contracts;

[JsonObject(NamingStrategyType = typeof(SnakeCaseNamingStrategy), ItemNullValueHandling = NullValueHandling.Ignore)]
public class Snake
{
    [Required] public string? FirstName { get; set; }
    [Range(1, 4)] public int PageSize { get; set; } = 2;
}

public class Fixed
{
    [MaxLength(2)] public ReadOnlyCollection<bool>? List { get; set; }
    [MaxLength(1)] public ReadOnlyDictionary<string, bool>? Map { get; set; }
    [MaxLength(2)] public ImmutableArray<bool> Array { get; set; } = [];
    [MaxLength(2)] public Stack<bool>? Stack { get; set; }
    [MaxLength(2)] public ImmutableList<bool> Replaced { get; set; } = ImmutableList<bool>.Empty;
    public ImmutableList<bool> Unsent { get; } = ImmutableList<bool>.Empty;
}

public class Flagged
{
    [MinLength(2)] public List<bool>? Flags { get; set; }
}

public class Prefilled : Flagged
{
    public Prefilled() => Flags = [true];
}
