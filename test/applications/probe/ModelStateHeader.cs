using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Probe;

/// <summary>A page shows only the first error of each input, so all that it was given go into a header.</summary>
class ModelStateHeader : IResultFilter
{
    public void OnResultExecuting(ResultExecutingContext context)
    {
        if (context.Result is not (ViewResult or PageResult)) return;
        var errors = new ValidationProblemDetails(context.ModelState).Errors;
        context.HttpContext.Response.Headers["Model-State"] = JsonSerializer.Serialize(errors);
    }

    public void OnResultExecuted(ResultExecutedContext context)
    {
    }
}
