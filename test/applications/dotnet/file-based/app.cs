#:sdk Microsoft.NET.Sdk.Web
#:property Nullable=disable
#:property PublishAot=false

using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddControllers();

var app = builder.Build();

app.MapControllers();

app.Run();

public class Order
{
    public string Name { get; set; }
    [MaxLength(30)] public string Note { get; set; }
    [Range(1, 9)] public int Count { get; set; }
}

[ApiController]
public class OrdersController : ControllerBase
{
    [HttpPost("/orders")]
    public IActionResult Post(Order order) => Ok();
}
