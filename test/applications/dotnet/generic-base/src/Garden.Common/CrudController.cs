using Microsoft.AspNetCore.Mvc;

namespace Garden.Common;

[ApiController]
[Route(Routes.Root + "/[controller]")]
public abstract class ApiControllerBase : ControllerBase;

public abstract class CrudController<TCreate, TUpdate> : ApiControllerBase
{
    [HttpPost]
    public virtual IActionResult Create(TCreate item) => Ok();

    [HttpPut("{id:int}")]
    public virtual IActionResult Update(int id, TUpdate item) => NoContent();
}

public abstract class CrudController<T> : CrudController<T, T>;

public static class Routes
{
    public const string Root = "api/v2";
}
