using System.ComponentModel.DataAnnotations;
using FluentValidation;
using FluentValidation.AspNetCore;
using Microsoft.AspNetCore.Mvc;

namespace Post;

public record Parcel(string Label, string Remark, [Range(1, 30)] int Weight);

public class ParcelValidator : AbstractValidator<Parcel>
{
    public ParcelValidator()
    {
        RuleFor(x => x.Label).NotEmpty();
        RuleFor(x => x.Remark).MaximumLength(20);
        RuleFor(x => x.Weight).NotEqual(13);
        RuleSet("Express", () => RuleFor(x => x.Weight).LessThan(5));
    }
}

public class Tracking
{
    public string? Code { get; set; }
}

public class TrackingValidator : AbstractValidator<Tracking>
{
    public TrackingValidator() => RuleFor(x => x.Code).NotEmpty().Length(4);
}

[ApiController]
[Route("parcels")]
public class ParcelsController : ControllerBase
{
    [HttpPost]
    public IActionResult Add(Parcel parcel) => Ok();

    [HttpPost("express")]
    public IActionResult AddExpress([CustomizeValidator(RuleSet = "Express")] Parcel parcel) => Ok();

    [HttpGet]
    public IActionResult Track([FromQuery] Tracking tracking) => Ok();
}
