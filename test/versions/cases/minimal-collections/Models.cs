using System.ComponentModel.DataAnnotations;

namespace MinimalCollections;

public class Tour
{
    [Required, MinLength(1)] public Stop[] Stops { get; set; } = [];
    public Halt[]? Halts { get; set; }
}

public class Stop
{
    [Required] public string? Town { get; set; }
}

public class Halt
{
    [Required] public string? Town { get; set; }
}

// An endpoint receives a Guest, and Party lists its Hosts, so the generator knows both types.
public class Party
{
    [MaxLength(3)] public Guest[]? Guests { get; set; }
    public Guest[]? Reserves { get; set; }
    [MaxLength(3)] public Host[]? CoHosts { get; set; }
    public IReadOnlyList<Host>? Hosts { get; set; }
    [MaxLength(3)] public List<List<Guest>>? Tables { get; set; }
    public Dictionary<string, Guest>? BySeat { get; set; }
    [MaxLength(3)] public Marked[]? Marked { get; set; }
}

public record Dinner(Guest[]? Guests, Halt[]? Halts);

public class Guest
{
    [Required] public string? Name { get; set; }
}

public class Host
{
    [Required] public string? Name { get; set; }
}

[Microsoft.Extensions.Validation.ValidatableType]
public class Marked
{
    [Required] public string? Name { get; set; }
}
