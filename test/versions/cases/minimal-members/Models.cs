using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.Extensions.Validation;

namespace MinimalMembers;

public abstract record Rated(int Stars);

public record Review([Range(1, 5)] int Stars, [Required] string? Text) : Rated(Stars);

public abstract record Scored([Range(1, 9)] int Score);

public record Match([Range(1, 5), Display(Name = "Goals")] int Score) : Scored(Score);

public class Constructed([MinLength(2)] string? code, [MinLength(2)] string? note)
{
    [MaxLength(3)] public string? Code { get; } = code;
    public string? Note { get; } = note;
}

public class Quiet
{
    [Required, JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] public string? Name { get; set; }
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)] public Part? Part { get; set; }
}

public class Part
{
    [Range(1, 5)] public int Size { get; set; }
}

[SkipValidation]
public class Draft
{
    public string? Text { get; set; }
}

public class Post
{
    [Required] public Draft? Draft { get; set; }
    [Required, SkipValidation] public string? Title { get; set; }
}

public class Point
{
    [Range(0, 9)] public int X { get; set; }

    public static bool TryParse(string? text, out Point point)
    {
        point = new();
        return false;
    }
}

public class Map
{
    [Required] public Point? Centre { get; set; }
}

[JsonDerivedType(typeof(Circle), "circle"), JsonDerivedType(typeof(Square), "square")]
public class Shape
{
    [Required] public string? Colour { get; set; }
}

public class Circle : Shape
{
    [Range(1, 9)] public int Radius { get; set; }
}

internal class Square : Shape
{
    [Range(1, 9)] public int Side { get; set; }
}

public class Drawing
{
    public Shape? Shape { get; set; }
}
