using System.Reflection;

namespace Tasks;

public interface IEndpoint
{
    void MapEndpoint(IEndpointRouteBuilder app);
}

public static class EndpointExtensions
{
    public static IServiceCollection AddEndpoints(this IServiceCollection services, Assembly assembly)
    {
        var types = assembly.GetTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(IEndpoint)));
        foreach (var type in types) services.AddTransient(typeof(IEndpoint), type);
        return services;
    }

    public static WebApplication MapEndpoints(this WebApplication app, RouteGroupBuilder group)
    {
        foreach (var endpoint in app.Services.GetRequiredService<IEnumerable<IEndpoint>>()) endpoint.MapEndpoint(group);
        return app;
    }
}
