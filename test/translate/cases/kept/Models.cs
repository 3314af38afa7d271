using System.ComponentModel.DataAnnotations;

public class Voucher : IValidatableObject
{
    [NotBlocked, Signed, Secret, Short, RegularExpression(Secrets.Shape), Url]
    public string? Code { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Code == Secrets.Master) yield return new ValidationResult("Not that one.");
    }
}

public static class Secrets
{
    public const string Shape = "hush-[0-9]+";
    public const string Stem = "hush";
    public const string Master = Stem + "-1";
    public static readonly string[] Blocked = ["hush-2"];

    public static bool IsSigned(string? code) => code?.EndsWith('7') == true;
}

public class NotBlockedAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => !Secrets.Blocked.Contains(value as string);
}

public class SignedAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => Secrets.IsSigned(value as string);
}

public class SecretAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is not "hush-3";
}

public class ShortAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is not string { Length: > 9 };
}
