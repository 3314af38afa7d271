using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace Desk;

public enum Board { None, Half }

public class Booking
{
    [Range(1, 6)] public int Guests { get; set; }
    public Board Board { get; set; }
    [EmailAddress] public string? Contact { get; set; }
    public Address? Address { get; set; }
}

public class Address
{
    [StringLength(8)] public string Town { get; set; } = null!;
}

public record Complaint([MinLength(5)] string Text);

public record Visit([Range(1, 9)] int Nights);

[ApiController]
[Route("api/bookings")]
public class BookingsController : ControllerBase
{
    [HttpPost]
    public IActionResult Create(Booking booking) => Ok();

    [HttpPost("complaints")]
    public IActionResult Complain([FromForm] Complaint complaint) => Ok();
}

public class DeskController : Controller
{
    [HttpPost]
    public IActionResult Book(Booking booking) => ModelState.IsValid ? Ok() : ValidationProblem();

    [HttpPost]
    public IActionResult Quote([FromBody] Booking booking) => ModelState.IsValid ? Ok() : ValidationProblem();

    // Without [ApiController], nothing but the action would look at ModelState.
    [HttpPost]
    public IActionResult Log(Visit visit) => Ok();
}
