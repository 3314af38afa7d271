using System.Text.Json.Serialization;
using Contracts;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddControllers()
    .AddJsonOptions(options => options.JsonSerializerOptions.Converters.Add(new JsonStringEnumConverter()));

var app = builder.Build();

app.MapControllers();

app.Run();

public record Basket(string Owner, Wrap Wrap);

[ApiController]
[Route("store")]
public class StoreController : ControllerBase
{
    [HttpPost("baskets")]
    public IActionResult Open(Basket basket) => Ok();

    [HttpPost("gifts")]
    public IActionResult Buy(Gift gift) => Ok();
}
