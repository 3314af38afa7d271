using System.ComponentModel.DataAnnotations;

namespace Base64;

public class Upload
{
    [Base64String] public string? Content { get; set; }
    public byte[]? Bytes { get; set; }
}
