#nullable enable
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Text;

public class Presence
{
    [Required] public string? Name { get; set; }
    [Required(AllowEmptyStrings = true)] public string? MayBeEmpty { get; set; }
    [Required] public int? Count { get; set; }
    [Required] public Guid NeverFails { get; set; }
    [Required] public List<string>? Tags { get; set; }
    [Required] public object? Anything { get; set; }
    [Required] public char? Letter { get; set; }
    public string Implicit { get; set; } = null!;
    public string Initialised { get; set; } = "draft";
    [MinLength(2), EmailAddress, Required] public string? RequiredComesFirst { get; set; }
}

public class Lengths
{
    [StringLength(5)] public string? AtMost { get; set; }
    [StringLength(5, MinimumLength = 2)] public string? Between { get; set; }
    [StringLength(0)] public string? Nothing { get; set; }
    [MinLength(2), MaxLength(4)] public string? Both { get; set; }
    [MaxLength] public string? Unlimited { get; set; }
    [Length(maximumLength: 3, minimumLength: 1)] public string? Named { get; set; }
    [Length(1, 2)] public int[]? Array { get; set; }
    [MinLength(2)] public HashSet<string>? Set { get; set; }
    [MaxLength(1)] public IEnumerable<bool>? Sequence { get; set; }
    [Length(1, 2)] public Dictionary<string, int>? Map { get; set; }
    [Length(2, 3)] public byte[]? Bytes { get; set; }
}

public class Formats
{
    [EmailAddress] public string? Email { get; set; }
    [Phone] public string? Phone { get; set; }
    [Url] public string? Site { get; set; }
    [CreditCard] public string? Card { get; set; }
    [Base64String] public string? Encoded { get; set; }
    [FileExtensions] public string? Picture { get; set; }
    [FileExtensions(Extensions = ".PDF, tar.gz,txt")] public string? Document { get; set; }
    [DataType(DataType.EmailAddress)] public string? OnlyShown { get; set; }
}

public enum Size { Small = 1, Large = 2 }

public class Patterns
{
    [RegularExpression("cat|catalog")] public string? FirstMatch { get; set; }
    [RegularExpression(@"^\w+$")] public string? Word { get; set; }
    [RegularExpression(@"\d{2}")] public int? Integer { get; set; }
    [RegularExpression(@"-?\d{1,3}")] public long? Long { get; set; }
    [RegularExpression(@"\d+(\.\d{1,2})?")] public decimal? Money { get; set; }
    [RegularExpression(@"\d+(\.\d{1,2})?|1E\+\d+")] public double? Double { get; set; }
    [RegularExpression(@"\d+(\.\d)?")] public float? Single { get; set; }
    [RegularExpression("True")] public bool? Agreed { get; set; }
    [RegularExpression("Small|3")] public Size? Size { get; set; }
    [RegularExpression("[a-f]")] public char? Letter { get; set; }
    [RegularExpression("[0-9a-f-]*1")] public Guid? Id { get; set; }
}

public class Messages
{
    [Required(ErrorMessage = "{{{0}}} is \"needed\" </script> `${{x}}`"), Display(Name = "It's {0}")]
    public string? Quoted { get; set; }

    [StringLength(1200, MinimumLength = 2, ErrorMessage = "{1:N0}|{1:N}|{1:D6}|{2,3}|{0,-9}|{1:C}|{1:#,##0.0}|{2:F1}")]
    public string? Formats { get; set; }

    [Range(0.125, 2.5, ErrorMessage = "{1:F2} {2:F0} {1:P1} {2:0.00} {1:0.#}")] public double? Rounded { get; set; }
    [Required, DisplayName("Shown name")] public string? ByDisplayName { get; set; }
    [Required, DisplayName("Loses"), Display(Name = "Wins")] public string? ByBoth { get; set; }
    [Required, Display(Description = "No name")] public string? ByNeither { get; set; }
}

public class Misused
{
    [StringLength(3)] public int? NotText { get; set; }
    [MinLength(1)] public bool? NotCountable { get; set; }
    [EmailAddress] public int? NotAnAddress { get; set; }
    [Range(1, 5)] public DateTime? NotANumber { get; set; }
    [Range(typeof(decimal), "1", "5")] public int? NotADecimal { get; set; }
}
