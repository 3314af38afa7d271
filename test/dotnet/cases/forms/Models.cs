#nullable enable
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

[JsonConverter(typeof(JsonStringEnumConverter))]
public enum Plan { [Display(Name = "Free of charge")] Free, Paid }

public enum Seat { Aisle, Window }

public class SignUp
{
    [Required, Display(Name = "User name", Prompt = "jane", Description = "Shown to others.", Order = 2)]
    [Remote("IsFree", "Users", AdditionalFields = "Tenant, Unknown", ErrorMessage = "{0} is taken.")]
    public string? UserName { get; set; }

    [Remote(action: "Check", controller: "Codes", HttpMethod = "post")] public string? Code { get; set; }
    [PageRemote(PageHandler = "Coupon")] public string? Coupon { get; set; }
    [Remote("a-named-route")] public string? Routed { get; set; }

    /// <summary>Where they work.</summary>
    [HiddenInput] public Guid Tenant { get; set; }

    [DataType(DataType.Password)] public string Password { get; set; } = null!;
    [DataType(DataType.MultilineText)] public string About { get; set; } = "";
    [Editable(false)] public decimal Price { get; set; } = 9.90m;
    [ReadOnly(true), Phone] public string? Phone { get; set; }
    [Required] public DateOnly? Born { get; set; }
    public Plan Plan { get; set; } = Plan.Paid;
    [JsonConverter(typeof(JsonStringEnumConverter))] public Seat? Seat { get; set; }
    public List<string?> Tags { get; set; } = [];
    public required Dictionary<string, int>? Scores { get; set; }
    public IFormFile? Picture { get; set; }
}

[Route("api/[controller]")]
public class UsersController : ControllerBase
{
    [HttpGet("free")] public bool IsFree(string userName) => true;
}

public class Notes : List<string?>;

public class Page<T>
{
    [MinLength(1)] public List<T?> Items { get; set; } = [];
}

public class Book
{
    [Required] public Notes? Notes { get; set; }
    public Page<string>? Words { get; set; }
    public Page<int>? Numbers { get; set; }
}
