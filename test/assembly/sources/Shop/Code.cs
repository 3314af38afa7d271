using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using Common;

namespace Shop.Code;

public class Starts
{
    public bool Flag { get; set; } = true;
    public char Letter { get; set; } = 'é';
    public uint Large { get; set; } = uint.MaxValue;
    public long Wide { get; set; } = 3_000_000_000;
    public float Single { get; set; } = 0.1f;
    public decimal One { get; set; } = 1m;
    public decimal? Whole { get; set; } = 25m;
    public Rights Rights { get; set; } = Rights.All;
    public Guid Id { get; set; } = Guid.Empty;
    public Guid? OptionalId { get; set; } = Guid.Empty;
    public DateTime Day { get; set; } = new DateTime(2020, 1, 2);
    public Legacy Held { get; set; } = new();
    public int[] Numbers { get; set; } = [1, 2, 3];
    public string[] Words { get; set; } = ["a", "b"];
    public List<string> Listed { get; set; } = new() { "a" };
    public List<int> Spanned { get; set; } = [4, 5];
    public IEnumerable<string> Wrapped { get; set; } = ["a"];
    public string Assigned { get; set; }

    public Starts() { Assigned = "late"; }
}

public class Doubts
{
    public Guid Id { get; set; } = Guid.NewGuid();
    public Legacy Filled { get; set; } = new() { Name = "x" };
    public HashSet<int> Set { get; set; } = new() { 1, 1 };
    public string Token { get; set; } = $"t{Guid.NewGuid().ToString()}{1:x}";
    public int Known { get; set; } = 7;
    public string Forked { get; set; } = Environment.Is64BitProcess ? "a" : "b";
    public int AfterFork { get; set; } = 8;
}

// The attribute does not say that this enum of the framework's is one byte wide.
[System.ComponentModel.DefaultValue(System.Diagnostics.Tracing.EventChannel.Debug)]
public class Calm
{
    public string Token { get; set; } = Guid.NewGuid().ToString();
    public HashSet<int> Set { get; set; } = new() { 1 };
    public int Known { get; set; } = 7;
}

public class Accessors
{
    private string? trimmed;
    private int watched = 3;

    public string? Trimmed { get => trimmed; set => trimmed = value?.Trim(); }
    public int Watched { get => watched; set => SetProperty(ref watched, value); }
    public int Former { get => 0; set => watched = value; }
    public int Twice => watched * 2;
    public int this[int index] => index;
    public static int Shared { get; set; }

    private bool SetProperty<T>(ref T field, T value, [CallerMemberName] string? name = null) => true;
}

[Note(Tier.Paid, Rights.All, Extra = new object?[] { 1L, 'c', Tier.Free, typeof(List<Order.Line>[]), null, new[] { 0.5f } })]
public readonly record struct Point(int X);

public class Custom : IValidatableObject
{
    [Even]
    public int Number { get; set; }

    IEnumerable<ValidationResult> IValidatableObject.Validate(ValidationContext context) { yield break; }
}

public class EvenAttribute : ValidationAttribute
{
    public EvenAttribute() : this("odd") { }

    public EvenAttribute(string message) : base(message) => Console.WriteLine(message);

    public override bool IsValid(object? value) => value is int number && number % 2 == 0;
}
