using System.ComponentModel.DataAnnotations;
using FluentValidation;
using Microsoft.AspNetCore.Mvc;

namespace Clinic;

public record Visit([MaxLength(8)] string Patient, [Range(5, 60)] int Minutes);

public record Referral(string Ward, int Urgency);

public class ReferralValidator : AbstractValidator<Referral>
{
    public ReferralValidator()
    {
        RuleFor(x => x.Ward).NotEmpty();
        RuleFor(x => x.Urgency).InclusiveBetween(1, 3);
    }
}

public class Prescription
{
    [Required] public string? Doctor { get; set; }
    [Required, MinLength(3)] public string? Drug { get; set; }
}

[Route("visits")]
public class VisitsController : ControllerBase
{
    [HttpPost, ValidateModel]
    public IActionResult Book(Visit visit) => Ok();

    [AcceptVerbs("PUT", "PATCH", Route = "{id}")]
    public IActionResult Move(int id, Visit visit) => ModelState.IsValid ? Ok() : ValidationProblem();

    [HttpPost("referrals"), ValidateModel]
    public IActionResult Refer(Referral referral) => Ok();

    [HttpPost("prescriptions")]
    public IActionResult Prescribe(Prescription? prescription, [FromHeader(Name = "X-Doctor")] string doctor)
    {
        if (prescription is null) return BadRequest();
        prescription.Doctor = doctor;
        ModelState.Clear();
        return TryValidateModel(prescription) ? Ok() : ValidationProblem();
    }
}
