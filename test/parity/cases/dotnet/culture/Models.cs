#nullable enable
using System.ComponentModel.DataAnnotations;

namespace Culture;

public class Measures
{
    [Range(0.5, 1234.5)] public double? Length { get; set; }
    [Range(0.5, 1234.5, ErrorMessage = "{1:N2} - {2:N2}")] public string? Text { get; set; }
    [Range(typeof(decimal), "0,10", "99,90")] public decimal? Price { get; set; }
    [Range(typeof(decimal), "0.10", "99.90", ParseLimitsInInvariantCulture = true)] public decimal? Invariant { get; set; }
    [Range(typeof(DateTime), "02.01.2000", "2020-12-31 13:04")] public DateTime? Moment { get; set; }
    [RegularExpression(@"\d+(,\d)?")] public decimal? Spelled { get; set; }
}
