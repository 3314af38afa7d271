#nullable enable
using System;
using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Http;

public enum Cabin { Economy, Business }

public class Trip : IValidatableObject
{
    [Required] public string? Title { get; set; }
    public DateOnly? Day { get; set; }
    public DateTimeOffset? Start { get; set; }
    public Cabin Cabin { get; set; }
    public List<Cabin> Fallbacks { get; set; } = new();
    public List<Leg> Legs { get; set; } = new();

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Title == "Tour" && Legs.Count < 2) yield return new ValidationResult("A tour has two legs or more.");
    }
}

public class Leg
{
    [Required] public string? Code { get; set; }
    [Compare(nameof(Code), ErrorMessage = "The codes differ.")] public string? Again { get; set; }
    public DateTimeOffset? Leaves { get; set; }
}

public class Passport
{
    [Required] public IFormFile? Scan { get; set; }
    [MaxLength(2)] public List<IFormFile>? Visas { get; set; }
}
