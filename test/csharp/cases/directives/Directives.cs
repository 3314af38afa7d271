#define LOCAL
#undef TRACE
using System.ComponentModel.DataAnnotations;

public class Conditional
#if NET8_0_OR_GREATER
    : IComparable
{
#else
    : IDisposable
{ it's no C#, and " is open /*
#endif
#if LOCAL && !(TRACE || NETFRAMEWORK) // a comment
    [Required]
  #if false
    [Phone]
  #elif DEBUG == true
    [Url]
  #else
    [EmailAddress]
  #endif
#elif true
  #if true
    [CreditCard]
  #else
    [Key]
  #endif
#endif
    public string Link { get; set; } = @"
#if text";
    /*
#if comment
    */
    #region Don't mind the apostrophe {
#nullable disable
    public List<string> Oblivious { get; set; }
    public string? Marked { get; set; }
    public int Value { get; set; }
#nullable enable warnings
    public string StillOblivious { get; set; }
#nullable restore
    public string Restored { get; set; }
    #endregion
}
