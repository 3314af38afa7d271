using Lists.Application;
using MediatR;
using Microsoft.AspNetCore.Mvc;

namespace Lists.Web;

[ApiController]
public abstract class MediatingController : ControllerBase
{
    private ISender? _mediator;

    protected ISender Mediator => _mediator ??= HttpContext.RequestServices.GetRequiredService<ISender>();
}

[Route("lists")]
public class ListsController : MediatingController
{
    [HttpPost]
    public async Task<ActionResult<int>> Create(CreateList command) => await Mediator.Send(command);

    [HttpPut("{id}")]
    public async Task<IActionResult> Rename(int id, RenameList command, CancellationToken token)
    {
        await Mediator.Send(command with { Id = id }, token);
        return NoContent();
    }
}
