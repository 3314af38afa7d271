#nullable enable
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;

namespace Configured;

/// <summary>rulecast is told none of this: it has to find it here.</summary>
public class Startup
{
    public static void ConfigureServices(IServiceCollection services) =>
        services
            .AddControllers(options =>
            {
                options.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes = true;
                options.ModelMetadataDetailsProviders.Add(new SuppressChildValidationMetadataProvider(typeof(Unchecked)));
            })
            .AddJsonOptions(options =>
            {
                options.JsonSerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
                options.JsonSerializerOptions.NumberHandling = JsonNumberHandling.Strict;
                options.JsonSerializerOptions.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
                options.JsonSerializerOptions.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, false));
            });
}

public enum Status { InProgress, Done }

public class Unchecked
{
    [Required] public string? Name { get; set; }
}

public class Settings
{
    [Required] public string? HTTPServerURL { get; set; }
    [Required] public string? Line1Text { get; set; }
    [Required] public string? Sha256sum { get; set; }
    [Required] public string? Has_Underscore { get; set; }
    public string NotImplicit { get; set; } = null!;
    [Range(1, 5)] public int MaxCount { get; set; } = 1;
    public Status Status { get; set; }
    public Unchecked? Inner { get; set; }
}
