using Microsoft.AspNetCore.Mvc;

namespace Shop;

[ApiController]
[Route("api/orders")]
public class OrdersController(OrderBook orders) : ControllerBase
{
    [HttpGet("{id:int}")]
    public IActionResult Get(int id) => orders.Find(id) is { } order ? Ok(order) : NotFound();

    [HttpPost]
    public IActionResult Place([FromForm] Order order)
    {
        return HasUnknownCoupon(order) ? RejectCoupon() : Ok(orders.Add(order));
    }

    [HttpPut("{id:int}")]
    public IActionResult Change(int id, [FromForm] Order order)
    {
        if (orders.Find(id) is null) return NotFound();
        return HasUnknownCoupon(order) ? RejectCoupon() : Ok(orders.Save(id, order));
    }

    [HttpGet("coupon")]
    public bool CheckCoupon(string coupon) => Coupons.Exists(coupon);

    // [Remote] guards only the form, so the actions ask again.
    private static bool HasUnknownCoupon(Order order) => order.Coupon is not null && !Coupons.Exists(order.Coupon);

    private IActionResult RejectCoupon()
    {
        ModelState.AddModelError(nameof(Order.Coupon), Coupons.Unknown);
        return ValidationProblem();
    }
}

public static class Coupons
{
    public const string Unknown = "There is no such coupon.";

    public static bool Exists(string code) => code == "WELCOME";
}
