#nullable enable
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace FormBind;

[Bind("Name, Agreed", nameof(Note))]
public class Listed
{
    [MaxLength(2)] public string? Name { get; set; }
    public bool Agreed { get; set; }
    [Required] public string? Note { get; set; }
    public int Id { get; set; }
}
