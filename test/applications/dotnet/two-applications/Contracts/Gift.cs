using System.ComponentModel.DataAnnotations;

namespace Contracts;

public enum Wrap { Paper, Cloth }

public class Gift
{
    [Required] public Wrap? Wrap { get; set; }
    [MaxLength(8)] public string Card { get; set; } = null!;
}
