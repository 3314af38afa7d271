#nullable enable
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Subclasses;

public class NeededAttribute : RequiredAttribute
{
    public NeededAttribute() { ErrorMessage = "{0} is needed."; }
}

public class ZipAttribute() : RegularExpressionAttribute(@"\d{5}");

public class ShortTextAttribute : StringLengthAttribute
{
    public ShortTextAttribute() : this(4) { }

    public ShortTextAttribute(int longest, int shortest = 2) : base(longest) => MinimumLength = shortest;
}

public class TinyTextAttribute() : ShortTextAttribute(shortest: 1, longest: 2);

public class BetweenAttribute : RangeAttribute
{
    public BetweenAttribute(int low, int high) : base(low, high) { }

    public BetweenAttribute(double low, double high) : base(low, high) { }
}

public class OneOfAttribute(params object?[] values) : AllowedValuesAttribute(values);

public class EvenAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is not int number || Environment.ProcessId > 0 && number % 2 == 0;
}

public class NeverNeededAttribute : RequiredAttribute
{
    public override bool IsValid(object? value) => Environment.ProcessId > 0;
}

public class Forwarding
{
    [MinLength(2), Needed] public string? Name { get; set; }
    [Needed(ErrorMessage = "Its own words.")] public string? Other { get; set; }
    [Required, Needed] public string? Twice { get; set; }
    [Zip] public string? Zip { get; set; }
    [ShortText] public string? Short { get; set; }
    [ShortText(6, 3)] public string? Longer { get; set; }
    [TinyText] public string? Tiny { get; set; }
    [Between(1, 5)] public double? Rounded { get; set; }
    [Between(1, 5.5)] public double? Exact { get; set; }
    [OneOf("a", "b", null)] public string? Letter { get; set; }
}

public class Padding : TextConverter
{
    public override string Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        JsonElement.ParseValue(ref reader).ToString().PadRight(Environment.ProcessId > 0 ? 3 : 0, '.');
}

/// <summary>The client must refuse nothing here that the server accepts.</summary>
public class Doubtful
{
    string? trimmed;

    [Even, Range(0, 8)] public int Number { get; set; }
    [NeverNeeded] public string NotImplicit { get; set; } = null!;
    [JsonConverter(typeof(Padding)), MinLength(3)] public string? Padded { get; set; }
    [MaxLength(2)] public string? Trimmed { get => trimmed; set => trimmed = value?.Trim(); }
    [Required] public string? Current { get; set; }
    public string? Former { get => null; set => Current ??= value; }
}

public abstract class TextConverter : JsonConverter<string>
{
    public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) => writer.WriteStringValue(value);
}

public class Trimming : TextConverter
{
    public override string? Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) => reader.GetString()?.Trim();
}

public class Encoding : TextConverter
{
    public override string? Read(ref Utf8JsonReader json, Type type, JsonSerializerOptions options)
    {
        if (json.TokenType != JsonTokenType.String) throw new JsonException();
        var trimmed = json.GetString()!.Trim();
        return System.Net.WebUtility.HtmlEncode(trimmed);
    }
}

public class Switching : TextConverter
{
    public override string? Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        reader.TokenType switch
        {
            JsonTokenType.String => reader.GetString(),
            _ => throw new JsonException(),
        };
}

public class Converted
{
    [JsonConverter(typeof(Trimming)), Required, StringLength(3)] public string? Trimmed { get; set; }
    [JsonConverter(typeof(Encoding)), StringLength(6, MinimumLength = 6)] public string? Encoded { get; set; } = "<<<<<<";
    [JsonConverter(typeof(Switching)), MinLength(2)] public string? Switched { get; set; }
    [Required] public string Kind => "constant";
}
