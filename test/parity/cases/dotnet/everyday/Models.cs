#nullable enable
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Everyday;

public enum State { Open = 1, Closed }

public class Item
{
    [Required] public string? Name { get; set; }
}

public class Containers
{
    [MinLength(1)] public ImmutableList<Item>? Immutable { get; set; }
    [MaxLength(1)] public IReadOnlyDictionary<Guid, Item>? ById { get; set; }
    [MaxLength(1)] public Collection<Item?> Items { get; set; } = new Collection<Item?>();
    [Required, MinLength(1)] public IList<IList<Item>>? Grid { get; set; }
    [JsonObjectCreationHandling(JsonObjectCreationHandling.Populate), MaxLength(1)] public List<int> Filled { get; } = new();
    public List<Item> NeverFilled { get; } = new();
    [JsonExtensionData] public Dictionary<string, JsonElement>? Rest { get; set; }
}

public class Initialised
{
    [Range(1, 5)] public long Long { get; init; } = 3;
    [Range(0.01, 5)] public decimal Decimal { get; set; } = 1;
    [Range(1, 5)] public float Float { get; set; } = 1.1f;
    [Required] public string Text { get; set; } = string.Empty;
    [Range(typeof(DateTime), "1900-01-01", "2100-01-01")] public DateTime Moment { get; set; }
    [Range(typeof(TimeSpan), "00:00", "23:59")] public TimeSpan Pause { get; set; } = TimeSpan.Zero;
    [EnumDataType(typeof(State))] public State State { get; set; }
    [MinLength(1)] public int[] Numbers { get; set; } = Array.Empty<int>();
    [MaxLength(2)] public byte[] Bytes { get; set; } = [];
    [MaxLength(1)] public Dictionary<string, string> Map { get; set; } = [];
    [Required] public Item Item { get; set; } = new Item();
}

public class Accessors
{
    string? name;

    [Required] public string? Name { get => name; set => name = value; }
    public string Greeting => "Hello, " + Name;
    [Required] public Nullable<int> Count { get; set; }
    [Required] public dynamic? Anything { get; set; }
}

public record Entity([Required] string? Id);

public record Ticket(string? Id, [Range(1, 2)] int Rank, [Required] Item? Item = null, State State = State.Closed) : Entity(Id);

public readonly record struct Rating([property: Range(1, 3)] int Stars);

public class Review
{
    [Required] public Rating? Given { get; set; }
    public Rating Suggested { get; set; } = new(2);
}

public class Constructed
{
    public Constructed() { }

    [JsonConstructor]
    public Constructed(string? name, int age) => (Name, Age) = (name, age);

    [Required] public string? Name { get; }
    [Range(1, 4)] public int Age { get; }
}
