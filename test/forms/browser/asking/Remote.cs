using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Asking;

public class SignUp
{
    [Remote("Renamed", "Checks", AdditionalFields = "Agreed, Tenant")] public string? Email { get; set; }
    [Remote("by-put", HttpMethod = "PUT")] public string? Code { get; set; }
    [Remote("Free", "Names", "Admin")] public string? Name { get; set; }
    [PageRemote(PageName = "/Lookup", PageHandler = "Check")] public string? Place { get; set; }
    [Remote("Bare", "Checks")] public string? Team { get; set; }
    [Remote("Guarded", "Checks", HttpMethod = "POST", AdditionalFields = "__RequestVerificationToken")] public string? Secret { get; set; }
    public bool Agreed { get; set; }
}

public class SignUpPage : PageModel
{
    [BindProperty] public SignUp Input { get; set; } = new();

    public void OnPost() { }
}

public class LookupPage : PageModel
{
    public IActionResult OnGetCheck() => new JsonResult(Request.Query["Input.Place"] != "taken");
}

public class ChecksController : Controller
{
    [ActionName("Renamed"), HttpGet("checks/renamed-route")]
    public IActionResult Other([Bind(Prefix = "Input.Email")] string email, [Bind(Prefix = "Input.Tenant")] string? tenant) =>
        Json(tenant != "north" ? "Unknown tenant." : email != "taken");

    [HttpPut("checks/put", Name = "by-put")]
    public IActionResult Put([Bind(Prefix = "Input.Code")] string code) => Json(code != "taken");

    public IActionResult Bare(string team) => Json(team != "taken");

    [HttpPost, ValidateAntiForgeryToken]
    public IActionResult Guarded(string secret) => Json(secret != "taken");
}

[Area("Admin")]
public class NamesController : Controller
{
    public IActionResult Free([FromQuery(Name = "Input.Name")] string name) => Json(name != "taken");
}
