using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddControllers();

var app = builder.Build();

app.MapControllers();
app.MapPost("/folders", (Folder folder) => Results.Ok());

app.Run();

public class Upload
{
    [Length(2, 12)] public string Name { get; set; } = null!;
    [Base64String] public string? Content { get; set; }
}

public record Folder([MaxLength(5)] string? Name, string Owner);

[ApiController]
[Route("[controller]")]
public class UploadsController : ControllerBase
{
    [HttpPost]
    public IActionResult Post(Upload upload) => Ok();
}
