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

    [Phone]
    [Display(Description = "For the courier.")]
    public string? Phone { get; set; }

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
