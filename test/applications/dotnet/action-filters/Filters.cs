using FluentValidation;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Clinic;

public class ValidateModelAttribute : ActionFilterAttribute
{
    public override void OnActionExecuting(ActionExecutingContext context)
    {
        if (context.ModelState.IsValid) return;
        context.Result = new UnprocessableEntityObjectResult(new ValidationProblemDetails(context.ModelState));
    }
}

/// <summary>Adds the failures of each argument's validator to those that MVC has found.</summary>
public class FluentValidationFilter(IServiceProvider services) : IAsyncActionFilter
{
    public async Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next)
    {
        foreach (var argument in context.ActionArguments.Values.OfType<object>())
        {
            var type = typeof(IValidator<>).MakeGenericType(argument.GetType());
            if (services.GetService(type) is not IValidator validator) continue;
            var result = await validator.ValidateAsync(new ValidationContext<object>(argument));
            foreach (var failure in result.Errors) context.ModelState.AddModelError(failure.PropertyName, failure.ErrorMessage);
        }
        await next();
    }
}
