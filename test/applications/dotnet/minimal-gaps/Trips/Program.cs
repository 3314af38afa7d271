using System.ComponentModel.DataAnnotations;
using Tickets;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddValidation();

var app = builder.Build();

app.MapTickets();
app.MapPost("/refunds", (Refund refund) => Results.Ok());
app.MapPost("/notes", (Note note) => Results.Ok());
app.MapPost("/trips", (Trip trip) => Results.Ok());
app.MapPost("/reviews", (Review review) => Results.Ok());

var imports = app.MapGroup("/imports").DisableValidation();
imports.MapPost("/refunds", (Refund refund) => Results.Ok());

app.Run();

record Note([Required] string? Text);

public class Trip
{
    [Required, MinLength(1)] public Halt[] Halts { get; set; } = [];
}

public class Halt
{
    [Required] public string? Town { get; set; }
}

public abstract record Rated(int Stars);

public record Review([Range(1, 5)] int Stars, [Required] string? Text) : Rated(Stars);
