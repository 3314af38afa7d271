#nullable enable
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

namespace Types;

public class Numbers
{
    public sbyte SByte { get; set; }
    public byte Byte { get; set; }
    public short Short { get; set; }
    public ushort UShort { get; set; }
    public int Int { get; set; }
    public uint UInt { get; set; }
    public long Long { get; set; }
    public ulong? ULong { get; set; }
    public float Float { get; set; }
    public double? Double { get; set; }
    public decimal Decimal { get; set; }
    [JsonNumberHandling(JsonNumberHandling.Strict)] public int Unquoted { get; set; }
}

public class Scalars
{
    public bool Bool { get; set; }
    public char Char { get; set; }
    public Guid Guid { get; set; }
    public DateTime DateTime { get; set; }
    public DateTimeOffset? DateTimeOffset { get; set; }
    public DateOnly DateOnly { get; set; }
    public TimeOnly TimeOnly { get; set; }
    public TimeSpan? TimeSpan { get; set; }
    public byte[]? Bytes { get; set; }
    public System.Text.Json.JsonElement Element { get; set; }
}

public enum Plain : byte { One = 1, Two }

[JsonConverter(typeof(JsonStringEnumConverter))]
public enum Named { First, Second, [JsonStringEnumMemberName("the-third")] Third }

[Flags, JsonConverter(typeof(JsonStringEnumConverter<Options>))]
public enum Options : long { A = 1, B = 2, Far = 1L << 40 }

public class Enums
{
    public Plain Plain { get; set; }
    [JsonConverter(typeof(JsonStringEnumConverter))] public Plain? ByMember { get; set; }
    [EnumDataType(typeof(Named))] public Named Named { get; set; } = Named.Second;
    [EnumDataType(typeof(Options))] public Options? Options { get; set; }
    public List<Named>? Many { get; set; }
    public DayOfWeek? Weekday { get; set; }
}

public class Collections
{
    public int[][]? Jagged { get; set; }
    public IReadOnlyList<Guid?>? Guids { get; set; }
    [MinLength(2)] public ISet<int>? Set { get; set; }
    [MaxLength(1)] public Dictionary<int, string>? ByNumber { get; set; }
    public IDictionary<Plain, bool>? ByEnum { get; set; }
    public Dictionary<string, object>? Bag { get; set; }
    [MaxLength(2)] public TagList? Own { get; set; }
}

public class TagList : List<string>;
