#nullable enable
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Package;

public class Doubts : PackageBase
{
    [Required] public Money Price { get; set; }
    [Required] public Money? Deposit { get; set; }
    [MinLength(2), JsonConverter(typeof(PackageConverter))] public string? Converted { get; set; }
    [StringLength(PackageLimits.Name)] public string? Limited { get; set; }
    [RequiredIf("Price"), MaxLength(3), Swashbuckle.AspNetCore.Annotations.SwaggerSchema("harmless")] public string Conditional { get; set; } = null!;
    [MinLength(2)] public string Token { get; set; } = Guid.NewGuid().ToString();
    [Range(typeof(DateTime), "1 Jan 2000", "2020-01-01")] public DateTime? Day { get; set; }
    [RegularExpression("1.*")] public DateTime? Spelled { get; set; }
    [Compare("Nobody")] public string? Compared { get; set; }
    [CustomValidation(typeof(Rules), "Check")] public int Custom { get; set; }

    [MinLength(2, ErrorMessageResourceType = typeof(Texts), ErrorMessageResourceName = "TooShort")]
    public string? Translated { get; set; }
}

public class Called : IValidatableObject, IJsonOnDeserialized
{
    [Required] public string? Name { get; set; }

    public void OnDeserialized() => Name ??= Environment.UserName;

    public IEnumerable<ValidationResult> Validate(ValidationContext context) => Package.Rules.Check(context);
}

public class Constructed(string? name)
{
    [MaxLength(2)] public string? Name { get; } = name?.Substring(1);
}
