using FluentValidation;
using Microsoft.Extensions.DependencyInjection;

namespace Doubt;

public class Directory
{
    public bool IsStrict => Environment.GetEnvironmentVariable("STRICT") is not null;

    public bool Has(string? name) => name == (Environment.GetEnvironmentVariable("TAKEN") ?? "taken");
}

public static class Startup
{
    public static void ConfigureServices(IServiceCollection services)
    {
        services.AddSingleton<Directory>();
        ValidatorOptions.Global.DefaultRuleLevelCascadeMode = CascadeMode.Stop;
    }
}

public record Account(string? Name, string? Email, string? Team, string? Note);

public class AccountValidator : AbstractValidator<Account>
{
    public AccountValidator(Directory directory)
    {
        RuleFor(x => x.Name).NotEmpty().MinimumLength(2)
            .MustAsync((name, _) => Task.FromResult(!directory.Has(name))).MaximumLength(4);
        RuleFor(x => x.Email).NotEmpty().When(_ => directory.IsStrict);
        RuleFor(x => x.Team).Cascade(CascadeMode.Continue).Must(team => !directory.Has(team)).MaximumLength(4)
            .DependentRules(() => RuleFor(x => x.Email).NotNull());
        RuleFor(x => x.Note).NotEmpty().MinimumLength(2);
        if (!directory.IsStrict) return;
        RuleFor(x => x.Email).EmailAddress();
    }
}
