using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Signup;

public enum Plan { Free, Paid }

public class Registration
{
    [Required, MinLength(3), Remote("IsFree", "Users", ErrorMessage = "That name is taken.")]
    public string? UserName { get; set; }

    [Required, DataType(DataType.Password)]
    public string? Password { get; set; }

    [Compare(nameof(Password)), DataType(DataType.Password)]
    public string? Confirm { get; set; }

    [Range(18, 120)]
    public int? Age { get; set; }

    public Plan Plan { get; set; }

    [AllowedValues(true, ErrorMessage = "Accept the terms.")]
    public bool Terms { get; set; }

    public List<Pet> Pets { get; set; } = [new()];
}

public class Pet
{
    [Required]
    public string? Name { get; set; }
}

public class RegisterPage : PageModel
{
    [BindProperty]
    public Registration Input { get; set; } = new();

    public IActionResult OnPost()
    {
        if (Input.Age == 99)
        {
            ModelState.AddModelError("Input.Age", "Our records say otherwise.");
            ModelState.AddModelError("", "Please check your details.");
        }
        return ModelState.IsValid ? Content($"Welcome, {Input.UserName} and {Input.Pets.Count} pets.") : Page();
    }
}

public class UsersController : Controller
{
    public IActionResult IsFree(string userName) => Json(userName != "admin");
}
