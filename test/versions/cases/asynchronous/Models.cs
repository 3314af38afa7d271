using System.ComponentModel.DataAnnotations;

namespace Asynchronous;

public class FreeNameAttribute : AsyncValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
        value is "root" ? new("Reserved.") : null;

    protected override async Task<ValidationResult?> IsValidAsync(
        object? value, ValidationContext context, CancellationToken cancellation)
    {
        await Task.Yield();
        return value is "taken" ? new("Taken.") : null;
    }
}

public class Owner : IAsyncValidatableObject
{
    [FreeName, Required, MinLength(2)] public string? Name { get; set; }
    public int Age { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Age == 1) yield return new("Too young.", [nameof(Age)]);
    }

    public async IAsyncEnumerable<ValidationResult> ValidateAsync(
        ValidationContext context, CancellationToken cancellation)
    {
        await Task.Yield();
        if (Age == 2) yield return new("Too young, later.", [nameof(Age)]);
    }
}
