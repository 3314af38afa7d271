using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;

namespace ParityHost;

/// <summary>Gives each model a controller of its own.</summary>
public class MvcProfile(Type controller, Type[] models)
    : IApplicationFeatureProvider<ControllerFeature>, IControllerModelConvention
{
    /// <summary>Stands in for the message of a form value that cannot be converted, to tell it from a rule's.</summary>
    public const string Unconverted = "(unconverted)";

    /// <summary>The key under which a request keeps the path of Newtonsoft's first error.</summary>
    public const string FirstError = nameof(FirstError);

    public static Action<WebApplication> Add(IMvcBuilder mvc, Type controller, Type[] models)
    {
        var profile = new MvcProfile(controller, models);
        mvc.PartManager.ApplicationParts.Clear();
        mvc.PartManager.FeatureProviders.Add(profile);
        mvc.AddMvcOptions(options =>
        {
            options.Conventions.Add(profile);
            var messages = options.ModelBindingMessageProvider;
            messages.SetAttemptedValueIsInvalidAccessor((_, _) => Unconverted);
            messages.SetUnknownValueIsInvalidAccessor(_ => Unconverted);
            messages.SetValueIsInvalidAccessor(_ => Unconverted);
            messages.SetNonPropertyAttemptedValueIsInvalidAccessor(_ => Unconverted);
            messages.SetValueMustNotBeNullAccessor(_ => Unconverted);
        });
        // Newtonsoft reads on after an error, and files the rest under paths that are not in the body.
        mvc.Services.AddHttpContextAccessor().AddOptions<MvcNewtonsoftJsonOptions>()
            .PostConfigure<IHttpContextAccessor>((options, http) => options.SerializerSettings.Error += (_, error) =>
                http.HttpContext!.Items.TryAdd(FirstError, error.ErrorContext.Path));
        // The action needs the bound body to respell keys; it builds its errors as the suppressed filter would.
        mvc.ConfigureApiBehaviorOptions(options => options.SuppressModelStateInvalidFilter = true);
        return app => app.MapControllers();
    }

    public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature)
    {
        foreach (var model in models) feature.Controllers.Add(controller.MakeGenericType(model).GetTypeInfo());
    }

    public void Apply(ControllerModel model) =>
        model.Selectors[0].AttributeRouteModel =
            new(new RouteAttribute(Case.RouteOf(model.ControllerType.GenericTypeArguments[0])));
}

[ApiController, Route("set-by-convention")]
public class JsonController<T>(Judge judge) : Controller
{
    bool bound;

    public override void OnActionExecuting(ActionExecutingContext context) => bound = context.ActionArguments.Count > 0;

    [HttpPost]
    public async Task<IResult> Post([FromBody] T parityBody)
    {
        var errors = new ValidationProblemDetails(ModelState).Errors;
        if (bound && parityBody is not null) return await judge.AnswerFor(typeof(T), parityBody, errors);
        if (HttpContext.Items[MvcProfile.FirstError] is string path) return Answer.Unbound([path]);
        return Answer.Unbound(errors.Keys.Where(key => key != nameof(parityBody)).DefaultIfEmpty(""));
    }
}

[Route("set-by-convention")]
public class FormController<T>(Judge judge, Names names) : Controller
{
    [HttpPost]
    public async Task<IResult> Post(T parityBody)
    {
        var errors = new ValidationProblemDetails(ModelState).Errors;
        var unconverted = errors.Where(entry => entry.Value.Contains(MvcProfile.Unconverted)).ToList();
        if (unconverted.Count == 0) return await judge.AnswerFor(typeof(T), parityBody!, errors);
        return Answer.Unbound(unconverted.Select(entry => names.PathOf(entry.Key, typeof(T), parityBody)));
    }
}
