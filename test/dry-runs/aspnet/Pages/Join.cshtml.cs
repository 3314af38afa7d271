#nullable enable
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Shop.Pages;

public class JoinModel : PageModel
{
    [BindProperty] public Member Input { get; set; } = new();

    public IActionResult OnPost() => ModelState.IsValid ? Content(Counter.Hit("page")) : BadRequest(new ValidationProblemDetails(ModelState));

    public IActionResult OnPostInvite() => ModelState.IsValid ? Content(Counter.Hit("named handler")) : BadRequest(new ValidationProblemDetails(ModelState));
}
