using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace School.Pages;

public record CourseFilter([MaxLength(8)] string? Subject);

public record Course([MinLength(3)] string Title, [Range(0, 5)] int Credits);

public class CoursesModel : PageModel
{
    public IActionResult OnGet(CourseFilter filter) =>
        ModelState.IsValid ? Page() : BadRequest(new ValidationProblemDetails(ModelState));

    public IActionResult OnPostAdd(Course course) => ModelState.IsValid ? RedirectToPage() : Page();

    public IActionResult OnPostDelete(int id) => RedirectToPage();
}
