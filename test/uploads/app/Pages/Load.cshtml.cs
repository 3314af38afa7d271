using Microsoft.AspNetCore.Mvc.RazorPages;

[IgnoreAntiforgeryToken]
public class LoadModel : PageModel
{
    [BindProperty] public Load Input { get; set; } = new();

    public IActionResult OnPost()
    {
        if (!ModelState.IsValid) return BadRequest(new ValidationProblemDetails(ModelState));
        return new OkObjectResult(new { bound = new { Input.Kilos, Input.Metres, Input.Note } });
    }
}
