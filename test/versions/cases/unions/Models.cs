using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

namespace Unions;

public record Cat([Required] string? Name);

public union Pet(Cat, int);

[JsonDerivedType(typeof(Circle), "circle")]
public closed record class Shape;

public record Circle([Range(1, 9)] int Radius) : Shape;

public class Home
{
    [Required] public string? Street { get; set; }
    [Required] public Pet? Pet { get; set; }
    public Shape? Shape { get; set; }
}
