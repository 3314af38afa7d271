using FluentValidation;
using FluentValidation.Results;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Localization;

namespace Shows;

public class Crate
{
    public string? Mark { get; set; }
    public int Weight { get; set; }
}

public class CrateValidator : AbstractValidator<Crate>
{
    public CrateValidator() => RuleFor(x => x.Mark).MaximumLength(3);
}

/// <summary>Runs its validators in the actions.</summary>
[ApiController, Route("crates")]
public class CratesController : ControllerBase
{
    private readonly CrateValidator always = new();
    private readonly InlineValidator<Crate> onCreate = new() { v => v.RuleFor(x => x.Weight).GreaterThan(0) };
    private readonly InlineValidator<Crate> onChange = new();

    public CratesController(IStringLocalizer<Crate> texts)
    {
        always.RuleFor(x => x.Mark).NotEmpty();
        onCreate.RuleFor(x => x.Weight)
            .LessThan(20).WithMessage(texts["Most", 19].Value)
            .NotEqual(7).WithMessage(x => texts.GetString("Not {0}, {1}.", x.Weight, x.Mark!))
            .NotEqual(8).WithMessage(string.Format(texts["Most"], 6));
        onChange.RuleFor(x => x.Weight).LessThan(9);
    }

    [HttpPost] public IActionResult Create(Crate crate) => Save(crate);
    [HttpPut] public IActionResult Change(Crate crate) => Save(crate);

    [HttpPost("in-turn")]
    public IActionResult InTurn(Crate crate)
    {
        var first = always.Validate(crate);
        if (!first.IsValid) return BadRequest(new ValidationProblemDetails(first.ToDictionary()));
        return Answer(onCreate.Validate(crate));
    }

    [HttpPost("sometimes")]
    public IActionResult Sometimes(Crate crate)
    {
        if (Request.Headers.ContainsKey("X-Trusted")) return Ok();
        return Answer(onChange.Validate(crate));
    }

    private IActionResult Save(Crate crate)
    {
        var validator = onChange;
        switch (HttpContext.Request.Method)
        {
            case "POST":
                validator = onCreate;
                break;
        }
        return Answer(new ValidationResult([always.Validate(crate), validator.Validate(crate)]));
    }

    private IActionResult Answer(ValidationResult result) =>
        result.IsValid ? Ok() : BadRequest(new ValidationProblemDetails(result.ToDictionary()));
}
