using System.ComponentModel.DataAnnotations;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddRazorComponents();
builder.Services.AddValidation();

var app = builder.Build();

app.UseAntiforgery();
app.MapRazorComponents<Museum.Components.Visit>();
app.MapPost("/badges", (Badge badge) => Results.Ok());

app.Run();

public record Badge([Required] string? Holder);
