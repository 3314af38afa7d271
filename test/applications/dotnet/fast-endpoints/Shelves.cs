using System.ComponentModel.DataAnnotations;
using FastEndpoints;
using FluentValidation;

namespace Books;

public class ShelvesGroup : Group
{
    public ShelvesGroup() => Configure("shelves", endpoint => endpoint.AllowAnonymous());
}

public class AddShelf
{
    [MaxLength(3)] public string? Name { get; set; }
    public string Room { get; set; } = null!;
}

public class AddShelfEndpoint : Endpoint<AddShelf, int>
{
    public override void Configure()
    {
        Post("new");
        Group<ShelvesGroup>();
    }

    public override Task<int> ExecuteAsync(AddShelf request, CancellationToken token) => Task.FromResult(1);
}

public class FindShelves
{
    public string? Room { get; set; }
}

public class FindShelvesValidator : Validator<FindShelves>
{
    public FindShelvesValidator() => RuleFor(x => x.Room).NotEmpty().MaximumLength(6);
}

[HttpGet("shelves"), Microsoft.AspNetCore.Authorization.AllowAnonymous]
public class FindShelvesEndpoint : Endpoint<FindShelves>
{
    public override Task HandleAsync(FindShelves request, CancellationToken token) => Send.OkAsync();
}

public class CountShelvesEndpoint : EndpointWithoutRequest<int>
{
    public override void Configure()
    {
        Get("count");
        Group<ShelvesGroup>();
    }

    public override Task<int> ExecuteAsync(CancellationToken token) => Task.FromResult(0);
}
