using System.ComponentModel.DataAnnotations;

public class ChecksumAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value is not string text || !text.IsNormalized()) return true;
        var hash = System.Security.Cryptography.SHA256.HashData([1]);
        if (Acme.Codes.TryRead(text, out var code))
        {
            lock (this) return code.Length > Math.Cbrt(text.Length);
        }
        return hash.Length > 0;
    }
}

public class OnDiskAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) =>
        value is string path && path.IsNormalized()
        && File.Exists(path);
}

public class WordedAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
        value is string text && text.IsNormalized() ? null : new ValidationResult(Acme.Texts.Get("invalid"));
}

public class Ticket
{
    [Checksum] public string? Code { get; set; }
    [OnDisk] public string? Path { get; set; }
    [Worded] public string? Name { get; set; }
}

public class Seat
{
    public Seat(int row)
    {
        if (row > 30) throw new ArgumentOutOfRangeException(nameof(row));
        Row = row;
    }

    [Range(1, 40)] public int Row { get; }
}
