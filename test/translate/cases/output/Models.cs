using System.ComponentModel.DataAnnotations;

public class Stay : IValidatableObject
{
    private static readonly string[] ClosedRooms = ["attic", "cellar"];

    [MaxWords(3)]
    public string? Title { get; set; }

    public string? Room { get; set; }

    public DateOnly From { get; set; }

    public DateOnly? To { get; set; }

    public List<Guest> Guests { get; set; } = [];

    private int Nights => (To ?? From).DayNumber - From.DayNumber;

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (To < From) yield return new ValidationResult("The stay ends before it begins.", [nameof(To)]);
        if (ClosedRooms.Contains(Room)) yield return new ValidationResult($"The {Room} is closed.", [nameof(Room)]);
        if (Nights > 14 && !Guests.Any(guest => guest.Age.IsAdult())) yield return new ValidationResult("An adult must come.");
    }
}

public class Guest
{
    public int? Age { get; set; }
}

public static class Ages
{
    public static bool IsAdult(this int? age) => age >= 18;
}

public class MaxWordsAttribute(int most) : ValidationAttribute("{0} has too many words.")
{
    public override bool IsValid(object? value) => value is not string text || text.Split(' ').Length <= most;
}
