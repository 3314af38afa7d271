using System.Text.Json.Serialization;
using FluentValidation;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.Shop;

var builder = WebApplication.CreateBuilder(args);
builder.Logging.ClearProviders();
var usesMvc = builder.Configuration["ROUTING"] == "UseMvc";
builder.Services.AddControllersWithViews(options => options.EnableEndpointRouting = !usesMvc).AddJsonOptions(options =>
{
    options.JsonSerializerOptions.Converters.Add(new JsonStringEnumConverter());
});
builder.Services.AddAuthentication(CookieAuthenticationDefaults.AuthenticationScheme).AddCookie();
builder.Services.AddScoped<IValidator<Review>, ReviewValidator>();
builder.Services.AddSingleton<Register>();
builder.Services.AddRulecastDryRun();

var app = builder.Build();
app.UseWhen(context => context.Request.Path.StartsWithSegments("/secure"), secure => secure.UseHttpsRedirection());
app.UseAuthentication();
app.UseAuthorization();
if (usesMvc) app.UseMvc();
else app.MapControllers();
app.MapGet("/runs", () => Counted.Runs);

await app.StartAsync();
Console.WriteLine(app.Urls.Single());
Console.In.ReadToEnd();
