using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;
using Shop.Resources;

namespace Shop.Models;

public class EvenAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is not int number || number % 2 == 0;
}

// Texts that custom rules ask for.
public class Stay : IValidatableObject
{
    public int From { get; set; }
    public int Until { get; set; }

    [Even(ErrorMessageResourceType = typeof(Texts), ErrorMessageResourceName = "Required")]
    public int Guests { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (Until < From) yield return new(string.Format(Rules.Backwards, Until, From), [nameof(Until)]);
        if (Guests < 2 || Guests > 8) yield return new(Guests < 2 ? Rules.Few : Rules.Many, [nameof(Guests)]);
        var localizer = context.GetRequiredService<IStringLocalizer<Account>>();
        if (From == 13) yield return new(localizer["{0} is blank.", From], [nameof(From)]);
    }
}
