#nullable enable
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Values;

public class IntegerBounds
{
    [Range(1, 5)] public int? Int { get; set; }
    [Range(0, int.MaxValue)] public long? Long { get; set; }
    [Range(0, 100)] public double? Even { get; set; }
    [Range(1, 5)] public float? Odd { get; set; }
    [Range(-3, 4)] public decimal? Decimal { get; set; }
    [Range(1, 5, MinimumIsExclusive = true, MaximumIsExclusive = true)] public double? Exclusive { get; set; }
    [Range(1, 50)] public string? Text { get; set; }
    [Range(1, 1)] public bool? Ticked { get; set; }
    [Range('a', 'f')] public char? Letter { get; set; }
    [Range(1, 2)] public Level? Level { get; set; }
}

public class DoubleBounds
{
    [Range(0.01, 999.99)] public decimal? Price { get; set; }
    [Range(0, 0.1)] public float? Widened { get; set; }
    [Range(0.0, 1.0, MinimumIsExclusive = true)] public double? Share { get; set; }
    [Range(1, long.MaxValue)] public long? Id { get; set; }
    [Range(1e-5, double.MaxValue)] public double? Extreme { get; set; }
    [Range(double.NegativeInfinity, 1e16)] public double? Open { get; set; }
    [Range(0.5, 2000)] public string? Text { get; set; }
    [Range(0.1f, 2.5f)] public uint? FloatBounds { get; set; }
}

public class TypedBounds
{
    [Range(typeof(decimal), "0.10", "999.90")] public decimal? Price { get; set; }
    [Range(typeof(decimal), "0", "79228162514264337593543950335", MinimumIsExclusive = true)] public decimal? Any { get; set; }
    [Range(typeof(long), "-5", "9007199254740993")] public long? Long { get; set; }
    [Range(typeof(double), "1.50", "2e3")] public double? Double { get; set; }
    [Range(typeof(bool), "true", "true")] public bool? Agreed { get; set; }
    [Range(typeof(DateTime), "1/2/2000", "2020-01-01 13:04")] public DateTime? Moment { get; set; }
    [Range(typeof(DateTime), "2000-01-01", "12/31/2020 1:30 PM", ErrorMessage = "{1:d} {2:yyyy-MM-dd HH:mm} {2:D}")]
    public DateTime? Worded { get; set; }
    [Range(typeof(DateOnly), "2000-01-02", "2020-01-01", MaximumIsExclusive = true)] public DateOnly? Day { get; set; }
    [Range(typeof(DateTimeOffset), "2000-01-01T00:00:00+02:00", "2020-01-01T00:00:00Z")] public DateTimeOffset? Instant { get; set; }
    [Range(typeof(TimeOnly), "08:00", "17:30:10")] public TimeOnly? Opening { get; set; }
    [Range(typeof(TimeSpan), "00:00:01.5", "1.02:00:00")] public TimeSpan? Pause { get; set; }
}

public enum Level { None, Low, High }

[Flags]
public enum Rights { Read = 1, Write = 2, Admin = 12 }

public class Choices
{
    [AllowedValues("red", "green", null)] public string? Colour { get; set; }
    [AllowedValues(1, 2, 3L)] public int Number { get; set; } = 1;
    [AllowedValues(1, 2L, null)] public long? Long { get; set; }
    [AllowedValues(Level.Low, Level.High, 0)] public Level Level { get; set; } = Level.Low;
    [DeniedValues("admin", "", null)] public string? Name { get; set; } = "guest";
    [DeniedValues(0.5, 1)] public double? Ratio { get; set; }
    [DeniedValues(false)] public bool? Flag { get; set; }
    [EnumDataType(typeof(Level))] public Level? Defined { get; set; }
    [EnumDataType(typeof(Rights))] public Rights? Flags { get; set; }
    [EnumDataType(typeof(Level))] public long? AsNumber { get; set; }
    [EnumDataType(typeof(Rights))] public string? AsText { get; set; }
}

public class Comparisons
{
    [Display(Name = "Pass word")] public string? Password { get; set; }
    [Compare(nameof(Password))] public string? Again { get; set; }
    [DisplayName("Ignored")] public decimal? Amount { get; set; }
    [Compare(nameof(Amount))] public decimal? SameAmount { get; set; }
    public int? Int { get; set; }
    [Compare(nameof(Int))] public long? NeverEqual { get; set; }
    public DateTime? Day { get; set; }
    [Compare(nameof(Day), ErrorMessage = "{1} <> {0}")] public DateTime? SameDay { get; set; }
}
