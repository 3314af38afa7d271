#nullable enable
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.Extensions.DependencyInjection;

public class Startup
{
    public static void ConfigureServices(IServiceCollection services) =>
        services
            .AddControllers(options => options.ModelMetadataDetailsProviders.Add(new SystemTextJsonValidationMetadataProvider()))
            .AddJsonOptions(options => options.JsonSerializerOptions.PropertyNameCaseInsensitive = false);
}

public class Labelled
{
    [Required] public string? FirstName { get; set; }
    [Required, JsonPropertyName("last_name")] public string? LastName { get; set; }
    [Required, Display(Name = "Shown")] public string? Title { get; set; }
    [Required, Display(Name = "Not shown"), JsonPropertyName("post_code")] public string? PostCode { get; set; }
}
