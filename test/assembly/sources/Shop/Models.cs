using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using Common;
using Microsoft.AspNetCore.Mvc;

namespace Shop;

public class Order : Entity<Guid>
{
    [Slug, Display(Name = "Order côde 😀", Order = -2)]
    public required string Code { get; init; }

    [Range(1, 99), JsonPropertyName("qty")]
    public int Quantity { get; set; } = 1;

    [Range(0.5, 1e9, MinimumIsExclusive = true)]
    public double? Weight { get; set; } = 1.5;

    [Range(typeof(decimal), "0", "999.90")]
    public decimal Price { get; set; } = -12.50m;

    [AllowedValues("red", null), DataType(DataType.Text)]
    public string? Colour { get; set; }

    [EnumDataType(typeof(Tier))]
    public Tier Tier { get; set; } = Tier.Paid;

    [MinLength(1)]
    public List<Line> Lines { get; set; } = [];

    public Dictionary<string, Line?[]>? Extras { get; set; }

    [AllowNull, Short(5)]
    public string Note { get; set; } = string.Empty;

    public Customer? Customer { get; set; }

    public class Line
    {
        [Required(ErrorMessage = "Say \"what\".")]
        public string? Sku { get; set; }
    }
}

public record Customer([EmailAddress] string Email, [Range(0, 150)] int? Age = 18, decimal Credit = 2.50m, Tier Tier = Tier.Paid, Guid Key = default);

public class Page<T> where T : class
{
    [MaxLength(50)]
    public IReadOnlyList<T> Items { get; set; } = Array.Empty<T>();

    public KeyValuePair<string?, T>? First { get; set; }
}

#nullable disable
public class Legacy
{
    private string name = "none";

    [StringLength(10)]
    public string Name { get { return name; } set { name = value; } }

    public string[] Tags { get; private set; }

    public int Count;
}
#nullable restore

public class ShortAttribute : StringLengthAttribute
{
    public ShortAttribute(int most) : base(most) => MinimumLength = 2;
}

[ApiController]
public class OrdersController : ControllerBase
{
    [HttpPost("orders")]
    public void Post([FromBody] Page<Order> page, params int[] rest) { }
}

public class Stored
{
    private Stored() => Label = "from the database";

    public Stored(int id) => Id = id;

    public int Id { get; }

    [MaxLength(3)]
    public string? Label { get; set; }
}
