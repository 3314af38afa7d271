using Microsoft.AspNetCore.Mvc;
using Shop.Models;

namespace Shop.Controllers;

[AutoValidateAntiforgeryToken]
public class AccountController : Controller
{
    public IActionResult Join([FromForm] Account account) => ModelState.IsValid ? Redirect("/") : View("Errors");

    [HttpPost, ActionName("Rename")]
    public IActionResult RenameConfirmed(Account account)
    {
        ModelState.Remove(nameof(Account.Passphrase));
        return ModelState.IsValid ? Redirect("/") : View("Errors");
    }
}
