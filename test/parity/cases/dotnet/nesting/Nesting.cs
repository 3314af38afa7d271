#nullable enable
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Nesting;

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

public class Tree
{
    [Required] public Branch? Trunk { get; set; }
    [MinLength(2)] public List<Leaf>? Leaves { get; set; }
    [MaxLength(1)] public Dictionary<string, Leaf>? ByName { get; set; }
    public Leaf[][]? Rows { get; set; }
    public Dictionary<string, List<Leaf>>? Groups { get; set; }
    [ValidateNever, Required] public Leaf? Exempt { get; set; }
    public Shape? Shape { get; set; }
}

[JsonDerivedType(typeof(Circle), "circle"), JsonDerivedType(typeof(Square), 4)]
public class Shape
{
    [Required] public string? Colour { get; set; }
}

public class Circle : Shape
{
    [Range(1, 9)] public int Radius { get; set; }
}

public class Square : Shape
{
    [Required] public int? Side { get; set; }
}

[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind"), JsonDerivedType(typeof(Card), "card")]
public abstract class Payment
{
    [Range(1, 9)] public int Amount { get; set; }
}

public class Card : Payment
{
    [Required, CreditCard] public string? Number { get; set; }
}
