using System.Text.Json;
using System.Text.Json.Serialization;

namespace Depot;

public static class Switches
{
    public const bool Lenient = true;
    public const bool NumbersAsEnums = !Lenient;
}

public static class ServiceExtensions
{
    public static IServiceCollection AddDepotApi(this IServiceCollection services, bool lenient)
    {
        services
            .AddControllers(options => options.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes = lenient)
            .AddJsonOptions(options => options.JsonSerializerOptions.UseDepotConventions());
        return services;
    }

    // Nothing calls this, so its options do not hold.
    public static IMvcBuilder AddLegacyNames(this IMvcBuilder mvc) =>
        mvc.AddJsonOptions(options => options.JsonSerializerOptions.PropertyNamingPolicy = null);

    static void UseDepotConventions(this JsonSerializerOptions json)
    {
        json.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
        json.Converters.Add(new JsonStringEnumConverter(allowIntegerValues: Switches.NumbersAsEnums));
    }
}
