using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.RateLimiting;

namespace School.Pages;

[IgnoreAntiforgeryToken, DisableRateLimiting]
public class QuizModel : PageModel
{
    [BindProperty, Required] public string? Answer { get; set; }
    [BindProperty, Range(1, 5)] public int Confidence { get; set; }
    public string Question { get; set; } = null!;
    public List<SelectListItem> Choices { get; set; } = [];

    public void OnGet() => Question = "Which colour is the sky?";

    public IActionResult OnPost() => ModelState.IsValid ? RedirectToPage("Index") : Page();
}
