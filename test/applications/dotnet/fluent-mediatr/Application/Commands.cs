using FluentValidation;
using MediatR;

namespace Lists.Application;

public record CreateList(string Title, string Colour) : IRequest<int>;

public class CreateListValidator : AbstractValidator<CreateList>
{
    public CreateListValidator() => RuleFor(x => x.Title).NotEmpty().MaximumLength(12);
}

public record RenameList(int Id, string? Title) : IRequest<int>;

public class RenameListValidator : AbstractValidator<RenameList>
{
    public RenameListValidator()
    {
        RuleFor(x => x.Id).GreaterThan(0);
        RuleFor(x => x.Title).NotEmpty();
    }
}

public class AddItem : IRequest<int>
{
    public int ListId { get; set; }
    public string Text { get; set; } = null!;
}

public class AddItemValidator : AbstractValidator<AddItem>
{
    public AddItemValidator()
    {
        RuleFor(x => x.ListId).NotEmpty();
        RuleFor(x => x.Text).NotEmpty().MinimumLength(3);
    }
}

public class Handlers : IRequestHandler<CreateList, int>, IRequestHandler<RenameList, int>, IRequestHandler<AddItem, int>
{
    public Task<int> Handle(CreateList request, CancellationToken token) => Task.FromResult(1);

    public Task<int> Handle(RenameList request, CancellationToken token) => Task.FromResult(request.Id);

    public Task<int> Handle(AddItem request, CancellationToken token) => Task.FromResult(request.ListId);
}
