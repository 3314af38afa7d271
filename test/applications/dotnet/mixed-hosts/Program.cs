using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddControllers()
    .AddJsonOptions(options => options.JsonSerializerOptions.Converters.Add(new JsonStringEnumConverter()));
builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.NumberHandling = JsonNumberHandling.Strict);
builder.Services.AddValidation();

var app = builder.Build();

app.MapControllers();
app.MapPost("/kiosk/drinks", (Drink drink) => Results.Ok());
app.MapPost("/kiosk/tips", (Tip tip) => Results.Ok());

app.Run();

public enum Size { Small, Large }

public class Drink
{
    [StringLength(10)] public string Name { get; set; } = null!;
    public Size Size { get; set; }
    [Range(0, 3)] public int Sugars { get; set; }
}

public record Tip([Range(1, 20)] int Amount, string Waiter);

[ApiController]
[Route("counter/drinks")]
public class DrinksController : ControllerBase
{
    [HttpPost]
    public IActionResult Order(Drink drink) => Ok();
}
