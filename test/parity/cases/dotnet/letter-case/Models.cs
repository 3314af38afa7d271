using System.ComponentModel.DataAnnotations;

public class Spellings
{
    [Required] public string? Straße { get; set; }
    [Required] public string? Ключ { get; set; }
    [Range(1, 5)] public int Size { get; set; } = 1;
    [MaxLength(2)] public string? Office { get; set; }
}
