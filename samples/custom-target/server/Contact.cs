#nullable enable
using System.ComponentModel.DataAnnotations;

namespace Site;

public class Contact
{
    [Required, EmailAddress, Display(Name = "Your e-mail address")]
    public string? Email { get; set; }

    [Required, StringLength(500, MinimumLength = 10)]
    public string? Message { get; set; }
}
