using System.ComponentModel.DataAnnotations;
using System.Globalization;

namespace Custom;

public class Booking
{
    [MinimumAge(18), Adult, NoWeekends]
    public DateTime? Born { get; set; }

    [Future, Weekday, Within(30)]
    public DateOnly Day { get; set; }

    [Future]
    public DateTimeOffset? Expires { get; set; }
}

[RealDate, ValidDay, System.ComponentModel.DisplayName("Date of birth")]
public class Birthday : IValidatableObject
{
    public int Day { get; set; }

    public int Month { get; set; }

    public int Year { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        var text = $"{Year}-{Month}-{Day}";
        if (!DateTime.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
            yield return new ValidationResult($"{text} is no date.", [nameof(Day), nameof(Month)]);
        else if (date < new DateTime(1900, 1, 1))
            yield return new ValidationResult($"{date:yyyy-MM-dd} is long ago.");
    }
}

public class MinimumAgeAttribute(int years) : ValidationAttribute
{
    public override bool IsValid(object? value) => value is not DateTime born || born.Date <= DateTime.Today.AddYears(-years);
}

public class AdultAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        if (value == null) return ValidationResult.Success;
        var born = (DateTime)value;
        var today = DateTime.Today;
        var age = today.Year - born.Year;
        if (born.Date > today.AddYears(-age)) age--;
        return age >= 18 ? ValidationResult.Success : new ValidationResult($"At {age}, you are too young.");
    }
}

public class NoWeekendsAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        var day = Convert.ToDateTime(value);
        return day.DayOfWeek != DayOfWeek.Saturday && day.DayOfWeek != DayOfWeek.Sunday;
    }
}

public class WeekdayAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
        value is DateOnly { DayOfWeek: DayOfWeek.Saturday or DayOfWeek.Sunday } day ? new($"{day} is a {day.DayOfWeek}.") : null;
}

public class FutureAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value switch
    {
        DateOnly day => day > DateOnly.FromDateTime(DateTime.Now),
        DateTimeOffset moment => moment > DateTimeOffset.UtcNow,
        _ => true,
    };
}

public class WithinAttribute(int days) : ValidationAttribute
{
    public override bool IsValid(object? value) =>
        (((DateOnly)value!).ToDateTime(TimeOnly.MinValue) - DateTime.UtcNow.Date).TotalDays <= days * 365;
}

public class RealDateAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context)
    {
        var birthday = (Birthday)value!;
        try
        {
            _ = new DateTime(birthday.Year, birthday.Month, birthday.Day);
        }
        catch (ArgumentOutOfRangeException)
        {
            return new ValidationResult("There is no such day.");
        }
        return ValidationResult.Success;
    }
}

public class ValidDayAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) =>
        value is Birthday { Year: >= 1 and <= 9999, Month: >= 1 and <= 12 } b && b.Day >= 1 && b.Day <= DateTime.DaysInMonth(b.Year, b.Month);
}
