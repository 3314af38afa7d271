using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

var builder = WebApplication.CreateSlimBuilder(args);

builder.Services.AddValidation();
builder.Services.ConfigureHttpJsonOptions(options =>
{
    options.SerializerOptions.TypeInfoResolverChain.Insert(0, WireContext.Default);
});

var app = builder.Build();

var paints = app.MapGroup("/paints");
paints.MapPost("/", (Paint paint) => Results.Ok());
paints.MapPost("/search", (Paging paging) => Results.Ok());

app.Run();

public enum Tone { Red, Blue }

public record Paint(Tone Tone, [Required] string? ShadeName);

public class Paging
{
    [Range(1, 100)] public int Size { get; init; } = 20;
    [Range(1, 9)] public int Page { get; set; } = 1;
}

[JsonSourceGenerationOptions(UseStringEnumConverter = true, PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(Paint))]
[JsonSerializable(typeof(Paging))]
internal partial class WireContext : JsonSerializerContext;
