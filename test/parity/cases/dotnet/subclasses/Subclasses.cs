#nullable enable
using System.ComponentModel.DataAnnotations;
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
    [Zip] public string? Zip { get; set; }
    [ShortText] public string? Short { get; set; }
    [ShortText(6, 3)] public string? Longer { get; set; }
    [TinyText] public string? Tiny { get; set; }
    [Between(1, 5)] public double? Rounded { get; set; }
    [Between(1, 5.5)] public double? Exact { get; set; }
    [OneOf("a", "b", null)] public string? Letter { get; set; }
}

public class Padding : JsonConverter<string>
{
    public override string Read(ref System.Text.Json.Utf8JsonReader reader, Type type, System.Text.Json.JsonSerializerOptions options) =>
        System.Text.Json.JsonElement.ParseValue(ref reader).ToString().PadRight(Environment.ProcessId > 0 ? 3 : 0, '.');

    public override void Write(System.Text.Json.Utf8JsonWriter writer, string value, System.Text.Json.JsonSerializerOptions options) =>
        writer.WriteStringValue(value);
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
