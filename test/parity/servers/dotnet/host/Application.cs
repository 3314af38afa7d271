using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Newtonsoft.Json.Converters;
using Newtonsoft.Json.Serialization;

namespace ParityHost;

/// <summary>Sets ASP.NET Core up as the case says, and otherwise leaves its defaults alone.</summary>
public static class Application
{
    public static WebApplication Build(Case subject, Type[] models, Coverage coverage, bool implicitRequired)
    {
        var (profile, options) = (subject.Settings.Profile, subject.Settings.Options);
        var builder = WebApplication.CreateEmptyBuilder(new() { ApplicationName = subject.Assembly.GetName().Name });
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var services = builder.Services.AddLogging().AddLocalization().AddSingleton(subject).AddSingleton(coverage)
            .AddSingleton<Names>().AddSingleton<Validators>().AddSingleton<Judge>();

        var suppress = !(implicitRequired && options.ImplicitRequired);
        var mvc = services.AddControllers(mvcOptions =>
            mvcOptions.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes = suppress);
        mvc.AddJsonOptions(json => Configure(json.JsonSerializerOptions, options));
        services.ConfigureHttpJsonOptions(json => Configure(json.SerializerOptions, options));
        if (options.Newtonsoft) mvc.AddNewtonsoftJson(json => Configure(json.SerializerSettings, options));
        subject.Configure(services);

        Action<WebApplication> map = profile switch
        {
            "api" => MvcProfile.Add(mvc, typeof(JsonController<>), models),
            "form" => MvcProfile.Add(mvc, typeof(FormController<>), models),
            "minimal" => MinimalProfile.Add(services, subject),
            "validator" => ValidatorProfile.Add(models),
            "miniValidation" => MiniValidationProfile.Add(models, subject),
            _ => throw new ArgumentException($"There is no profile \"{profile}\"."),
        };

        var app = builder.Build();
        app.Use(AnswerExceptions);
        app.MapGet("/coverage", () => Results.Json(coverage.Tallies, JsonSerializerOptions.Web));
        map(app);
        return app;
    }

    static async Task AnswerExceptions(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (BadHttpRequestException refusal)
        {
            await Answer.Unbound([(refusal.InnerException as JsonException)?.Path ?? "$"]).ExecuteAsync(context);
        }
        catch (Exception exception)
        {
            await Answer.Threw(exception).ExecuteAsync(context);
        }
    }

    static void Configure(JsonSerializerOptions json, Options options)
    {
        json.PropertyNamingPolicy = options.Naming switch
        {
            "camelCase" => JsonNamingPolicy.CamelCase,
            "snakeCaseLower" => JsonNamingPolicy.SnakeCaseLower,
            "snakeCaseUpper" => JsonNamingPolicy.SnakeCaseUpper,
            "kebabCaseLower" => JsonNamingPolicy.KebabCaseLower,
            "kebabCaseUpper" => JsonNamingPolicy.KebabCaseUpper,
            "none" => null,
            _ => throw new ArgumentException($"There is no naming \"{options.Naming}\"."),
        };
        if (options.StringEnums) json.Converters.Add(new JsonStringEnumConverter());
    }

    static void Configure(Newtonsoft.Json.JsonSerializerSettings json, Options options)
    {
        ((DefaultContractResolver)json.ContractResolver!).NamingStrategy = options.Naming switch
        {
            "camelCase" => new CamelCaseNamingStrategy(),
            "snakeCaseLower" => new SnakeCaseNamingStrategy(),
            "kebabCaseLower" => new KebabCaseNamingStrategy(),
            "none" => null,
            _ => throw new ArgumentException($"Newtonsoft has no naming \"{options.Naming}\"."),
        };
        if (options.StringEnums) json.Converters.Add(new StringEnumConverter());
    }
}
