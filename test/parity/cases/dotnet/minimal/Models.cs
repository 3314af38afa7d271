#nullable enable
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

namespace Minimal;

public class Leaf
{
    [Required, MinLength(2)] public string? Name { get; set; }
}

[DisplayName("A branch")]
public class Branch
{
    [Range(1, 3)] public int Depth { get; set; } = 1;
    [MaxLength(2)] public List<Branch>? Branches { get; set; }
}

public class Member
{
    [MinLength(2), Required, EmailAddress, DisplayName("Mail")] public string? Email { get; set; }
    [Compare(nameof(Email)), Display(Name = "Once more")] public string? Again { get; set; }
    [StringLength(4, MinimumLength = 2), RegularExpression("[a-z]+")] public string? Code { get; set; }
    public string NotImplicit { get; set; } = null!;
    [Range(0, 5)] public long? Overflows { get; set; }
    [Range(0.5, 5)] public decimal Price { get; set; } = 1;
    public Leaf? Leaf { get; set; }
    [MinLength(2)] public List<Leaf>? Leaves { get; set; }
    public Dictionary<string, Leaf>? ByName { get; set; }
    public Leaf[][]? Rows { get; set; }
    public Branch? Branch { get; set; }
    [JsonIgnore] public string? Ignored { get; set; }
}

public record Positional([Required, Display(Name = "By parameter")] string? First, [property: MinLength(2)] string? Second);

public record Heir(string? First, [Range(1, 2)] int Own) : Positional(First, null);

public record Written
{
    public Written(string? note, string? shown) { Note = note; Shown = shown; }

    [Required] public string? Note { get; }
    [Required, Display(Name = "By property")] public string? Shown { get; }
}

[JsonDerivedType(typeof(Circle), "circle")]
public class Shape
{
    [Required] public string? Colour { get; set; }
}

public class Circle : Shape
{
    [Range(1, 9)] public int Radius { get; set; }
}

public class Drawing
{
    [Required] public Shape? Shape { get; set; }
}
