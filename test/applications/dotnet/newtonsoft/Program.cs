using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddControllers()
    .AddNewtonsoftJson(options => options.SerializerSettings.Converters.Add(new StringEnumConverter()));
builder.Services.AddValidation();

var app = builder.Build();

app.MapControllers();
// Minimal APIs keep System.Text.Json, whatever the controllers use.
app.MapPost("/refuellings", (Refuelling refuelling) => Results.Ok());

app.Run();

public enum Fuel { Petrol, Diesel }

public class Van
{
    [JsonProperty("plate"), StringLength(8)] public string Registration { get; set; } = null!;
    public Fuel Fuel { get; set; }
    [Range(1, 9)] public int Seats { get; set; }
}

public record Refuelling(Fuel Fuel, [Range(1, 90)] int Litres, string? Station);

[ApiController]
[Route("[controller]")]
public class VansController : ControllerBase
{
    [HttpPost]
    public IActionResult Add(Van van) => Ok();
}
