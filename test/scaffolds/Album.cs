using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Http;

// Files in every place, a number among allowed values, and a rule that is asked at a route with a parameter.
public class Album
{
    [Unused]
    public string? Title { get; set; }

    [AllowedValues(10, 20)]
    public int Copies { get; set; } = 10;

    [MaxLength(2, ErrorMessage = "Choose at most two.")]
    public List<IFormFile>? Photos { get; set; }

    public List<Leaf> Leaves { get; set; } = [];
}

public class Leaf
{
    public int Number { get; set; }

    [Required]
    public IFormFile? Scan { get; set; }
}

public class UnusedAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => !System.IO.File.Exists($"albums/{value}");
}
