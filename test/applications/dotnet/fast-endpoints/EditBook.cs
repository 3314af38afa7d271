using FastEndpoints;
using FluentValidation;

namespace Books;

public class EditBook
{
    public const string Route = "/books/{id}";

    public int Id { get; set; }
    [FromHeader("X-Shop")] public string? Shop { get; set; }
    public string? Title { get; set; }
    public int PageCount { get; set; }
}

public class EditBookValidator : Validator<EditBook>
{
    public EditBookValidator()
    {
        RuleFor(x => x.Id).GreaterThan(0);
        RuleFor(x => x.Shop).NotEmpty();
        RuleFor(x => x.Title).NotEmpty();
        RuleFor(x => x.PageCount).InclusiveBetween(1, 900);
    }
}

public class EditBookEndpoint : Endpoint<EditBook>
{
    public override void Configure()
    {
        Put(EditBook.Route);
        AllowAnonymous();
    }

    public override Task HandleAsync(EditBook request, CancellationToken token) => Send.OkAsync();
}
