using System.ComponentModel.DataAnnotations;
using Contracts;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddControllers(options => options.SuppressImplicitRequiredAttributeForNonNullableReferenceTypes = true);

var app = builder.Build();

app.MapControllers();

app.Run();

public record Notice([Required] string? Text, string Author, Wrap Wrap);

[ApiController]
[Route("office")]
public class OfficeController : ControllerBase
{
    [HttpPost("notices")]
    public IActionResult Post(Notice notice) => Ok();

    [HttpPost("gifts")]
    public IActionResult Register(Gift gift) => Ok();
}
