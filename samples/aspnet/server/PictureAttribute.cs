using System.ComponentModel.DataAnnotations;

namespace Shop;

/// <summary>It reads only a file's name and size, so it also runs in the browser, before anything is uploaded.</summary>
public class PictureAttribute : ValidationAttribute
{
    public int MaxBytes { get; set; }

    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        if (value is not IFormFile file) return ValidationResult.Success;
        if (Path.GetExtension(file.FileName).ToLowerInvariant() is not (".png" or ".jpg" or ".jpeg"))
        {
            return new ValidationResult("Choose a PNG or JPEG picture.");
        }
        return file.Length > MaxBytes ? new ValidationResult("The picture is too large.") : ValidationResult.Success;
    }
}
