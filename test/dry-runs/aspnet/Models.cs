#nullable enable
using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using System.Threading.Tasks;
using FluentValidation;

namespace Shop;

/// <summary>Stands for a database.</summary>
public class Accounts
{
    readonly HashSet<string> names = ["taken@example.com"];

    public bool Has(string? name) => name == "crash@example.com" ? throw new InvalidOperationException() : names.Contains(name ?? "");

    public Task<bool> HasAsync(string? name) => Task.FromResult(Has(name));
}

public class UnusedAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext context) =>
        ((Accounts)context.GetService(typeof(Accounts))!).Has(value as string)
            ? new("That address is taken.", [context.MemberName!])
            : ValidationResult.Success;
}

public class Member
{
    [Required, MaxLength(40), Unused] public string? Email { get; set; }
    [Range(18, 120)] public int? Age { get; set; }
    public List<Friend> Friends { get; set; } = [];
}

public class Friend
{
    [Unused, JsonPropertyName("mail")] public string? Email { get; set; }
}

/// <summary>A collection of itself, as Newtonsoft's JToken is.</summary>
public class Tree : List<Tree>;

public class Search
{
    [Unused] public string? Email { get; set; }
}

public class Crate
{
    public int Id { get; set; }
    public string? Email { get; set; }
    public string? Label { get; set; }
}

public class CrateValidator : AbstractValidator<Crate>
{
    public CrateValidator(Accounts accounts)
    {
        RuleFor(crate => crate.Email).MustAsync(async (crate, email, _) => crate.Id == 7 || !await accounts.HasAsync(email))
            .WithMessage("That address is taken.");
        RuleSet("Ship", () => RuleFor(crate => crate.Label).NotEmpty());
    }
}

public static class Counter
{
    static ConcurrentQueue<string> hits = new();

    public static string Hit(string name)
    {
        hits.Enqueue(name);
        return name;
    }

    public static string[] Take() => System.Threading.Interlocked.Exchange(ref hits, new()).ToArray();
}
