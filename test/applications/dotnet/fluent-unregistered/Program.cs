using System.ComponentModel.DataAnnotations;
using FluentValidation;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddControllers();

var app = builder.Build();

app.MapControllers();

app.Run();

public class Kite
{
    public string Maker { get; set; } = null!;
    public string? Tail { get; set; }
    [Range(1, 4)] public int Lines { get; set; }
}

// Nothing registers, injects or constructs it.
public class KiteValidator : AbstractValidator<Kite>
{
    public KiteValidator() => RuleFor(x => x.Tail).NotEmpty();
}

[ApiController]
public class KitesController : ControllerBase
{
    [HttpPost("/kites")]
    public IActionResult Save(Kite kite) => Ok();
}
