using System.ComponentModel.DataAnnotations;

public class Crate
{
    [KnownUnit] public string? Unit { get; set; }
    [KnownColour] public string? Colour { get; set; }
    [KnownSize] public string? Size { get; set; }
}

public class KnownUnitAttribute : ValidationAttribute
{
    static readonly HashSet<string> Units = ["kg"];

    static KnownUnitAttribute() => AddImperial(Units);

    static void AddImperial(ICollection<string> units) => units.Add("oz");

    public override bool IsValid(object? value) => value is not string unit || Units.Contains(unit);
}

public class KnownColourAttribute : ValidationAttribute
{
    static readonly List<string> Colours = ["red"];

    static KnownColourAttribute()
    {
        var alias = Colours;
        alias.Add("teal");
    }

    public override bool IsValid(object? value) => value is not string colour || Colours.Contains(colour);
}

// A helper that only reads the set leaves the rule on the client.
public class KnownSizeAttribute : ValidationAttribute
{
    static readonly HashSet<string> Sizes = ["S", "L"];

    static bool Has(HashSet<string> sizes, string size) => sizes.Contains(size);

    public override bool IsValid(object? value) => value is not string size || Has(Sizes, size);
}
