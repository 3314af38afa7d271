using System.ComponentModel.DataAnnotations;

public class Visit
{
    [Required] public string? Title { get; set; }
    public string? Note { get; set; }
    [EmailAddress] public string? Email { get; set; }
    [Required] public DateTimeOffset? StartsAt { get; set; }
    public DateTime? CheckedIn { get; set; }
    public DateTime? Planned { get; set; }
    public DateOnly? Born { get; set; }
    [DataType(DataType.Date)] public DateTime? Joined { get; set; }
    public TimeOnly? Alarm { get; set; }
    public int? Guests { get; set; }
    public bool? Agreed { get; set; }
    public List<string>? Tags { get; set; }
    public List<Stop> Stops { get; set; } = new();
}

public class Stop
{
    public string? Place { get; set; }
    public DateTime? At { get; set; }
}
