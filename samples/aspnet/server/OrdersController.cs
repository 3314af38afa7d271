using Microsoft.AspNetCore.Mvc;

namespace Shop;

[ApiController]
[Route("api/orders")]
public class OrdersController : ControllerBase
{
    [HttpPost]
    public IActionResult Place(Order order)
    {
        // [Remote] guards only the form, so the action asks again.
        if (order.Coupon is null || Coupons.Exists(order.Coupon)) return Ok(order);
        ModelState.AddModelError(nameof(Order.Coupon), Coupons.Unknown);
        return ValidationProblem();
    }

    [HttpGet("coupon")]
    public bool CheckCoupon(string coupon) => Coupons.Exists(coupon);
}

public static class Coupons
{
    public const string Unknown = "There is no such coupon.";

    public static bool Exists(string code) => code == "WELCOME";
}
