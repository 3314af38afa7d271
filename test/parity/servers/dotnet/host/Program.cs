// Serves the models of one case on loopback. Its first line of output describes them and says where each is served;
// it ends when its input is closed, so that it cannot outlive the harness.
using System.Globalization;
using System.Text.Json;
using ParityHost;

var settings = JsonSerializer.Deserialize<Settings>(args[0], JsonSerializerOptions.Web)!;
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = new CultureInfo(settings.Culture);

var subject = new Case(settings);
var served = new List<object>();
var coverage = new Coverage();

// Implicit required is set for a whole application, and does not apply to a model that has a validator.
foreach (var group in subject.Models.GroupBy(subject.HasValidator))
{
    var app = Application.Build(subject, [.. group], coverage, implicitRequired: !group.Key);
    await app.StartAsync();
    foreach (var model in group)
        served.Add(app.Services.GetRequiredService<Describer>().Model(model, app.Urls.Single()));
}

Console.WriteLine(JsonSerializer.Serialize(served, JsonSerializerOptions.Web));
await Console.In.ReadToEndAsync();
