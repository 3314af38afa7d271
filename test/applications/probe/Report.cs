using System.Reflection;
using System.Text.Json;
using ParityHost;

namespace Probe;

/// <summary>What the probe tells the harness: one line of JSON.</summary>
public static class Report
{
    static readonly TextWriter Output = Console.Out;

    /// <summary>Keeps the application's own log out of the report.</summary>
    public static void ReserveOutput()
    {
        Output.Flush();
        Console.SetOut(TextWriter.Null);
    }

    public static void Write(object report) =>
        Output.WriteLine(JsonSerializer.Serialize(report, new JsonSerializerOptions(JsonSerializerDefaults.Web)));

    public static object Describe(Type model, Func<MemberInfo, Type, string?> nameOf)
    {
        // An application chooses its own validators, so the literals of its source stand in for their bounds.
        var describer = new Describer(nameOf, (_, _) => []);
        return new { Id = model.ToString(), Type = describer.Describe(model), describer.Objects };
    }
}
