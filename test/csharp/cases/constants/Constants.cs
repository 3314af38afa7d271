using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;
using static Shop.Limits;
using Rules = Shop.Limits;

namespace Shop;

static class Limits
{
    public const int Min = 3, Max = Min * 10 + 2;
    public const double Whole = 5;
    public const long Wide = int.MaxValue;
    public const decimal Price = 999.90m;
    public const string Word = "[a-z]+";
    public const byte Nothing = default;
    public const Access Granted = Access.Read | Access.Write;
}

[Flags]
enum Access : byte { None, Read = 1 << 0, Write = Read << 1, Next, Later, All = Read | Write | 0x80 }

class Inherited { protected const char Letter = 'a'; }

class Constants : Inherited
{
    const int Min = -1;

    public object Hexadecimal = 0xFF_FF, Binary = 0b1010, Unsigned = 3000000000, Long = 1L, Largest = 18446744073709551615;
    public object Smallest = -2147483648, SmallestLong = -9223372036854775808, Suffixes = 1UL;
    public object Single = 0.1f, Double = 1e-5, Suffixed = 2d, Point = .5, Scaled = 1.50e1m, Tiny = 1e-3m;
    public object Quotient = 7 / -2, Remainder = -7 % 3, Real = 7 / 2.0, Narrow = 1f / 3, Mixed = 0.1f + 0.2;
    public object Widened = 1u + -1, StaysUnsigned = 1u + 1, Bytes = (byte)200 + (byte)100, Code = Letter + 1;
    public object Shifted = 1 << 33, LongShift = 1L << 33, Logical = -8 >>> 28, Arithmetic = -8 >> 1, Inverted = ~5u;
    public object Wrapped = unchecked(int.MaxValue + 1), Cut = (int)-2.9, FromDecimal = (long)2.9m, ToDecimal = (decimal)0.1;
    public object Sum = 0.10m + 0.2m, Product = 1.5m * 2.0m, Negated = -Price, Chosen = Rules.Max > 30 && !false ? "many" : "few";
    public object Hidden = Min, Qualified = Limits.Min, Static = Max, Global = global::Shop.Limits.Max, Zero = Nothing;
    public object Declared = Whole, Promoted = Wide + 1, Default = default(long), Cast = (char)65, Bracketed = (Max - 1) * 2;
    public object Bound = double.MaxValue, Step = float.Epsilon, Most = decimal.MaxValue, Named = Int16.MinValue;
    public object Flags = Granted, Counted = Access.Later, Every = Access.All, Number = (int)Access.Next, Back = (Access)2;
    public object Masked = Access.All & ~Access.Read, Complement = ~Access.Read, Beyond = (long)int.MaxValue + 1;
    public object Kind = DataType.Password, Options = RegexOptions.IgnoreCase | RegexOptions.Singleline;
    public object Escapes = "\t\"\\\0\e\x41g\u00e9\U0001F600", Verbatim = @"\d""//", Quote = '\'', Empty = "", EmptyVerbatim = @"";
    public object Joined = "^" + Word + "$", Interpolated = $"^{Word}{{2}}\n", Both = $@"\d{Rules.Word}""", Adjacent = $"{{{Word}}}{Word}";
    public object Name = nameof(Limits.Max), TypeName = nameof(List<int>), Within = $"{nameof(Constants)}!", Quotes = @"""a""";
    public object Raw = """ "a" \d """, RawHoles = $$"""{{{Word}}}{3}""", RawSingle = $"""{Word} "x" {Word}""";
    public object Lines = """
        one
          two

        "three"
        """;
    public object LinesWithHoles = $"""
        {Word} a
          b {Word}
        """;
    public long Assigned = 5;
    public decimal Money = 5;
    public float Ratio = 1;
    public Access Unset = 0;
}
