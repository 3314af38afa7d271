// Serves the routes in Endpoints.cs, which is written for each build. It prints its address, and ends when its input is
// closed. Every refusal is the framework's own.
using System.Globalization;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = new CultureInfo("en-US");

var builder = WebApplication.CreateEmptyBuilder(new() { ApplicationName = "App" });
builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
builder.Services.AddLogging().AddControllers();
Endpoints.Add(builder.Services);

var app = builder.Build();
app.MapControllers();
Endpoints.Map(app);
await app.StartAsync();
Console.WriteLine(app.Urls.Single());
await Console.In.ReadToEndAsync();
