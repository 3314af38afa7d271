using FluentValidation;

namespace Tasks.Features;

public static class CreateTask
{
    public record Request(string Title, string Remark, int Priority);

    internal sealed class Validator : AbstractValidator<Request>
    {
        public Validator()
        {
            RuleFor(x => x.Title).NotEmpty().MaximumLength(12);
            RuleFor(x => x.Priority).InclusiveBetween(1, 5);
        }
    }

    internal sealed class Endpoint : IEndpoint
    {
        public void MapEndpoint(IEndpointRouteBuilder app) => app.MapPost("tasks", Handle).WithValidation<Request>();

        static IResult Handle(Request request) => Results.Ok();
    }
}
