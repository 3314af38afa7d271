// The tests in test/secrets/ read this both as source and as an assembly.
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Vault;

public class Configured { [Required] public string Key { get; set; } = "MARKER-configured"; public Held Inner { get; } = new(); }
public class Held { [Required] public string Key { get; set; } = "MARKER-held"; }
public class Added : AddedBase { }
public class AddedBase { [Required] public string Key { get; set; } = "MARKER-base"; }
public class Bound { [Required] public string Key { get; set; } = "MARKER-bound"; }
public class BoundField { [Required] public string Key { get; set; } = "MARKER-field"; }
public class Got { [Required] public string Key { get; set; } = "MARKER-got"; }
public class Listed { [Required] public string Key { get; set; } = "MARKER-listed"; }
public class Taken { [Required] public string Key { get; set; } = "MARKER-taken"; }
public class Watched { [Required] public string Key { get; set; } = "MARKER-watched"; }
public class Wrapped { [Required] public string Key { get; set; } = "MARKER-wrapped"; }
public class Checked { [Required] public string Key { get; set; } = "MARKER-checked"; }
public class Overview { [Required] public Taken? Current { get; set; } }
public class Theme { [Required] public string Color { get; set; } = "teal"; }
public class Cached { [Required] public string? Name { get; set; } }

[OptionsValidator]
public partial class CheckedValidator : IValidateOptions<Checked>;

public class Mailer(IOptions<Taken> options)
{
    public string Key => options.Value.Key;
    public IOptionsMonitor<Watched>? Monitor { get; set; }
}

public interface ICache { T? Get<T>(); }

public static class Setup
{
    static readonly BoundField field = new();

    public static void AddVault(this IServiceCollection services, IConfiguration config, ICache cache)
    {
        services.Configure<Configured>(config.GetSection("A")).Configure<Theme>(config);
        services.AddOptions<Added>();
        var bound = new Bound();
        config.GetSection("B").Bind(bound);
        config.Bind("C", field);
        var section = config.GetSection("D");
        Console.WriteLine(section.Get<Got>());
        Console.WriteLine(config.Get<List<Listed>>());
        Console.WriteLine(cache.Get<Cached>());
        services.AddSettings<Wrapped>(config);
    }

    static void AddSettings<T>(this IServiceCollection services, IConfiguration config) where T : class =>
        services.Configure<T>(config.GetSection(typeof(T).Name));
}

public static class Keys
{
    public const string Start = "SECRET-start";
    public const string Shape = "SECRETshape";
    public const string Whole = "^" + Shape + "$";
    public const string Label = "SECRET-label";
    public const string Message = "SECRET-message";
    public const string ApiToken = "SECRET-token";
    public const int Limit = 7351;
}

public enum Role { User, SECRETrole }

public class Join
{
    public string Start { get; set; } = Keys.Start;
    public string Greeting { get; set; } = "SECRET-greeting";
    [RegularExpression(Keys.Whole)] public string? Code { get; set; }
    [Required, Display(Name = Keys.Label)] public string? Name { get; set; }
    [Required(ErrorMessage = "No " + Keys.Message)] public string? City { get; set; }
    [AllowedValues(Keys.ApiToken)] public string? Token { get; set; }
    [Range(1, Keys.Limit)] public int Count { get; set; }
    public Role Role { get; set; }
}

[ApiController]
public class ThemeController : ControllerBase
{
    [HttpPost("/theme")] public void Post(Theme theme) { }
}
