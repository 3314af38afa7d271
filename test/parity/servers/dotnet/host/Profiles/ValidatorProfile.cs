using System.ComponentModel.DataAnnotations;
using System.Text.Json;

namespace ParityHost;

/// <summary>Validates as Blazor, WPF and WinForms do, once the JSON has been made an object.</summary>
public static class ValidatorProfile
{
    public static Action<WebApplication> Add(Type[] models) => app =>
    {
        foreach (var model in models)
            app.MapPost(Case.RouteOf(model), (HttpRequest request, Names names, Judge judge) =>
                Validate(model, request, names, judge));
    };

    static async Task<IResult> Validate(Type model, HttpRequest request, Names names, Judge judge)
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

        var results = new List<ValidationResult>();
        var context = new ValidationContext(body, request.HttpContext.RequestServices, items: null);
        Validator.TryValidateObject(body, context, results, validateAllProperties: true);
        var errors =
            from result in results
            from member in result.MemberNames.DefaultIfEmpty("")
            select KeyValuePair.Create(member, new[] { result.ErrorMessage ?? "" });
        return await judge.AnswerFor(model, body, errors);
    }
}
