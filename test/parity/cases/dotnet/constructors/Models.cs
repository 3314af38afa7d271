#nullable enable
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

namespace Constructors;

public class Paged
{
    public Paged()
    {
        Page = 9;
        if (Size < 1) Size = 10;
        Reset();
    }

    [Range(1, 5)] public int Page { get; set; }
    [Range(1, 20)] public int Size { get; set; }
    [Required] public string? Sort { get; set; }
    [Range(1, 5)] public int Skip { get; set; }

    void Reset() => Skip = 1;
}

public class Roundabout
{
    public Roundabout()
    {
        First = Second = 3;
        Tags.Add("a");
        if (First > 0) return;
        Last = 9;
    }

    public int First { get; set; }
    [Range(1, 5)] public int Second { get; set; }
    [MinLength(1)] public List<string> Tags { get; set; } = [];
    [Range(0, 5)] public int Last { get; set; }
}

public class Escaping
{
    public Escaping() => Fill(this);

    [Required] public string? Name { get; set; }

    static void Fill(Escaping other) => other.Name = "filled";
}

public class Backed
{
    int size;

    public Backed(string? name, string? code)
    {
        code ??= "none";
        (Name, Code, size) = (name, code, 3);
    }

    [Required] public string? Name { get; }
    [Required] public string? Code { get; }
    [Range(1, 5)] public int Size { get => size; set => size = value; }
}

public class Chosen
{
    public Chosen() => Size = 9;

    [JsonConstructor]
    public Chosen(bool flag) => Flag = flag;

    public bool Flag { get; }
    [Range(0, 5)] public int Size { get; set; }
}

public abstract class Sized
{
    protected Sized(int size = 3, int step = 1) => (Size, Step) = (size, step);

    [Range(1, 5)] public int Size { get; set; }
    [Range(1, 5)] public int Step { get; set; }
}

public class Usual : Sized;

public class Wide() : Sized(step: 7);

public record Delegating([Range(1, 5)] int Count)
{
    public Delegating() : this(6) { }
}

public class Parsing
{
    public string? Raw { get => Value; set => Parse(value); }
    [Required] public string? Value { get; private set; }

    void Parse(string? text) => Value = text;
}

public class Aliased
{
    string? name;

    public string? Former { get => name; set => name = value; }
    [Required] public string? Name { get => name; set => name = value; }
}

public class Timed
{
    [Range(typeof(TimeSpan), "00:01:00", "01:00:00")] public TimeSpan Idle { get; set; } = TimeSpan.FromHours(1.5);
    [Range(typeof(TimeSpan), "1.02:03:04", "1.02:03:04")] public TimeSpan Life { get; set; } = new(1, 2, 3, 4);
    [MinLength(1)] public List<bool> Flags { get; set; } = new(4);
}

public class OfClass<T> where T : class
{
    public T Value { get; set; } = null!;
}

public class OfKind<T> where T : Usual
{
    public T Value { get; set; } = null!;
}

public class Constrained
{
    [Required] public OfClass<string>? Text { get; set; }
    [Required] public OfKind<Usual>? Kind { get; set; }
}

public class Defaults : List<bool>
{
    public Defaults() => Add(true);
}

public class Preset
{
    [MinLength(1)] public Defaults Flags { get; set; } = new();
}
