using Microsoft.AspNetCore.Mvc;

namespace Library.Controllers;

[ApiController]
[Route("api/[controller]")]
public class BooksController(ILogger<BooksController> logger) : ControllerBase
{
    [HttpGet]
    public IEnumerable<Book> Search([FromQuery] BookSearch search) => [];

    [HttpGet("{id:int}")]
    public ActionResult<Book> Get(int id) => NotFound();

    [HttpPost]
    public ActionResult<Book> Create(Book book, CancellationToken token)
    {
        logger.LogInformation("Added {Title}", book.Title);
        return CreatedAtAction(nameof(Get), new { id = 1 }, book);
    }

    [HttpPut("{id:int}")]
    public IActionResult Update(int id, Book book) => NoContent();

    [HttpPost("{id:int}/[action]")]
    [HttpPost("~/api/loans/{id}")]
    public IActionResult Lend(int id, [FromBody] Loan loan) => Accepted();

    [HttpGet("{bookId}/loans")]
    public IEnumerable<Loan> Loans([FromQuery] LoanSearch search) => [];

    [NonAction]
    public bool IsLong(Book book) => book.Pages > 500;
}
