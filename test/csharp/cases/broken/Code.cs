using System.ComponentModel.DataAnnotations;

public class BrokenCode
{
    public void Unknown() { var x = a |> b ??! c; switch } 
    [Required] public string? AfterNonsense { get; set; }
    public void Unclosed() { if (true) { Call(; }
    [Required] public string? AfterMissingBrace { get; set; }
    public int NoSemicolon() => 1
    [Required] public string? AfterMissingSemicolon { get; set; }
    public string Tricky() => $"{(true ? "}" : $"{'"'}")}{DateTime.Now:HH':'mm} }}" + '{';
    public int Computed => 1 +* 2;
    public int Guarded { get { return ?; } set { } }
    static readonly Func<int> Lambda = () => <|>;
    public static bool operator ==(BrokenCode a, BrokenCode b) { return a?.Last = b; }
    public BrokenCode() { Last = ; }
    [Required] public string? Last { get; set; }
}

public static class Extensions
{
    extension(string text) { public bool IsBlank => text is []; }
    public const int After = 1;
}

public class Following { [MinLength(Extensions.After)] public string? Name { get; set; } }
