using System.ComponentModel.DataAnnotations;
using Garden.Common;
using Microsoft.AspNetCore.Mvc;

namespace Garden.Web;

public class NewTree
{
#if LONG_NAMES
    [MaxLength(30)]
#else
    [MaxLength(3)]
#endif
    public string Variety { get; set; } = null!;
}

public record TreeChange([Range(0, 120)] int Height);

// It has no attribute: only its endpoints make it a model.
public record Bed(string Name, int Rows);

public class TreesController : CrudController<NewTree, TreeChange>
{
    public override IActionResult Create(NewTree item) => Accepted();
}

[Route("beds")]
public class BedsController : CrudController<Bed>
{
    [NonAction]
    public override IActionResult Update(int id, Bed item) => NotFound();
}
