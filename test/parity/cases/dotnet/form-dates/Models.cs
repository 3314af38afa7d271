#nullable enable
using System.ComponentModel.DataAnnotations;

namespace Dates;

public class Times
{
    [Range(typeof(DateTime), "2000-01-01", "2020-01-01")] public DateTime? Moment { get; set; }
    [Required] public DateOnly? Day { get; set; }
    [Range(typeof(TimeOnly), "08:00", "17:00")] public TimeOnly? Time { get; set; }
    public TimeSpan Pause { get; set; }
}
