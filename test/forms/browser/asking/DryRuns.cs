using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Asking;

/// <summary>Stands for a database, and counts the actions that have run.</summary>
public class Register
{
    public int Saved;

    public bool Has(object? value) => value is "taken";
}

public class UnusedAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
        context.GetRequiredService<Register>().Has(value) ? new("That one is taken.") : ValidationResult.Success;
}

public class Member
{
    [Required, Unused] public string? Login { get; set; }
    [Required] public string? Town { get; set; }
    public int Age { get; set; }
}

public class JoinPage(Register register) : PageModel
{
    [BindProperty] public Member Input { get; set; } = new();

    public IActionResult OnPostJoin() => ModelState.IsValid ? Content($"Saved {++register.Saved}.") : Page();
}

public class Party
{
    public required DateOnly Day { get; set; }
    public required int Size { get; set; }
    public required List<Guest> Guests { get; set; }
}

public class Guest
{
    [Unused] public string? Login { get; set; }
    public required Guid Pass { get; set; }
}

[ApiController]
public class PartiesController(Register register) : ControllerBase
{
    [HttpPut("api/clubs/{club}/party")] public int Save(string club, Party party) => ++register.Saved;
}
