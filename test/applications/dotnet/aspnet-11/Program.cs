using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddControllers();
builder.Services.AddValidation();

var app = builder.Build();

app.MapControllers();
app.MapPost("/walks", (Walk walk) => Results.Ok());

app.Run();

public class Dog
{
    [StringLength(10)] public string Name { get; set; } = null!;
    [Range(0, 25)] public int Age { get; set; }
}

public class Walk
{
    [Range(5, 120)] public int Minutes { get; set; }
    public string Walker { get; set; } = null!;
    public Stop[] Stops { get; set; } = [];
}

public record Stop([Required] string? Park);

[ApiController]
[Route("[controller]")]
public class DogsController : ControllerBase
{
    [HttpPost]
    public IActionResult Post(Dog dog) => Ok();
}
