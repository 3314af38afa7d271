using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace Shop;

public class Order : IValidatableObject
{
    [Required, EmailAddress]
    [Display(Description = "The receipt goes here.")]
    public string Email { get; set; } = "";

    public Address Address { get; set; } = new();

    [MinLength(1, ErrorMessage = "Order at least one item.")]
    public List<OrderLine> Lines { get; set; } = [];

    public Delivery Delivery { get; set; } = Delivery.Standard;

    [Display(Name = "Delivery day")]
    public DateOnly? DeliveryDay { get; set; }

    [Phone]
    [Display(Description = "For the courier.")]
    public string? Phone { get; set; }

    [Display(Name = "Best time to call", Description = "In your own time zone.")]
    public DateTimeOffset? CallAt { get; set; }

    [Required, AllowedValues("None", "Paper", "Gift box")]
    public string Wrapping { get; set; } = "None";

    [Picture(MaxBytes = 100_000)]
    [Display(Name = "Picture for the card", Description = "A PNG or JPEG of up to 100 kB.")]
    public IFormFile? Picture { get; set; }

    [Remote("CheckCoupon", "Orders", ErrorMessage = Coupons.Unknown)]
    [Display(Description = "Try WELCOME.")]
    public string? Coupon { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Delivery == Delivery.Express && string.IsNullOrWhiteSpace(Phone))
        {
            yield return new ValidationResult("Express delivery needs a phone number.", [nameof(Phone)]);
        }
    }
}

public class Address
{
    [Required, StringLength(80)]
    public string Street { get; set; } = "";

    [Required, RegularExpression("[0-9]{5}", ErrorMessage = "A postcode has five digits.")]
    public string Postcode { get; set; } = "";
}

public class OrderLine
{
    [Required, RegularExpression("[A-Z]{3}-[0-9]{2}", ErrorMessage = "A product code looks like TEA-01.")]
    [Display(Name = "Product")]
    public string Sku { get; set; } = "";

    [Range(1, 99), InStock]
    public int Quantity { get; set; } = 1;
}

public enum Delivery
{
    Standard,
    Express,
}
