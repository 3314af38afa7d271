using System.Reflection;
using FluentValidation;
using FluentValidation.Results;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Shows;

public class Resource { public int Id { get; set; } }

public class Show : Resource
{
    public string? Title { get; set; }
    public int Year { get; set; }
}

public class Rules<T> : AbstractValidator<T>;

public class UncheckedAttribute(bool all = true) : Attribute { public bool All { get; } = all; }

public class ReplaceAttribute() : HttpPutAttribute("{id:int}");

/// <summary>Picks validators in a filter, by the request's method and path and by the action's attributes.</summary>
public abstract class ResourceController<T> : Controller where T : Resource
{
    private static readonly List<Type> WithId = new List<Type> { typeof(ReplaceAttribute) };

    protected Rules<T> Always { get; private set; }
    protected Rules<T> OnCreate { get; } = new();
    protected readonly Rules<T> onChange = new();
    private Rules<T> OfId { get; set; }

    protected ResourceController()
    {
        Always = new Rules<T>();
        OfId = new Rules<T>();
        OfId.RuleFor(x => x.Id).GreaterThan(0);
    }

    public override void OnActionExecuting(ActionExecutingContext context)
    {
        var action = (ControllerActionDescriptor)context.ActionDescriptor;
        var skip = action.MethodInfo.GetCustomAttribute<UncheckedAttribute>();
        var hasId = action.MethodInfo.CustomAttributes.Any(x => WithId.Contains(x.AttributeType));
        if (Request.Method is not ("POST" or "PUT")) return;
        var resources = context.ActionArguments.Values.SelectMany(x => x switch
        {
            T one => new[] { one },
            IEnumerable<T> many => many,
            _ => Enumerable.Empty<T>(),
        });
        foreach (var resource in resources)
        {
            var errors = new List<ValidationFailure>();
            if (!(skip?.All ?? false)) errors.AddRange(Always.Validate(resource).Errors);
            if (Request.Method.Equals("post", StringComparison.OrdinalIgnoreCase) && skip == null && !Request.Path.ToString().EndsWith("/trial"))
                errors.AddRange(OnCreate.Validate(resource).Errors);
            else if (HttpMethods.IsPut(Request.Method))
            {
                errors.AddRange(onChange.Validate(resource).Errors);
                if (hasId) errors.AddRange(OfId.Validate(resource).Errors);
            }
            if (errors.Any()) context.Result = BadRequest(new ValidationProblemDetails(new ValidationResult(errors).ToDictionary()));
        }
    }
}

[ApiController, Route("shows")]
public class ShowsController : ResourceController<Show>
{
    private const int FirstYear = 1;

    public ShowsController(ILogger<ShowsController> logger)
    {
        logger.LogDebug("Made a controller.");
        Always.ClassLevelCascadeMode = CascadeMode.Stop;
        Always.RuleFor(x => x.Title).MaximumLength(5);
        Always.RuleFor(x => x.Year).Must(IsYear);
        OnCreate.RuleFor(x => x.Title).NotEmpty();
        OnCreate.RuleFor(x => x.Year).NotEqual(0);
        onChange.RuleFor(x => x.Year).GreaterThan(FirstYear);
    }

    private bool IsYear(int year) => year >= 0;

    [HttpPost] public IActionResult Create(Show show) => Ok();
    [HttpPost("trial")] public IActionResult Try(Show show) => Ok();
    [HttpPost("draft"), Unchecked(false)] public IActionResult Draft(Show show) => Ok();
    [HttpPost("raw"), Unchecked] public IActionResult Raw(Show show) => Ok();
    [Replace] public IActionResult Replace(int id, Show show) => Ok();
    [HttpPatch] public IActionResult Patch(Show show) => Ok();
}
