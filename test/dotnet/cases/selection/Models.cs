using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace Shop;

public class Annotated
{
    [Required] public Held Held { get; set; }

    public class Inner
    {
        [Required] public string Name { get; set; }
    }
}

public class Held { public int Count { get; set; } }
public class Heir : Annotated;
public class Body { public int Count { get; set; } }
public class Inferred { public int Count { get; set; } }
public class Query { public int Page { get; set; } }
public class Unused { [Display(Name = "Only shown")] public int Count { get; set; } }

public class Page<T> { [MinLength(1)] public List<T> Items { get; set; } }
public class NeverClosed<T> { [Required] public string Name { get; set; } }

[ModelMetadataType<Buddy>]
public class Borrower { public string Name { get; set; } }
public class Buddy { [Required] public object Name { get; set; } }

[ApiController]
public class ShopController : ControllerBase
{
    [HttpPost] public void Explicit([FromBody] List<Body> bodies, [FromQuery] Query query) { }
    [HttpPut] public void Implicit(Inferred inferred, [Range(1, 9)] int id) { }
    [HttpPut] public void Generic(Page<Held> page) { }
    [HttpGet] public void Read(Query query, [Required] string name) { }
    void Helper(Unused unused) { }
}
