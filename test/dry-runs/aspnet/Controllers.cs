#nullable enable
using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using System.Threading.Tasks;
using FluentValidation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Shop;

[ApiController, Route("api")]
public class MembersController : ControllerBase
{
    [HttpPost("members")] public string Create(Member member) => Counter.Hit("json");
    [HttpPost("members/{id}")] public string Copy(string id, Member member) => Counter.Hit("with id");
    [HttpPost("members/unlisted")] public string Unlisted(Member member) => Counter.Hit("unlisted");
    [HttpPut("members/{id:int}")] public string Update(int id, Member member) => Counter.Hit("put");
    [HttpGet("search")] public string Find([FromQuery] Search search) => Counter.Hit("query");
    [HttpPost("trees")] public string Plant(Tree tree) => Counter.Hit("tree");
    [HttpPost("ping")] public string Ping() => Counter.Hit("without a body");
    [HttpPost("files/{**path}")] public string Store(string path, Member member) => Counter.Hit("catch-all for one method");
    [Route("any")] public string Any(Member member) => Counter.Hit("any method");
    [HttpPost("private"), Authorize] public string Private(Member member) => Counter.Hit("private");
    [HttpPost("upload")] public string Upload([FromForm] Member member, IFormFile? photo) => Counter.Hit("upload");
}

[ApiController, Route("api/crates")]
public class CratesController(IValidator<Crate> validator, Accounts accounts) : ControllerBase
{
    [HttpPost]
    public async Task<IActionResult> Create(Crate crate)
    {
        var result = await validator.ValidateAsync(crate);
        return result.IsValid ? Ok(Counter.Hit("crate")) : BadRequest(new { errors = result.ToDictionary() });
    }

    [HttpPut("{id}")]
    public async Task<IActionResult> Update(int id, Crate crate)
    {
        crate.Id = id;
        var result = await validator.ValidateAsync(crate);
        return result.IsValid ? Ok(Counter.Hit("update")) : BadRequest(new { errors = result.ToDictionary() });
    }

    [HttpPost("ship")]
    public async Task<IActionResult> Ship(Crate crate)
    {
        var result = await new CrateValidator(accounts).ValidateAsync(crate, options => options.IncludeRuleSets("Ship"));
        return result.IsValid ? Ok(Counter.Hit("ship")) : BadRequest(new { errors = result.ToDictionary() });
    }

    [HttpPost("unvalidated")] public string Unvalidated(Crate crate) => Counter.Hit("unvalidated");
}

public class HomeController : Controller
{
    public override void OnActionExecuting(ActionExecutingContext context)
    {
        if (!Request.Path.StartsWithSegments("/Home/Error")) Counter.Hit("the controller's own filter");
    }

    [HttpPost] public IActionResult Join(Member member) => ModelState.IsValid ? Ok(Counter.Hit("form")) : BadRequest(new ValidationProblemDetails(ModelState));

    [HttpPost, ValidateAntiForgeryToken]
    public IActionResult Guarded(Member member) => ModelState.IsValid ? Ok(Counter.Hit("guarded")) : BadRequest(new ValidationProblemDetails(ModelState));

    [HttpPost]
    public IActionResult Forgive(Member member)
    {
        ModelState.Remove("Age");
        return ModelState.IsValid ? Ok(Counter.Hit("forgive")) : BadRequest(new ValidationProblemDetails(ModelState));
    }

    [HttpPost]
    public IActionResult Mend(Member member)
    {
        member.Email = "guest@example.com";
        ModelState.Clear();
        return TryValidateModel(member) ? Ok(Counter.Hit("mend")) : BadRequest(new ValidationProblemDetails(ModelState));
    }

    [HttpPost]
    public IActionResult ByHand(Member member)
    {
        var results = new List<ValidationResult>();
        var context = new ValidationContext(member, HttpContext.RequestServices, null);
        return System.ComponentModel.DataAnnotations.Validator.TryValidateObject(member, context, results, true) ? Ok(Counter.Hit("by hand")) : BadRequest();
    }

    /// <summary>Without dry runs, an application shows its error page for a request that has no route.</summary>
    public IActionResult Error() => Content(Counter.Hit("error page"));
}

public class CountingFilter : IActionFilter, IResultFilter, IOrderedFilter
{
    public int Order => int.MinValue;

    public void OnActionExecuting(ActionExecutingContext context) => Count(context, "action filter");
    public void OnActionExecuted(ActionExecutedContext context) { }
    public void OnResultExecuting(ResultExecutingContext context) => Count(context, "result filter");
    public void OnResultExecuted(ResultExecutedContext context) { }

    static void Count(FilterContext context, string name)
    {
        if (!context.HttpContext.Request.Path.StartsWithSegments("/Home/Error")) Counter.Hit(name);
    }
}
