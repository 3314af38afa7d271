using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.DependencyInjection;
using Shop.Wording;

namespace Shop;

public class Startup
{
    public void ConfigureServices(IServiceCollection services) =>
        services.AddControllers().AddDataAnnotationsLocalization(options =>
            options.DataAnnotationLocalizerProvider = (type, factory) => factory.Create(typeof(Shared)));
}

public record Trip(
    [Display(Name = "Town"), Required(ErrorMessage = "Blank"), MaxLength(4, ErrorMessage = "Length")] string? Town,
    [Range(0.25, 9.75, ErrorMessage = "Rate")] double? Rate,
    [RegularExpression("[a-z]+", ErrorMessage = "No resource has {0}.")] string? Code);
