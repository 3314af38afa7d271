using FluentValidation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Microsoft.Shop;

public abstract class Counted : ControllerBase
{
    public static int Runs;

    protected IActionResult Done() => Ok(Interlocked.Increment(ref Runs));
}

public class SearchController : Counted
{
    [HttpGet("search")] public IActionResult Find(Paging paging) => Done();
}

[ApiController]
public class ShopController : Counted
{
    [HttpPost("orders")] public IActionResult Create(Order order) => Done();
    [HttpPut("orders/{id}")] public IActionResult Replace(Guid id, Order order, string reason) => Done();
    [HttpPost("parcels")] public IActionResult Send(Parcel parcel) => Done();
    [HttpPost("parcels/batch")] public IActionResult SendAll(List<Parcel> parcels) => Done();
    [HttpPost("subscriptions")] public IActionResult Subscribe([FromForm] Subscription subscription) => Done();
    [HttpPost("members")] public IActionResult Join(Member member) => Done();
    [HttpPost("vouchers")] public IActionResult Redeem(Voucher voucher) => Done();
    [HttpPost("photos")] public IActionResult Upload([FromForm] Photo photo) => Done();
    [HttpPost("private/notes"), Authorize] public IActionResult Keep(Note note) => Done();
    [HttpPost("secure/notes")] public IActionResult Protect(Note note) => Done();
    [HttpPost("guarded/notes"), ValidateAntiForgeryToken] public IActionResult Guard([FromForm] Note note) => Done();
    [HttpPost("shelves/{code:regex(^S\\d$)}/notes")] public IActionResult Shelve(string code, Note note) => Done();

    [HttpPost("reviews")]
    public IActionResult Rate(Review review, [FromServices] IValidator<Review> validator)
    {
        var result = validator.Validate(review);
        return result.IsValid ? Done() : ValidationProblem(new ValidationProblemDetails(result.ToDictionary()));
    }
}
