using System.Reflection;
using System.Text.Json;

namespace ParityHost;

/// <summary>Calls `MiniValidator.TryValidate`, of the version of MiniValidation that the case's project references.</summary>
public static class MiniValidationProfile
{
    public static Action<WebApplication> Add(Type[] models, Case subject) => app =>
    {
        var folder = Path.GetDirectoryName(subject.Assembly.Location)!;
        var tryValidate = Assembly.LoadFrom(Path.Combine(folder, "MiniValidation.dll"))
            .GetType("MiniValidation.MiniValidator")!
            .GetMethods()
            .Single(method => method.Name == "TryValidate" && method.GetParameters().Length == 2);
        foreach (var model in models)
            app.MapPost(Case.RouteOf(model), (HttpRequest request, Names names, Judge judge) =>
                Validate(tryValidate.MakeGenericMethod(model), model, request, names, judge));
    };

    static async Task<IResult> Validate(MethodInfo tryValidate, Type model, HttpRequest request, Names names, Judge judge)
    {
        object? body;
        try
        {
            body = await JsonSerializer.DeserializeAsync(request.Body, model, names.Json);
        }
        catch (JsonException exception)
        {
            return Answer.Unbound([exception.Path ?? "$"]);
        }
        if (body is null) return Answer.Unbound(["$"]);

        object?[] arguments = [body, null];
        tryValidate.Invoke(null, arguments);
        // It spells an item of some collections `Rows.[0]`.
        var errors = ((IDictionary<string, string[]>)arguments[1]!)
            .Select(entry => KeyValuePair.Create(entry.Key.Replace(".[", "["), entry.Value));
        return await judge.AnswerFor(model, body, errors);
    }
}
