using System.ComponentModel.DataAnnotations;
using FluentValidation;

public static class Startup
{
    public static void ConfigureServices(IServiceCollection services)
    {
        services.AddFluentValidationAutoValidation(mvc =>
        {
            mvc.DisableDataAnnotationsValidation = true;
            mvc.ImplicitlyValidateChildProperties = true;
        });
        var options = ValidatorOptions.Global;
        options.DefaultRuleLevelCascadeMode = CascadeMode.Stop;
        options.DisplayNameResolver = (_, member, _) => member.Name;
    }
}

public record Judged([MaxLength(2)] string? A);

public class JudgedValidator : AbstractValidator<Judged>
{
    public JudgedValidator() => RuleFor(x => x.A).NotEmpty().MinimumLength(2);
}

public record Plain([MaxLength(2)] string? A, string B);
