#nullable enable
using System;
using System.Linq;
using System.Threading.Tasks;
using FluentValidation;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Shop;

var builder = WebApplication.CreateBuilder(args);
builder.Logging.ClearProviders();
builder.Services.AddControllersWithViews(options => options.Filters.Add(new CountingFilter()));
builder.Services.AddRazorPages();
builder.Services.AddSingleton<Accounts>();
builder.Services.AddScoped<IValidator<Crate>, CrateValidator>();
builder.Services.AddAuthentication("Cookies").AddCookie("Cookies", options => options.LoginPath = "/login");
builder.Services.AddAuthorization();
builder.Services.AddCors(options => options.AddDefaultPolicy(policy =>
    policy.WithOrigins("http://client.test").WithMethods("POST").AllowAnyHeader()));
#if NET10_0_OR_GREATER
builder.Services.AddValidation();
#endif
if (Environment.GetEnvironmentVariable("DRY_RUNS") == "on") builder.Services.AddRulecastDryRun();

var app = builder.Build();
app.UseExceptionHandler("/Home/Error");
app.UseStatusCodePagesWithReExecute("/Home/Error");
app.UsePathBase("/shop");
app.Map("/legacy", branch => branch.Run(context =>
{
    if (context.Request.Method == "POST") Counter.Hit("legacy");
    return Task.CompletedTask;
}));
app.UseRouting();
app.UseCors();
app.UseAuthentication();
app.UseAuthorization();
app.UseAntiforgery();

app.MapControllers();
app.MapDefaultControllerRoute();
app.MapRazorPages();
app.MapPost("/minimal/members", (Member member) => Counter.Hit("minimal"));
app.MapPost("/minimal/members/{id}", (string id, Member member) => Counter.Hit("minimal with id"));
app.MapPost("/minimal/form", ([FromForm] Member member) => Counter.Hit("minimal form"));
app.MapGet("/minimal/search", ([AsParameters] Search search) => Counter.Hit("minimal query"));
app.MapPost("/minimal/private", (Member member) => Counter.Hit("minimal private")).RequireAuthorization();
app.MapPost("/minimal/crates", (Crate crate) => Counter.Hit("minimal crate")).AddEndpointFilter(async (context, next) =>
{
    Counter.Hit("endpoint filter");
    var validator = context.HttpContext.RequestServices.GetRequiredService<IValidator<Crate>>();
    var result = await validator.ValidateAsync(context.GetArgument<Crate>(0));
    return result.IsValid ? await next(context) : Results.ValidationProblem(result.ToDictionary());
});
app.MapPost("/minimal/ping", () => Counter.Hit("minimal without a body"));
app.MapPost("/proxy/members", (Member member) => Counter.Hit("below a catch-all"));
app.Map("/proxy/{**rest}", () => Counter.Hit("catch-all"));
app.MapPost("/hidden/members", (Member member) => Counter.Hit("below a hidden catch-all"));
app.Map(Environment.GetEnvironmentVariable("CATCH_ALL")!, () => Counter.Hit("hidden catch-all"));
app.MapFallback(() => Counter.Hit("fallback"));

app.Map("/login", () => Counter.Hit("login"));
app.MapGet("/test/hits", () => Counter.Take());
app.MapGet("/test/token", (HttpContext context, IAntiforgery antiforgery) => antiforgery.GetAndStoreTokens(context).RequestToken);
app.MapGet("/test/sign-in", (HttpContext context) => context.SignInAsync(new(new System.Security.Claims.ClaimsIdentity("test"))));

await app.StartAsync();
Console.WriteLine(app.Urls.Single());
await Console.In.ReadToEndAsync();

// An application's own types may have the names of the framework's.
public class Endpoint;
public class Validator;
