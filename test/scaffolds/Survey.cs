using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;

// Every kind of field, with text and names that would break out of markup or a binding.
public class Survey
{
    [Required]
    [Display(Name = "<b>{{ 1 + 1 }}</b> & \"co\"", Description = "@if (x) { <img src=x> } --> &amp;", Prompt = "{{ 2 }} \"'>")]
    [JsonPropertyName("it's \"a\".b}}")]
    public string Title { get; set; } = "";

    [DataType(DataType.MultilineText)]
    public string? Notes { get; set; } = "</textarea>\n  second line";

    public decimal? PriceInEUR { get; set; }

    public DateOnly? Day { get; set; }

    public bool IsValid { get; set; }

    public bool? Constructor { get; set; } = true;

    public Size? Größe { get; set; } = Size.Small;

    public List<Size> Sizes { get; set; } = [Size.ExtraLarge];

    public List<List<int>> Grid { get; set; } = [];

    public Dictionary<string, Room> Rooms { get; set; } = [];

    public Dictionary<string, int> Scores { get; set; } = [];

    [Editable(false)]
    public string Code { get; set; } = "S-1";

    [HiddenInput]
    public int Revision { get; set; } = 7;

    public Survey? Sequel { get; set; }

    public List<Survey>? Earlier { get; set; }
}

public class Room
{
    [Required]
    public string Label { get; set; } = "";
}

public enum Size
{
    Small,
    [Display(Name = "{ medium } @home")] Medium,
    ExtraLarge,
}
