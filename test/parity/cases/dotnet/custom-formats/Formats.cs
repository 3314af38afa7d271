using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;

public class Stencil
{
    [JsonText] public string? Layout { get; set; }
    [JsonObjectText] public string? Settings { get; set; }
    [MaxBytes(4)] public string? Title { get; set; }
    [Base64Text] public string? Picture { get; set; }
    [Iban] public string? Account { get; set; }
    [Luhn] public string? Card { get; set; }
    [Places(2)] public decimal Price { get; set; }
    [ClockTime] public string? Opens { get; set; }
    [Token] public string? Token { get; set; }
    [Past] public DateTime Drawn { get; set; }
}

public class JsonTextAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value is not string text) return true;
        try { using var parsed = JsonDocument.Parse(text); return true; }
        catch (JsonException) { return false; }
    }
}

public class JsonObjectTextAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value is null) return true;
        try
        {
            using (JsonDocument document = JsonDocument.Parse((string)value))
            {
                return document.RootElement.ValueKind == JsonValueKind.Object;
            }
        }
        catch { return false; }
    }
}

public class MaxBytesAttribute(int most) : ValidationAttribute
{
    public override bool IsValid(object? value) => Encoding.UTF8.GetByteCount(value as string ?? "") <= most;
}

public class Base64TextAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        try { byte[] bytes = Convert.FromBase64String(value as string ?? ""); return bytes.Length < 4; }
        catch (FormatException) { return false; }
    }
}

public class IbanAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value is not string { Length: > 4 } text) return value is null;
        var digits = string.Concat((text[4..] + text[..4]).Select(c => char.IsLetter(c) ? (c - 55).ToString() : c.ToString()));
        return BigInteger.TryParse(digits, out BigInteger number) && number % 97 == 1;
    }
}

public class LuhnAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value is not string text) return true;
        if (!text.All(char.IsAsciiDigit)) return false;
        var sum = text.Reverse().Select((c, i) => (int)char.GetNumericValue(c) * (i % 2 + 1)).Sum(n => n / 10 + n % 10);
        return sum % 10 == 0;
    }
}

public class PlacesAttribute(int most) : ValidationAttribute
{
    public override bool IsValid(object? value) => BitConverter.GetBytes(decimal.GetBits((decimal)value!)[3])[2] <= most;
}

public class ClockTimeAttribute : ValidationAttribute
{
    private static readonly string[] Formats = ["HH:mm", "HH:mm:ss"];

    public override bool IsValid(object? value) =>
        value is null || DateTime.TryParseExact(value.ToString(), Formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out _);
}

public class PastAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is DateTime date && date.ToUniversalTime() <= DateTime.UtcNow;
}

public class TokenAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value is not string text) return true;
        Span<byte> buffer = stackalloc byte[3];
        return Convert.TryFromBase64String(text, buffer, out var written) && written > 0;
    }
}
