#nullable enable
using System;
using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Club;

public interface IRegister { bool Has(object? value); }

public class UnusedAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
        ((IRegister)context.GetService(typeof(IRegister))!).Has(value) ? new("Taken.") : ValidationResult.Success;
}

public class Member
{
    [Required, EmailAddress, Unused] public string? Email { get; set; }
    [MinLength(3)] public string? Name { get; set; }
    [Compare(nameof(Name)), Unused] public string? Alias { get; set; }
    public required int Age { get; set; }
    [Unused] public int Locker { get; set; } = 1;
    public List<Guest> Guests { get; set; } = new();
}

public class Guest
{
    [Unused] public string? Email { get; set; }
    public required Guid Pass { get; set; }
}

public class Renewal
{
    public string? Number { get; set; }
    [Unused] public string? Code { get; set; }
}

public class Portrait
{
    [Unused] public string? Title { get; set; }
    public IFormFile? Photo { get; set; }
}

public class Search
{
    [Unused] public string? Text { get; set; }
}

public class Booking : IValidatableObject
{
    [Required] public string? Court { get; set; }
    [Required] public string? Hour { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (((IRegister)context.GetService(typeof(IRegister))!).Has(this)) yield return new("Booked.");
    }
}

public class Note
{
    [Required] public string? Text { get; set; }
}

[ApiController, Route("api")]
public class ClubController : ControllerBase
{
    [HttpPost("members")] public void Join(Member member) { }
    [HttpPut("clubs/{club:alpha}/renewals/{number}/{year:int?}")] public void Renew(Renewal renewal) { }
    [HttpPost("portraits")] public void Upload([FromForm(Name = "Input")] Portrait portrait) { }
    [HttpGet("search")] public void Find([FromQuery] Search search) { }
    [HttpPost("bookings")] public void Book(Booking booking) { }
    [HttpPost("notes")] public void Write(Note note) { }
}
