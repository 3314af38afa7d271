using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

namespace Spellings;

[Flags, JsonConverter(typeof(JsonStringEnumConverter))]
public enum Days { Monday = 1, Tuesday = 2 }

public class Shift
{
    [Range(typeof(TimeOnly), "00:00", "17:00")] public TimeOnly Start { get; set; }
    [Range(typeof(TimeSpan), "00:00", "08:00")] public TimeSpan Length { get; set; }
    public Days Days { get; set; }
    [Range(typeof(DateTime), "2020-01-01", "2021-01-01")] public DateTime? Moment { get; set; }
    public DateTimeOffset? Instant { get; set; }
    public DateOnly? Day { get; set; }
}
