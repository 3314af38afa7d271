// Rules that call Validator.
using System.Collections;
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

public class CompositeValidationResult : ValidationResult
{
    private readonly List<ValidationResult> _results = new List<ValidationResult>();
    public IEnumerable<ValidationResult> Results => _results;
    public CompositeValidationResult(string errorMessage) : base(errorMessage) { }
    public void AddResult(ValidationResult validationResult) { _results.Add(validationResult); }
}

public class ValidateObjectAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext)
    {
        if (value == null) return ValidationResult.Success;
        var results = new List<ValidationResult>();
        var context = new ValidationContext(value, null, null);
        Validator.TryValidateObject(value, context, results, true);
        if (results.Count != 0)
        {
            var composite = new CompositeValidationResult(String.Format("Validation for {0} failed!", validationContext.DisplayName));
            results.ForEach(composite.AddResult);
            return composite;
        }
        return ValidationResult.Success;
    }
}

public class ValidateEachAttribute : ValidationAttribute
{
    public override bool IsValid(object? value)
    {
        if (value is not IEnumerable list) return true;
        foreach (var item in list)
            if (item != null && !Validator.TryValidateObject(item, new ValidationContext(item), null)) return false;
        return true;
    }
}

public class Part : IValidatableObject
{
    [Required, StringLength(3), Display(Name = "Part code")] public string? Code { get; set; }
    [Range(0, 9), NotBelow("Least")] public int Count { get; set; }
    public int Least { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Code == "bad") yield return new ValidationResult("A bad code.");
    }
}

public class Machine
{
    [ValidateObject] public Part? Main { get; set; }
    [ValidateEach] public List<Part>? Spares { get; set; }
}

// MVC skips the part itself, so only Validate reports on it.
public class Repair : IValidatableObject
{
    [ValidateNever] public Part? Part { get; set; }
    [ValidateNever] public Part? Old { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        var results = new List<ValidationResult>();
        if (Part != null && !Validator.TryValidateObject(Part, new ValidationContext(Part), results, validateAllProperties: true))
            yield return new ValidationResult(string.Join("; ", results.Select(r => r.ErrorMessage)), [nameof(Part)]);
        if (Old != null && !Validator.TryValidateProperty(Old.Code, new ValidationContext(Old) { MemberName = "Code" }, null))
            yield return new ValidationResult("The old code is invalid.");
    }
}

public class Trip : IValidatableObject
{
    public int Days { get; set; }

    public virtual IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Days < 1) yield return new ValidationResult("Too short.");
    }
}

public class Cruise : Trip
{
    public override IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        var found = base.Validate(context).ToList();
        if (Days > 30) found.Add(new ValidationResult("Too long."));
        return found;
    }
}

public class Voyage : Cruise
{
    public override IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        List<ValidationResult> found = new(base.Validate(context));
        if (Days % 7 != 0) found.AddRange([new ValidationResult("Not in weeks.", [nameof(Days)])]);
        return found;
    }
}

public class Overhaul : IValidatableObject
{
    [ValidateNever] public List<Part> Parts { get; set; } = [];

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        var all = new List<ValidationResult>();
        foreach (var part in Parts)
        {
            var own = new List<ValidationResult>();
            if (!Validator.TryValidateObject(part, new ValidationContext(part, context, context.Items), own, true)) all.AddRange(own);
        }
        if (all.Any()) yield return new ValidationResult($"{all.Count}: {all.First().ErrorMessage}");
    }
}

public class Listed : IValidatableObject
{
    [ValidateNever] public Label? Label { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        var results = new List<ValidationResult>();
        if (Label != null) Validator.TryValidateProperty(Label.Text, new ValidationContext(Label) { MemberName = "Text" }, results);
        return results;
    }
}

public class Label { [Required, MinLength(2)] public string? Text { get; set; } }
