#nullable enable
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;

namespace Shapes;

public class Names
{
    [Required] public string? URLValue { get; set; }
    [Required] public string? ID { get; set; }
    [Required] public string? IP4Address { get; set; }
    [Required] public string? @default { get; set; }
    [Required] public string? Constructor { get; set; }
    [Required, JsonPropertyName("__proto__")] public string? Proto { get; set; }
    [Required, JsonPropertyName("first name")] public string? Größe { get; set; }
    [JsonIgnore] public int Ignored { get; set; }
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull), MinLength(2)] public string? Kept { get; set; }
    public int ReadOnly { get; }
    public int Private { get; private set; }
    [JsonInclude, Range(0, 5)] public int Included { get; private set; }
    [Range(1, 5)] public int Field;
    [JsonInclude, Range(1, 5)] public int IncludedField;
}

public class Starting : StartingBase
{
    public Starting() { Assigned = 3; Inherited = "abc"; }

    public required string? MustBeSent { get; set; }
    [JsonRequired] public int AlsoMust { get; set; }
    [Range(1, 5)] public int Assigned { get; set; }
    [Range(1, 5)] public int Constant { get; set; } = 2;
    [Range(0.5, 5)] public decimal Money { get; set; } = 1.50m;
    [MinLength(1)] public List<string> Tags { get; set; } = ["a"];
    [Required, StringLength(40)] public string Token { get; set; } = Guid.NewGuid().ToString();
    public Optional Nested { get; set; } = new();
    public Point Point { get; set; }
}

public abstract class StartingBase
{
    [Required] public string? Inherited { get; set; }
}

public class Optional
{
    [MaxLength(3)] public string? Note { get; set; }
}

public struct Point
{
    [Range(0, 9)] public int X { get; set; }
}

public record Person([Required, Display(Name = "Full name")] string? Name, [MinLength(2)] string City, [Range(1, 9)] int Rank = 3, string Note = "")
{
    [Required] public string? Extra { get; init; }
}

public record Employee(string? Name, [MaxLength(4)] string City) : Person(Name, City);

public record struct Pair([Required] string? Overlooked, [property: Range(1, 2)] int Seen);

public class Immutable
{
    public Immutable(string? name, int count = 2) { Name = name; Count = count; }

    [Required] public string? Name { get; }
    [Range(1, 3)] public int Count { get; }
}

public class Primary(string? name)
{
    [MinLength(2)] public string? Name { get; } = name;
}

public class Parent
{
    [Required, StringLength(2), RegularExpression("x+"), Display(Name = "Parent's")] public virtual string? Overridden { get; set; }
    [Required, StringLength(2)] public string? Hidden { get; set; }
}

public class Child : Parent
{
    [StringLength(4), MinLength(3)] public override string? Overridden { get; set; }
    [StringLength(4)] public new string? Hidden { get; set; }
}

public class Page<T>
{
    public T Item { get; set; } = default!;
    [MaxLength(2)] public List<T>? More { get; set; }
}

public class TextPage : Page<string>;

public class Book
{
    [Required] public Page<Optional>? Page { get; set; }
    [Required] public Page<string>? Text { get; set; }
}

[ModelMetadataType(typeof(Metadata))]
public class Generated
{
    [MaxLength(4)] public string? Name { get; set; }

    class Metadata
    {
        [Required, MinLength(2), Display(Name = "Lent")] public object? Name { get; set; }
    }
}

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public class Closed
{
    [Required] public string? Only { get; set; }
}

public class Unsendable
{
    [JsonIgnore] public string Owner { get; set; } = null!;
    [MaxLength(2)] public string? Name { get; set; }
}

public class SelfSufficient
{
    [System.Diagnostics.CodeAnalysis.SetsRequiredMembers]
    public SelfSufficient() => Name = "given";

    [MinLength(2)] public required string Name { get; set; }
}
