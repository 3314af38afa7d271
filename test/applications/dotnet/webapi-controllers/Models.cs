using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace Library;

public enum Cover { Paper, Cloth }

public class Book
{
    [StringLength(20, MinimumLength = 2)] public string Title { get; set; } = null!;
    [Range(1, 2000)] public int Pages { get; set; }
    public Cover Cover { get; set; }
    public List<Author> Authors { get; set; } = [];
}

public record Author([MaxLength(12)] string Name);

public record Loan([Required, EmailAddress] string? Email, [Range(1, 28)] int Days);

public class BookSearch
{
    [Required, MinLength(3)] public string? Text { get; set; }
    [Range(1, 50)] public int Page { get; set; } = 1;
    public Cover? Cover { get; set; }
}

public class LoanSearch
{
    [FromRoute, Range(1, 999)] public int BookId { get; set; }
    [FromHeader(Name = "X-Branch"), Required] public string? Branch { get; set; }
    [FromQuery(Name = "top"), Range(1, 20)] public int? Limit { get; set; }
}
