using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace School.Areas.Staff.Pages;

public class RoomsModel : PageModel
{
    [BindProperty(SupportsGet = true), StringLength(4)] public string? Building { get; set; }
    [BindProperty, Required, Range(1, 300)] public int? Seats { get; set; }

    public IActionResult OnGet() => ModelState.IsValid ? Page() : BadRequest(new ValidationProblemDetails(ModelState));

    public IActionResult OnPost() => ModelState.IsValid ? RedirectToPage() : Page();
}
