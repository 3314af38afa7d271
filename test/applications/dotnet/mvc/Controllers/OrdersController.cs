using Microsoft.AspNetCore.Mvc;
using Shop.Models;

namespace Shop.Controllers;

public class OrdersController : Controller
{
    [HttpGet]
    public IActionResult Index(OrderFilter filter) => ModelState.IsValid ? Content("No orders.") : BadRequest(new ValidationProblemDetails(ModelState));

    public IActionResult Edit(int? id) => View(new Order { Stage = Stage.Sent, Customer = "A" });

    [HttpPost]
    [ValidateAntiForgeryToken]
    public async Task<IActionResult> EditAsync(int? id, Order order)
    {
        if (!ModelState.IsValid) return View(order);
        await Task.Yield();
        return RedirectToAction(nameof(Index));
    }
}
