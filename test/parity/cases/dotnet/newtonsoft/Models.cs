#nullable enable
using System.ComponentModel.DataAnnotations;
using System.Runtime.Serialization;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using System.Runtime.Serialization;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace Json;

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

[JsonConverter(typeof(StringEnumConverter))]
public enum Mood { Calm, [EnumMember(Value = "very-glad")] Glad }

public class Named
{
    [JsonProperty("user_name"), Required] public string? UserName { get; set; }
    [JsonProperty(PropertyName = "n", Required = Required.Always)] public string? Always { get; set; }
    [JsonProperty(Required = Required.AllowNull)] public int? Present { get; set; }
    [JsonProperty(NullValueHandling = NullValueHandling.Ignore), Range(1, 5)] public int Kept { get; set; } = 2;
    [JsonProperty, Range(0, 5)] public int Private { get; private set; }
    [JsonIgnore] public int Ignored { get; set; }
    public int Field;
    public Mood? Mood { get; set; }
}

[DataContract]
public class Contract
{
    [DataMember(Name = "code"), MinLength(2)] public string? Listed { get; set; }
    public int Unlisted { get; set; }
}

public record Positional([Required] string? Name, [Range(1, 5)] int Count = 2);
