using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace App;

public class Texts;

public class EvenAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
        value is int number && number % 2 != 0 ? new("Odd.") : null;
}

public class Signed
{
    [Required] public string? Signature { get; set; }
}

public class Letter : Signed
{
    [Required(ErrorMessage = "Missing"), Display(Name = "Sender")] public string? From { get; set; }
    [Required(ErrorMessage = "{0} has no resource."), DisplayName("Receiver")] public string? To { get; set; }
    [StringLength(4, MinimumLength = 2)] public string? Code { get; set; }
    [StringLength(4)] public string? Title { get; set; }
    [Range(1, 5)] public int Pages { get; set; } = 1;
    [Length(1, 2, ErrorMessage = "Between")] public string? Grade { get; set; }
    [EmailAddress] public string? Mail { get; set; }
    [Url] public string? Site { get; set; }
    [Compare(nameof(From))] public string? Again { get; set; }
    [Even] public int Copies { get; set; }
}

public record Note([Required(ErrorMessage = "Missing"), Display(Name = "Sender")] string? From);
