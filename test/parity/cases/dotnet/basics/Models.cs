#nullable enable
using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;

namespace Basics;

public class LoginModel
{
    [Required, MinLength(3)]
    public string? UserName { get; set; }

    [Required]
    public string? Password { get; set; }

    public bool RememberMe { get; set; }
}

public class Registration : LoginModel
{
    public const int LongestNickname = 12;

    [Compare(nameof(Password)), Display(Name = "Password again")]
    public string? ConfirmPassword { get; set; }

    [Required, EmailAddress]
    public string Email { get; set; } = "";

    [StringLength(LongestNickname, MinimumLength = 2, ErrorMessage = "{0} takes {2} to {1} characters.")]
    public string? Nickname { get; set; }

    [Range(18, 120)]
    public int? Age { get; set; }
}

public enum Shipping { Post, Courier, Pickup }

public class Order
{
    public Shipping Shipping { get; set; }

    [Required]
    public Address? Address { get; set; }

    [MinLength(1), MaxLength(3)]
    public List<OrderLine> Lines { get; set; } = new();

    [MaxLength(40)]
    public string? Note { get; set; }
}

public class Address
{
    [StringLength(30)]
    public string Street { get; set; } = null!;

    [Required, RegularExpression(@"\d{3} ?\d{2}")]
    public string? PostCode { get; set; }
}

public class OrderLine
{
    [Required, RegularExpression("[A-Z]{2}-[0-9]+")]
    public string? Sku { get; set; }

    [Range(1, 99)]
    public int Quantity { get; set; }

    [Range(0.5, 1000)]
    public double Weight { get; set; }
}
