using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace School.Pages.Students;

public enum Year { First, Second }

public class EditModel : PageModel
{
    [BindProperty] public InputModel Input { get; set; } = new();

    [TempData] public string? Status { get; set; }

    public void OnGet(int id) => Input = new InputModel { Name = "A", Year = Year.Second };

    public async Task<IActionResult> OnPostAsync(int id)
    {
        if (!ModelState.IsValid) return Page();
        await Task.Yield();
        return RedirectToPage("/Index");
    }

    public IActionResult OnPostDraft(int id)
    {
        ModelState.Remove("Input.Email");
        if (!ModelState.IsValid) return Page();
        return RedirectToPage("/Index");
    }

    public class InputModel
    {
        [StringLength(12), Display(Name = "Full name")] public string Name { get; set; } = "";
        public Year Year { get; set; }
        [Required, EmailAddress] public string? Email { get; set; }
    }
}
