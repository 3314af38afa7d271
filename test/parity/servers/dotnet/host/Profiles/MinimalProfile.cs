using System.Reflection;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Metadata;

namespace ParityHost;

/// <summary>
/// Minimal APIs validate only what a source generator has seen, so their endpoints are compiled for each case, once
/// a first run without any has named the models. This class takes the place of the service that writes their errors.
/// </summary>
public class MinimalProfile(Names names, Judge judge) : IProblemDetailsService
{
    public static Action<WebApplication> Add(IServiceCollection services, Case subject)
    {
        if (subject.Settings.Endpoints is not { } path) return _ => { };
        var endpoints = Assembly.LoadFrom(path).GetType("Endpoints")!;
        endpoints.GetMethod("Add")!.Invoke(null, [services]);
        services.AddSingleton<MinimalProfile>().AddSingleton<IProblemDetailsService, MinimalProfile>();
        services.Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true);
        return app =>
        {
            app.Use((context, next) =>
            {
                context.Request.EnableBuffering();
                return next(context);
            });
            var profile = app.Services.GetRequiredService<MinimalProfile>();
            Func<HttpContext, Task> accept = context => profile.Respond(context, []);
            endpoints.GetMethod("Map")!.Invoke(null, [app, accept]);
        };
    }

    public ValueTask WriteAsync(ProblemDetailsContext context) =>
        new(Respond(context.HttpContext, ((HttpValidationProblemDetails)context.ProblemDetails).Errors));

    async Task Respond(HttpContext context, IEnumerable<KeyValuePair<string, string[]>> errors)
    {
        var model = context.GetEndpoint()!.Metadata.GetRequiredMetadata<IAcceptsMetadata>().RequestType!;
        context.Request.Body.Position = 0;
        var body = await JsonSerializer.DeserializeAsync(context.Request.Body, model, names.Json);
        await (await judge.AnswerFor(model, body!, errors)).ExecuteAsync(context);
    }
}
