using Microsoft.AspNetCore.Mvc;
using Shop.Models;

namespace Shop.Areas.Admin.Controllers;

[Area("Admin")]
[Route("[area]/catalogue/[action]")]
public class CatalogueController : Controller
{
    [HttpPost]
    public IActionResult Add(Product product) => ModelState.IsValid ? Redirect("/") : View("Errors");
}

[Area("Admin")]
public class ProductsController : Controller
{
    [HttpPost]
    [ValidateAntiForgeryToken]
    public IActionResult Create([Bind("Title,Stock")] Product product) => ModelState.IsValid ? Redirect("/") : View("Errors");

    [HttpPost]
    public IActionResult Restock([Bind(nameof(Product.Stock))] Product product) =>
        ModelState.IsValid ? Redirect("/") : View("Errors");
}
