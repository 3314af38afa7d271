using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Serialization;

[JsonConverter(typeof(AccountIdConverter))]
public readonly record struct AccountId(Guid Value);

public class AccountIdConverter : JsonConverter<AccountId>
{
    public override AccountId Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) => new(reader.GetGuid());
    public override void Write(Utf8JsonWriter writer, AccountId id, JsonSerializerOptions options) => writer.WriteStringValue(id.Value);
}

[JsonConverter(typeof(SeatConverter))]
public readonly struct Seat
{
    public Seat(int value) => Value = value;
    public int Value { get; }
}

public class SeatConverter : JsonConverter<Seat>
{
    public override Seat Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) { return new Seat(reader.GetInt32()); }
    public override void Write(Utf8JsonWriter writer, Seat seat, JsonSerializerOptions options) => writer.WriteNumberValue(seat.Value);
}

[JsonConverter(typeof(SkuConverter))]
public sealed record Sku(string Text);

public class SkuConverter : JsonConverter<Sku>
{
    public override Sku Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) => new Sku(reader.GetString()!);
    public override void Write(Utf8JsonWriter writer, Sku sku, JsonSerializerOptions options) => writer.WriteStringValue(sku.Text);
}

public class KnownAccountAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is AccountId id && id.Value != Guid.Empty;
}

public class Transfer : IValidatableObject
{
    [KnownAccount] public AccountId From { get; set; }
    public Seat? Seat { get; set; }
    [Required] public Sku? Sku { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Seat?.Value > 9 || (Seat.HasValue && Seat.Value.Value < 1)) yield return new ValidationResult("No such seat.");
        if (Sku!.Text.Length > 3) yield return new ValidationResult("No such article.");
    }
}
