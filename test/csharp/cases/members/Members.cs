using System.ComponentModel.DataAnnotations;

namespace Shop;

/// <summary>
/// A <see cref="Customer"/> who pays &lt;soon&gt;.
/// </summary>
public partial class Customer
{
    private string _name = "anonymous";
    private string _code = "";
    private int _age;
    public static int Count { get; set; }

    public Customer() { Country = "NL"; this.Credit = 10; }

    /// <summary>As on the passport.</summary>
    [Required] public string Name { get => _name; set { _name = value; } }
    public string Code { get => _code; set => _code = value.Trim(); }
    public int Age { get => _age; set => SetProperty(ref _age, value); }
    public string Note { get; set => field = value; } = string.Empty;
    public required string Country { get; init; }
    public decimal Credit { get; private set; }
    internal string Secret { get; set; } = null!;
    public bool IsAdult => Age >= 18;
    public List<int> Scores { get; } = [1, 2];
    public IList<string> Tags { get; set; } = new List<string>();
    public string[] Aliases { get; set; } = Array.Empty<string>();
    public double[] Weights { get; set; } = { 1, 2.5 };
    public Dictionary<string, int> Totals { get; set; } = new() { ["a"] = 1 };
    public Customer Referrer { get; set; } = new();
    public Guid Id { get; set; } = Guid.NewGuid();
    public Guid Tenant { get; set; } = Guid.Empty;
    public Guid? Owner { get; set; } = Guid.Empty;
    public int? Visits { get; set; } = default(int);
    public DateTime Since { get; set; } = new DateTime(2020, 1, 2);
    [MinLength(1)] public partial string Nickname { get; set; }
    int IRanked.Rank { get; set; }
    public int this[int index] => index;
}

[Serializable]
public partial class Customer : IValidatableObject
{
    [MaxLength(length: 9)] public partial string Nickname { get => field; set => field = value; }
    public IEnumerable<ValidationResult> Validate(ValidationContext context) => [];
}

/// <param name="Sku">What is sold.</param>
public record Line([Required] string Sku, [property: Range(1, 9)] int Count = 1);
public record Gift(string Sku, string Message) : Line(Sku, Count: 2);
public readonly record struct Point(double X) { public double X { get; } = X; }

public class Query(string text, int size) { public string Text { get; } = text; public int Twice { get; } = size * 2; }

public class Pair
{
    public Pair(int left, int right) => (Left, Right) = (left, right);
    public int Left { get; }
    public int Right { get; }
}

public class OneOfAttribute : RegularExpressionAttribute
{
    const string Start = "^";
    public OneOfAttribute(int size = 3, [Required] params string[] words) : base(Start + "a") { ErrorMessage = "No."; Use(words); }
    private OneOfAttribute() : this(1) { }
    public override bool IsValid(object? value) => true;
}

public interface IRanked { int Rank { get; set; } }

public partial class Settings : ObservableValidator
{
    [ObservableProperty, NotifyDataErrorInfo, Required] [property: Display(Name = "Server")] private string _host = "local";
}
