#nullable enable
using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace Corners;

public class Annotated
{
    [MaybeNull, MaxLength(3)] public string Maybe { get; set; }
    [AllowNull] public string Allowed { get; set; }
    [NotNull] public string? Never { get; set; }
}

public class Filter<T>
{
    [Required] public T? Value { get; set; }
}

public class StructFilter<T> where T : struct
{
    [Required] public T? Value { get; set; }
}

public class FlagFilter : Filter<bool>;

public class TextFilter : Filter<string>;

public class NullableFilter : StructFilter<bool>;

public record Handwritten
{
    public Handwritten(string? name) => Name = name;

    [Required] public string? Name { get; }
}

public abstract class Hiding
{
    [JsonIgnore, Required] public virtual bool? Agreed { get; set; }
}

public class Showing : Hiding
{
    public override bool? Agreed { get; set; }
}

public class CaptionAttribute(string text) : DisplayNameAttribute(text);

public class Included
{
    [JsonInclude, Caption("Consent"), Required] public bool? Agreed { get; private set; }
}

public class Collections
{
    [MaxLength(2)] public ImmutableArray<Included> Array { get; set; } = [];
    [Required] public ImmutableArray<bool>? Optional { get; set; }
    [MaxLength(2)] public Stack<bool>? Stack { get; set; }
    [MaxLength(2)] public ConcurrentStack<bool>? SharedStack { get; set; }
    [MaxLength(2)] public ConcurrentQueue<bool>? Queue { get; set; }
    [MaxLength(2)] public BindingList<bool>? Bound { get; set; }
    [MaxLength(1)] public ImmutableSortedSet<bool>? Set { get; set; }
    [MaxLength(1)] public ImmutableSortedDictionary<string, bool>? Map { get; set; }
}
