using System.ComponentModel.DataAnnotations;

namespace Common;

public enum Tier : byte { Free, Paid = 200 }

[Flags]
public enum Rights : ulong { None = 0, Read = 1, All = ulong.MaxValue }

public abstract class Entity<TKey>
{
    public TKey? Id { get; set; }

    [Required, StringLength(8)]
    public virtual string Tenant { get; set; } = "main";
}

public class NoteAttribute(Tier tier, Rights rights) : Attribute
{
    public Tier Tier { get; } = tier;
    public Rights Rights { get; } = rights;
    public object? Extra { get; set; }
}

public class SlugAttribute : RegularExpressionAttribute
{
    public SlugAttribute() : base("^[a-z-]+$") => ErrorMessage = "{0} is no slug.";
}
