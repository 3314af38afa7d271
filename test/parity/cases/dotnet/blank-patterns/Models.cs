using System.ComponentModel.DataAnnotations;

// A pattern that no blank matches answers for [Required] too. Only the first three are of that kind.
public class Blanks
{
    [Required, RegularExpression("[a-z]+"), MaxLength(3)] public string? Letters { get; set; }
    [Required, RegularExpression(@"\s*x\s*")] public string? Padded { get; set; }
    [Required, RegularExpression(@"(a)\1|\S")] public string? Repeated { get; set; }
    [Required, RegularExpression("[a-z]*")] public string? Optional { get; set; }
    [Required, RegularExpression("a|[^a]")] public string? Either { get; set; }
    [Required, RegularExpression("(?=.)[a\u2003]")] public string? Wide { get; set; }
    [Required(AllowEmptyStrings = true), RegularExpression("[a-z]+")] public string? Lenient { get; set; }
    [Required, RegularExpression("[0-9]")] public int? Digit { get; set; }
}
