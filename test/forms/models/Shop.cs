#nullable enable
using System;
using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Shop;

public class LoginModel
{
    [Required, MinLength(3)]
    public string? UserName { get; set; }

    [Required]
    public string? Password { get; set; }
}

public class SignUp
{
    [Required, MinLength(3), Remote("IsFree", "Users", AdditionalFields = nameof(Team), ErrorMessage = "That name is taken.")]
    public string? UserName { get; set; }

    public string? Team { get; set; }

    [Required, DataType(DataType.Password), Display(Order = 1, Description = "Keep it to yourself.")]
    public string? Password { get; set; }

    [Compare(nameof(Password)), Display(Name = "Password again", Order = 2)]
    public string? Confirm { get; set; }

    [EmailAddress]
    public string? Email { get; set; }

    [Range(18, 120)]
    public int? Age { get; set; }

    [AllowedValues(true, ErrorMessage = "Accept the terms.")]
    public bool Terms { get; set; }
}

public enum Shipping { Post, [Display(Name = "By courier")] Courier }

public class Order
{
    [Editable(false)]
    public string? Number { get; set; } = "draft";

    public Shipping Shipping { get; set; } = Shipping.Courier;

    [Required]
    public Address? Billing { get; set; }

    public Address? Delivery { get; set; }

    [ValidateNever]
    public Address? Previous { get; set; }

    [MinLength(1)]
    public List<Line> Lines { get; set; } = new();

    [MinLength(1)]
    public List<int>? Coupons { get; set; }

    public Dictionary<string, Line> Gifts { get; set; } = new();
}

public class Address
{
    [Required]
    public string? Street { get; set; }

    public int Floor { get; set; }
}

public class Line
{
    [Required, StringLength(6, MinimumLength = 3), MinLength(2), RegularExpression("[A-Z]+")]
    public string? Sku { get; set; }

    [Range(1, 99)]
    public int Quantity { get; set; } = 1;
}

public class Measures
{
    [Required]
    public Guid Id { get; set; }

    public long? Serial { get; set; }
    public decimal? Price { get; set; }
    public DateOnly? Day { get; set; }
    public TimeOnly? Time { get; set; }
    public DateTime? Moment { get; set; }

    [DataType(DataType.Date)]
    public DateTime? Birthday { get; set; }

    public Shipping? Shipping { get; set; }
    public List<Shipping> Choices { get; set; } = new();
    public bool? Agreed { get; set; }
}

public class Category
{
    [Required]
    public string? Name { get; set; }

    public Category? Parent { get; set; }
    public List<Category> Children { get; set; } = new();
}

public class Awkward
{
    [Required] public string? IsValid { get; set; }
    [Required] public string? Errors { get; set; }
    [Required] public string? Constructor { get; set; }
    [Required] public string? Default { get; set; }

    [Required, System.Text.Json.Serialization.JsonPropertyName("__proto__")]
    public string? Proto { get; set; }
}

public class Profile { [Required] public string? A { get; set; } }

public class ProfileViewModel { [Required] public string? B { get; set; } }
