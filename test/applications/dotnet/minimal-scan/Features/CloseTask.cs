using FluentValidation;

namespace Tasks.Features;

public record Closure(string Reason, string Remark);

public class ClosureValidator : AbstractValidator<Closure>
{
    public ClosureValidator() => RuleFor(x => x.Reason).NotEmpty();
}

// The validator is registered, but this endpoint lacks the filter that would run it.
public class CloseTask : IEndpoint
{
    public void MapEndpoint(IEndpointRouteBuilder app) =>
        app.MapPost("tasks/{id}/close", (int id, Closure closure) => Results.NoContent());
}
