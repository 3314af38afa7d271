using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace Kilns;

public class Fee
{
    [Range(1, 100)] public decimal Amount { get; set; }
    [Required] public string? Payer { get; set; }
}

public class Firing
{
    [Required, CaptionKey("Kiln.Fields.Glaze")] public string? Glaze { get; set; }
}

public class Batch
{
    [Range(1, 50)] public int? Size { get; set; }
    [Required] public string? Potter { get; set; }
}

[ApiController]
[Route("kilns/[action]")]
public class KilnsController : ControllerBase
{
    [HttpPost]
    public IActionResult Pay([FromForm] Fee fee) => Ok();

    [HttpPost]
    public IActionResult Fire(Firing firing) => Ok();

    [HttpPost]
    public IActionResult Load(Batch batch) => Ok();
}
