using System.ComponentModel.DataAnnotations;
using FluentValidation;

namespace Microsoft.Shop;

public class Order
{
    [Required, StringLength(12)] public string? CustomerName { get; set; }
    [RegularExpression("^[A-Z]{2}$")] public string? Country { get; set; }
    public List<Line>? Lines { get; set; }
}

public class Line
{
    [Range(1, 50, ErrorMessage = "Order from 1 to 50.")] public int Quantity { get; set; }
}

public enum Size { Small, Large }

public class Parcel
{
    public Size Size { get; set; }
}

public class Subscription
{
    [Required, EmailAddress] public string? Email { get; set; }
}

public class Review
{
    public int Stars { get; set; }
}

public class ReviewValidator : AbstractValidator<Review>
{
    public ReviewValidator()
    {
        RuleFor(review => review.Stars).InclusiveBetween(1, 5);
    }
}

public class Member
{
    [Free, MaxLength(8)] public string? Handle { get; set; }
}

public class Voucher
{
    [Issued] public string? Code { get; set; }
}

public class Photo
{
    [Required] public IFormFile? File { get; set; }
    [MaxLength(20)] public string? Caption { get; set; }
}

public class Paging
{
    public int Page { get; set; }
}

public class Note
{
    [Required] public string? Text { get; set; }
}

/// <summary>Stands for a database.</summary>
public class Register
{
    public bool IsTaken(string handle) => handle.Contains('a') && handle.Length > 5;
    public bool IsIssued(string? code) => code == Environment.GetEnvironmentVariable("VOUCHER");
}

public class FreeAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
        value is string handle && context.GetRequiredService<Register>().IsTaken(handle) ? new("That is taken.") : null;
}

public class IssuedAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
        context.GetRequiredService<Register>().IsIssued(value as string) ? null : new("That was never issued.");
}
