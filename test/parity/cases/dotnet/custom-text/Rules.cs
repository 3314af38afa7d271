using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Custom;

public class Article
{
    [MaxWords(3), WordLimit(Limit = 2), WordCount(4, ErrorMessage = "{0} has more than {1} words.")]
    [StartsWithCapital, FirstLetterUpper, Capitalised]
    public string? Title { get; set; }

    [DigitsOnly, AllDigits, DigitPattern, Luhn(ErrorMessage = "{0} has a wrong check digit."), WholeNumber(1, 500)]
    [Display(Name = "Card number")]
    public string? Number { get; set; }

    [GuidText, GuidFormat("N"), GuidFormat("D", ErrorMessage = "Use hyphens."), ParsesAsGuid]
    public string? Reference { get; set; }

    [NotBanned, OneOf("news", "ab-png"), Extensions("png, .JPG"), Slug, HasPrefix("ab")]
    [TrimmedRequired, CustomValidation(typeof(Checks), nameof(Checks.NoSpaces))]
    public string? Tag { get; set; }
}

public class Account
{
    [StrongPassword]
    public string? Password { get; set; }
}

public class MaxWordsAttribute : ValidationAttribute
{
    private readonly int _maxWords;

    public MaxWordsAttribute(int maxWords) : base("{0} has too many words.")
    {
        _maxWords = maxWords;
    }

    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext)
    {
        if (value != null)
        {
            var valueAsString = value.ToString();
            if (valueAsString!.Split(' ').Length > _maxWords)
            {
                var errorMessage = FormatErrorMessage(validationContext.DisplayName);
                return new ValidationResult(errorMessage);
            }
        }
        return ValidationResult.Success;
    }
}

public class WordLimitAttribute : ValidationAttribute
{
    public int Limit { get; set; } = 10;

    public override bool IsValid(object? value) =>
        value is not string text || text.Split(new[] { ' ', '\t' }, StringSplitOptions.RemoveEmptyEntries).Length <= Limit;
}

public class WordCountAttribute(int most) : ValidationAttribute
{
    public override bool IsValid(object? value) => Regex.Matches(value as string ?? "", @"\S+").Count <= most;

    public override string FormatErrorMessage(string name) =>
        string.Format(CultureInfo.CurrentCulture, ErrorMessageString, name, most);
}

public class StartsWithCapitalAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is not string { Length: > 0 } text || char.IsUpper(text[0]);
}

public class FirstLetterUpperAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        if (value == null || string.IsNullOrEmpty(value.ToString())) return ValidationResult.Success;
        var first = value.ToString()![0].ToString();
        return first != first.ToUpper() ? new ValidationResult($"'{first}' should be a capital.") : ValidationResult.Success;
    }
}

public class CapitalisedAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        var text = (string?)value;
        if (string.IsNullOrWhiteSpace(text)) return true;
        if (text.Trim().First() is >= 'A' and <= 'Z') return true;
        ErrorMessage = "Begin {0} with A to Z.";
        return false;
    }
}

public class DigitsOnlyAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is null || ((string)value).All(char.IsDigit);
}

public class AllDigitsAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        if (value is not string text) return ValidationResult.Success;
        foreach (var c in text)
        {
            if (c == ' ') continue;
            if (c < '0' || c > '9') return new ValidationResult($"{context.DisplayName} has a character with code {(int)c}.", new[] { context.MemberName! });
        }
        return null;
    }
}

public partial class DigitPatternAttribute : ValidationAttribute
{
    [GeneratedRegex(@"^\d*$")]
    private static partial Regex Digits();

    public override bool IsValid(object? value) => Digits().IsMatch(Convert.ToString(value) ?? string.Empty);
}

public class LuhnAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is not string text || Regex.Replace(text, @"\D", "").HasCheckDigit();
}

public class WholeNumberAttribute(int least, int most) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        if (value is null) return ValidationResult.Success;
        if (!int.TryParse(value.ToString(), out var number)) return new ValidationResult("That is no number.");
        return number >= least && number <= most ? null : new ValidationResult($"{number} is not within {least} and {most}.");
    }
}

public class GuidTextAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value == null || (Guid.TryParse(value as string, out var id) && id != Guid.Empty);
}

[AttributeUsage(AttributeTargets.Property, AllowMultiple = true)]
public class GuidFormatAttribute : ValidationAttribute
{
    public GuidFormatAttribute(string format) => Format = format;

    public string Format { get; }

    public override bool IsValid(object? value) => value is not string text || Guid.TryParseExact(text, Format, out _);
}

public class ParsesAsGuidAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value == null) return true;
        try
        {
            var id = new Guid((string)value);
            return true;
        }
        catch (FormatException)
        {
            return false;
        }
    }
}

public class NotBannedAttribute : ValidationAttribute
{
    private static readonly HashSet<string> Banned = new(StringComparer.OrdinalIgnoreCase) { "admin", "root" };

    public override bool IsValid(object? value) => value is not string text || !Banned.Contains(text);
}

public class OneOfAttribute(params string[] allowed) : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
        allowed.Contains(value as string) ? null : new ValidationResult($"Choose {string.Join(" or ", allowed)}.");
}

public class ExtensionsAttribute : ValidationAttribute
{
    private readonly List<string> _extensions;

    public ExtensionsAttribute(string list) => _extensions = list.Split(',').Select(each => each.Trim()).ToList();

    public override bool IsValid(object? value) =>
        value is string name && _extensions.Any(each => name.EndsWith(each, StringComparison.OrdinalIgnoreCase));
}

public class StrongPasswordAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var password = value as string ?? "";
        var lacks = new List<string>();
        if (password.Length < 8) lacks.Add("eight characters");
        if (!password.Any(char.IsUpper)) lacks.Add("a capital");
        if (!password.Any(c => !char.IsLetterOrDigit(c))) lacks.Add("a sign");
        return lacks.Count == 0 ? ValidationResult.Success : new ValidationResult("It needs " + string.Join(", ", lacks) + ".");
    }
}

public class SlugAttribute() : RegularExpressionAttribute("[a-z-]+")
{
    public override bool IsValid(object? value) => base.IsValid(value) && value?.ToString()?.Contains("--") != true;
}

public class HasPrefixAttribute(string prefix) : ValidationAttribute(() => "{0} lacks its prefix.")
{
    public override bool IsValid(object? value) => (value as string)?.StartsWith(prefix) ?? true;
}

public class TrimmedRequiredAttribute : RequiredAttribute
{
    public override bool IsValid(object? value) => base.IsValid(value) && ((string)value!).Trim('-').Length > 0;
}

public static class Checks
{
    public static ValidationResult? NoSpaces(string? text, ValidationContext context) =>
        text != null && text.Contains(' ') ? new ValidationResult(null) : ValidationResult.Success;

    public static bool HasCheckDigit(this string digits)
    {
        int sum = 0;
        bool doubles = false;
        for (int i = digits.Length - 1; i >= 0; i--)
        {
            int digit = digits[i] - '0';
            if (doubles) digit = digit * 2 > 9 ? digit * 2 - 9 : digit * 2;
            sum += digit;
            doubles = !doubles;
        }
        return sum % 10 == 0;
    }
}
