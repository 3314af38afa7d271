using System.Text.Json;

namespace ParityHost;

/// <param name="Path">JSON names, dictionary keys and list positions.</param>
public record Error(List<object> Path, string Message);

public record Answer(string Outcome, IEnumerable<Error> Errors) : IResult
{
    public static Answer Of(List<Error> errors) => new(errors.Count == 0 ? "accepted" : "refused", errors);

    public static Answer Threw(Exception exception) =>
        new("threw", [new([], exception.GetBaseException().GetType().Name)]);

    public static Answer Unbound(IEnumerable<List<object>> paths) =>
        new("unbound", paths.Select(path => new Error(path, "")));

    /// <summary>From the paths of a JSON parser, which are in JSON names already.</summary>
    public static Answer Unbound(IEnumerable<string> paths) =>
        Unbound(paths.Select(path => Names.Split(path.StartsWith('$') ? path[1..] : path).ToList()));

    public Task ExecuteAsync(HttpContext context) => context.Response.WriteAsJsonAsync(this, JsonSerializerOptions.Web);
}
