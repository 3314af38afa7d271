public class SizeLimitAttribute(int bytes) : ValidationAttribute
{
    public override bool IsValid(object? value) => value is not IFormFile file || file.Length <= bytes;
}

public class EndingAttribute(params string[] endings) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var file = value as IFormFile;
        if (file == null) return ValidationResult.Success;
        var ending = Path.GetExtension(file.FileName);
        return endings.Contains(ending.ToLowerInvariant())
            ? ValidationResult.Success
            : new ValidationResult($"{file.FileName} ends in '{ending}'.");
    }
}

public class ImagesAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value switch
    {
        IFormFile file => IsImage(file),
        IFormFileCollection files => files.Count < 3 && files.All(IsImage),
        IEnumerable<IFormFile> files => files.All(IsImage),
        _ => true,
    };

    static bool IsImage(IFormFile file) => file.ContentType.StartsWith("image/", StringComparison.Ordinal);
}

public class TotalSizeAttribute(long bytes) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        if (value is not List<IFormFile> files) return ValidationResult.Success;
        long total = 0;
        foreach (var file in files) total += file.Length;
        return total > bytes ? new ValidationResult($"{total} bytes are too many.") : ValidationResult.Success;
    }
}

public class PngSignatureAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value is not IFormFile file) return true;
        using var stream = file.OpenReadStream();
        return stream.ReadByte() == 0x89;
    }
}
