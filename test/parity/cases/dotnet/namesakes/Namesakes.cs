using System.ComponentModel.DataAnnotations;

// test/annotations/namesakes.ts is the same in rulecast's own annotations, and is held to this server's answers.
public class Namesakes
{
    [MinLength(3), Required, Display(Name = "User name")] public string? user { get; set; }
    [StringLength(6, MinimumLength = 2, ErrorMessage = "{0}: {2} to {1}")] public string? code { get; set; }
    [Required(AllowEmptyStrings = true), RegularExpression(@"cat|catalog|\d+")] public string? word { get; set; }
    [Range(1.0, 5.0, MaximumIsExclusive = true)] public double? score { get; set; }
    [EmailAddress] public string? email { get; set; }
    [Compare("user")] public string? again { get; set; }
    [Phone] public string? phone { get; set; }
    [Url] public string? site { get; set; }
    [CreditCard] public string? card { get; set; }
    [MinLength(1), MaxLength(2)] public List<Part>? parts { get; set; }
}

public class Part
{
    [Required, MaxLength(3)] public string? name { get; set; }
}
