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
    var names = app.Services.GetRequiredService<Names>();
    var validators = app.Services.GetRequiredService<Validators>();
    foreach (var model in group)
    {
        var describer = new Describer(names.Of, validators.RulesOn);
        served.Add(new
        {
            Name = Case.NameOf(model),
            Id = model.FullName,
            Origin = app.Urls.Single(),
            Route = Case.RouteOf(model),
            Type = describer.Describe(model),
            describer.Objects,
        });
    }
}

Console.WriteLine(JsonSerializer.Serialize(served, JsonSerializerOptions.Web));
await Console.In.ReadToEndAsync();
