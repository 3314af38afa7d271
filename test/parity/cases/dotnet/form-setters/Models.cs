using System.ComponentModel.DataAnnotations;

public class Label
{
    private string? text;
    private string? code = " abc ";

    [Required, StringLength(3)] public string? Text { get => text; set => text = value?.Trim(); }
    [RegularExpression("[A-Z]{2}")] public string? Code { get => code; set => code = value?.Trim().ToUpperInvariant(); }
    [MinLength(1)] public string? Mark { get; set => field = value ?? ""; }
    [StringLength(3)] public string? Strict { get; set => field = value!.Trim(); }
}
