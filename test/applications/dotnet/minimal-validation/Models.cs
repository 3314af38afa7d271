using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace Tours;

public class Tour
{
    [Required, StringLength(12)] public string? Name { get; set; }
    public string Guide { get; set; } = null!;
    public List<Stop> Stops { get; set; } = [];
}

public class Stop
{
    [Required] public string? Town { get; set; }
}

public record TourSearch([MinLength(2)] string? Town, [Range(1, 30)] int? Days);

public record Booking([Range(1, 8)] int Seats, [EmailAddress] string? Email);

public record Guest([Required] string? Name);

public record GuestRequest(int Id, [FromBody] Guest Guest);

public class Enquiry
{
    [Required, MaxLength(20)] public string? Question { get; set; }
    [Range(1, 8)] public int Seats { get; set; }
}
