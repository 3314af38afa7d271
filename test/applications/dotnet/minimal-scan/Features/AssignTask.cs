using FluentValidation;

namespace Tasks.Features;

public static class AssignTask
{
    public record Request(string Email);

    public class Validator : AbstractValidator<Request>
    {
        public Validator() => RuleFor(x => x.Email).NotEmpty().EmailAddress();
    }

    public class Endpoint : IEndpoint
    {
        public void MapEndpoint(IEndpointRouteBuilder app)
        {
            app.MapPut("tasks/{id}/owner", (int id, Request request) => Results.NoContent())
                .AddEndpointFilter<ValidationFilter<Request>>();

            app.MapPost("tasks/{id}/watchers", async (int id, Request request, IValidator<Request> validator) =>
            {
                var result = await validator.ValidateAsync(request);
                return result.IsValid ? Results.Ok() : Results.ValidationProblem(result.ToDictionary());
            });
        }
    }
}
