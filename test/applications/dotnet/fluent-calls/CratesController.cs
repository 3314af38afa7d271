using System.Security.Claims;
using FluentValidation;
using FluentValidation.Results;
using Microsoft.AspNetCore.Mvc;

namespace Crates;

[ApiController]
[Route("crates")]
public class CratesController : ControllerBase
{
    private readonly IValidator<Crate> _validator;

    public CratesController(IValidator<Crate> validator)
    {
        _validator = validator;
    }

    [HttpPost]
    public async Task<IActionResult> Create(Crate crate) => Answer(await _validator.ValidateAsync(crate));

    [HttpPost("weighings")]
    public IActionResult Weigh(Crate crate) => Answer(_validator.Validate(crate, options => options.IncludeRuleSets("Weigh")));

    [HttpPost("shipments")]
    public IActionResult Ship(Crate crate)
    {
        var result = _validator.Validate(crate, options => options.IncludeRuleSets("Ship").IncludeRulesNotInRuleSet());
        return Answer(result);
    }

    [HttpPut("{id}")]
    public IActionResult Rename(int id, RenameCrate command)
    {
        command.Id = id;
        command.Clerk = User.FindFirstValue(ClaimTypes.Name) ?? "guest";
        return Answer(new RenameCrateValidator().Validate(command));
    }

    private IActionResult Answer(ValidationResult result) =>
        result.IsValid ? Ok() : ValidationProblem(new ValidationProblemDetails(result.ToDictionary()));
}
