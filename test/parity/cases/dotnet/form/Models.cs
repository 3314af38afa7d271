#nullable enable
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Form;

public enum Level { Low = 1, High = 2 }

[Flags]
public enum Rights { Read = 1, Write = 2 }

public class Numbers
{
    [Range(1, 9)] public int Int { get; set; } = 1;
    [Range(-1, 9)] public short? Short { get; set; }
    public byte Byte { get; set; }
    public uint? UInt { get; set; }
    [Range(0, 1e10)] public long? Long { get; set; }
    [Range(0, 1500.5)] public double? Double { get; set; }
    public float Float { get; set; }
    [Range(typeof(decimal), "0", "1500")] public decimal? Decimal { get; set; }
}

public class Scalars
{
    [Required, StringLength(4, MinimumLength = 2)] public string? Text { get; set; }
    public string Implicit { get; set; } = "";
    [Range(typeof(bool), "true", "true")] public bool? Bool { get; set; }
    public char? Char { get; set; }
    [Required] public Guid? Guid { get; set; }
    public Level Level { get; set; }
    [EnumDataType(typeof(Rights))] public Rights? Rights { get; set; }
}

public class Leaf
{
    [Required, MinLength(2)] public string? Name { get; set; }
}

public class Holder
{
    [Required] public Leaf? Leaf { get; set; }
    [MinLength(2)] public List<Leaf>? Leaves { get; set; }
    [MaxLength(2)] public List<int> Numbers { get; set; } = new();
    [MaxLength(2)] public List<string> Filled { get; } = new();
    public Dictionary<string, Leaf>? ByName { get; set; }
}

public class Named
{
    [FromForm(Name = "q"), MaxLength(3)] public string? Query { get; set; }
    [BindNever] public int Never { get; set; }
    [DisplayFormat(ConvertEmptyStringToNull = false), MinLength(2)] public string? Kept { get; set; }
    public Leaf Initialised { get; set; } = new();
}

public record Positional([Required] string? Name, [Range(1, 5)] int Count = 2);
