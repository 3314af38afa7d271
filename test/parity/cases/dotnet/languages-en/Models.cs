using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Shop.Resources;

namespace Shop.Models;

// Texts through a resource class.
public class Order
{
    [Display(Name = "Name_Label", ResourceType = typeof(Texts))]
    [Required(ErrorMessageResourceType = typeof(Texts), ErrorMessageResourceName = nameof(Texts.Required))]
    [MaxLength(5, ErrorMessageResourceType = typeof(Texts), ErrorMessageResourceName = "OnlyNeutral")]
    public string? Customer { get; set; }

    [Display(Name = "Same", ResourceType = typeof(Texts))]
    [Range(0.5, 1234.5, ErrorMessageResourceType = typeof(Texts), ErrorMessageResourceName = "Between")]
    public double Weight { get; set; }

    [Display(Name = "Password", ResourceType = typeof(Texts)), Required]
    public string? Password { get; set; }

    [Display(Name = "Repeat", ResourceType = typeof(Texts)), Compare(nameof(Password))]
    public string? Repeat { get; set; }
}

public abstract class Named
{
    [Display(Name = "Name"), Required(ErrorMessage = "{0} is blank.")]
    public string? Name { get; set; }
}

public class ShortAttribute() : MaxLengthAttribute(3);

// Texts through the localiser of the model, which also serves what the model inherits.
public class Account : Named
{
    [DisplayName("Town"), Required, StringLength(6, MinimumLength = 2, ErrorMessage = "Length")]
    public string? Town { get; set; }

    [EmailAddress]
    public string? Mail { get; set; }

    [Range(0.25, 9.75, ErrorMessage = "Rate")]
    public double? Rate { get; set; }

    // MVC has no adapter for either.
    [Short(ErrorMessage = "Length"), Length(2, 8, ErrorMessage = "Rate")]
    public string? Code { get; set; }

    [Display(Name = "Secret")]
    public string? Secret { get; set; }

    [Compare(nameof(Secret), ErrorMessage = "Differs")]
    public string? Again { get; set; }

    [Compare(nameof(Secret))]
    public string? Thrice { get; set; }
}

public record Ticket([Display(Name = "Town"), Required(ErrorMessage = "{0} is blank.")] string? Town);
