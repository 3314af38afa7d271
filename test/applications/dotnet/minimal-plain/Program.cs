using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

var builder = WebApplication.CreateBuilder(args);

builder.Services.ConfigureHttpJsonOptions(options =>
    options.SerializerOptions.Converters.Add(new JsonStringEnumConverter()));
builder.Services.AddSingleton<MemoStore>();

var app = builder.Build();

app.MapPost("/memos", (Memo memo, MemoStore store) => Results.Ok(store.Add(memo)));
app.MapPost("/memos/clear", (MemoStore store) => store.Clear());
app.MapPost("/parcels", (Parcel parcel) => Results.Ok());
app.Map("/echo", (Parcel parcel) => parcel);

app.MapPost("/reminders", (Reminder reminder) =>
{
    var results = new List<ValidationResult>();
    var isValid = Validator.TryValidateObject(reminder, new ValidationContext(reminder), results, true);
    return isValid ? Results.Ok() : Problem(results);
});

app.MapPost("/reminders/drafts", (Reminder reminder) =>
{
    var results = new List<ValidationResult>();
    if (!Validator.TryValidateObject(reminder, new ValidationContext(reminder), results)) return Problem(results);
    return Results.Ok();
});

app.Run();

static IResult Problem(List<ValidationResult> results) =>
    Results.ValidationProblem(results
        .GroupBy(result => result.MemberNames.FirstOrDefault() ?? "")
        .ToDictionary(group => group.Key, group => group.Select(result => result.ErrorMessage!).ToArray()));

public enum Speed { Slow, Fast }

public record Parcel(string Label, Speed Speed);

public record Memo(string Title, [MaxLength(3)] string? Tag);

public class Reminder
{
    [Required] public string? Text { get; set; }
    [Range(1, 60)] public int Minutes { get; set; }
    public string Owner { get; set; } = null!;
}

public class MemoStore
{
    int count;

    public int Add(Memo memo) => Interlocked.Increment(ref count);

    public void Clear() => count = 0;
}
