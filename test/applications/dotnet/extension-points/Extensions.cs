using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;

namespace Kilns;

/// <summary>Takes a comma or a point as the decimal separator.</summary>
public class MoneyBinder : IModelBinderProvider, IModelBinder
{
    public IModelBinder? GetBinder(ModelBinderProviderContext context) =>
        context.Metadata.UnderlyingOrModelType == typeof(decimal) ? this : null;

    public Task BindModelAsync(ModelBindingContext context)
    {
        var text = context.ValueProvider.GetValue(context.ModelName).FirstValue?.Replace(",", ".");
        if (decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var amount))
            context.Result = ModelBindingResult.Success(amount);
        return Task.CompletedTask;
    }
}

public class CaptionKeyAttribute(string key) : DisplayNameAttribute(key);

public class CaptionProvider : IDisplayMetadataProvider
{
    readonly Dictionary<string, string> captions = new() { ["Kiln.Fields.Glaze"] = "Glaze colour" };

    public void CreateDisplayMetadata(DisplayMetadataProviderContext context)
    {
        if (context.Attributes.OfType<CaptionKeyAttribute>().FirstOrDefault() is { } caption)
            context.DisplayMetadata.DisplayName = () => captions[caption.DisplayName];
    }
}

public class BlankIsNullFactory : JsonConverterFactory
{
    public override bool CanConvert(Type type) => Nullable.GetUnderlyingType(type) is not null;

    public override JsonConverter CreateConverter(Type type, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(typeof(BlankIsNull<>).MakeGenericType(type.GenericTypeArguments))!;
}

public class BlankIsNull<T> : JsonConverter<T?> where T : struct
{
    public override T? Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.String && reader.GetString() == ""
            ? null
            : JsonSerializer.Deserialize<T>(ref reader, options);

    public override void Write(Utf8JsonWriter writer, T? value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value!.Value, options);
}
