using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

public class Titled { public virtual string? Title { get; set; } }

public class Label : Titled
{
    private string? text;
    private string code = " ab ";
    private string? note;
    private string? shown;

    [Required, StringLength(3)] public string? Text { get => text; set => text = value?.Trim(); }
    [RegularExpression("[A-Z]{2}| ab ")] public string Code { get { return code; } set { code = value.Trim().ToUpperInvariant(); } }
    [MinLength(2)] public string? Note { get => note; set => note = string.IsNullOrWhiteSpace(value) ? null : value.ToLower(); }
    [MinLength(1)] public string? Mark { get; set => field = (value ?? string.Empty).Trim(); }
    [StringLength(2)] public string? Shown { get => shown?.Trim(); set => shown = value; }
    [StringLength(3)] public override string? Title { get => base.Title; set => base.Title = value; }
}

public class Stamp
{
    public Stamp(string motif, string? ink, List<int> sizes, string? maker = " x ")
    {
        ArgumentException.ThrowIfNullOrEmpty(motif);
        if (ink is not null && string.IsNullOrWhiteSpace(ink)) throw new ArgumentException("Blank.", nameof(ink));
        Motif = motif;
        Ink = ink;
        Sizes = sizes ?? throw new ArgumentNullException(nameof(sizes));
        Maker = maker?.Trim();
    }

    [StringLength(4)] public string Motif { get; set; }
    [StringLength(4)] public string? Ink { get; }
    [MaxLength(2)] public List<int> Sizes { get; }
    [StringLength(2)] public string? Maker { get; }
}

public class Parcel : IJsonOnDeserialized
{
    [Required, StringLength(4)] public string? Sender { get; set; }
    [Required] public List<string>? Notes { get; set; }

    void IJsonOnDeserialized.OnDeserialized() => Notes ??= Sender is null ? [] : [Sender];
}

public class Playlist
{
    [MinLength(1)] public List<int> Tracks { get; } = new();
    [StringLength(9)] public string Kind => "list";
    public bool Yes => true;
    [Compare(nameof(Yes))] public bool Agreed { get; set; }
}

public static class Texts
{
    extension(string text)
    {
        public bool IsShort(int most = 4) => text.Length <= most;
        public bool IsLoud => text.EndsWith('!');
    }

    extension<T>(IEnumerable<T>? items)
    {
        public bool IsEmpty => items is null || !items.Any();
    }
}

[JsonConverter(typeof(JsonStringEnumConverter))]
public enum Material { Glass, Tin }

public class Slogan : IValidatableObject
{
    public string Text { get; set; } = "";
    public int[]? Years { get; set; }
    public Material? On { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (!Text.IsShort() || Text.IsLoud) yield return new ValidationResult("Be brief and calm.");
        if (Years.IsEmpty) yield return new ValidationResult("Give a year.");
    }
}
