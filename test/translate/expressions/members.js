// A use of each row of the library table whose signature does not say enough, as `type: C#`. A word in «» stands for
// any expression of that type, and § for a number that makes a variable's name its own.
const parsing = (type, style) => ({
  [`static ${type}.TryParse(string?, out)`]: `string: ${type}.TryParse(«string», out var v§) + "/" + v§`,
  [`static ${type}.Parse(string${type === "bool" || type === "Guid" ? "" : ", [CultureInfo]"})`]: `string: "" + ${type}.Parse(«string»)`,
  ...(style && {
    [`static ${type}.TryParse(string?, CultureInfo, out)`]: `string: ${type}.TryParse(«string», CultureInfo.InvariantCulture, out var v§) + "/" + v§`,
  }),
  ...(style && {
    [`static ${type}.TryParse(string?, NumberStyles, CultureInfo, out)`]: `string: ${stylesOf(type, style)
      .map(
        (each, index) =>
          `${type}.TryParse(«string», NumberStyles.${each}, CultureInfo.CurrentCulture, out var v${index}_§) + "/" + v${index}_§`,
      )
      .join(" + ")}`,
  }),
});

function stylesOf(type, usual) {
  if (type === "int") return [usual, "None", "HexNumber"];
  if (type === "double") return [usual, "Float"];
  return usual === "Integer" ? [usual, "None"] : [usual];
}

const calendar = (type) => ({
  [`${type}.DayOfWeek`]: `int: (int)«${type}».DayOfWeek`,
  [`${type}.ToShortDateString()`]: `string: «${type}».ToShortDateString()`,
});

const exactly = (type, formats, texts) => {
  const each = (parse) => `string: string.Join("|", new[] { Text, ${texts} }.Select(t§ => ${parse}))`;
  const shown =
    { DateTime: "v§.Ticks", TimeSpan: "v§.Ticks", TimeOnly: "v§.ToTimeSpan().Ticks" }[type] ?? "v§.DayNumber";
  const tried = (rest) => each(`${type}.TryParseExact(t§, ${rest}, out var v§) + "/" + ${shown}`);
  const all = `new[] { ${formats.join(", ")} }`;
  return {
    [`static ${type}.TryParseExact(string?, T, CultureInfo, DateTimeStyles, out)`]: tried(
      `${all}, CultureInfo.InvariantCulture, DateTimeStyles.None`,
    ),
    [`static ${type}.TryParseExact(string?, T, CultureInfo, out)`]: tried(`${all}, null`),
    [`static ${type}.ParseExact(string, string, CultureInfo)`]: `bool: ${type}.ParseExact(«bool» ? ${texts.split(", ")[0]} : Text, ${formats[0]}, CultureInfo.InvariantCulture) != default`,
    [`static ${type}.TryParseExact(string?, T, out)`]: tried(formats.at(-1)),
  };
};

const days =
  '"1/2/2020", "01/13/2020", "200229", "500101", "491231", "12/49", "13/49", "2020-02", "1/2/20 ", "1/2/0000"';
const times = '"09:30", "9:30", "9:5", "24:00", "23:60", "23:59:59", "23:59:60", "09:30 ", "0930", "009:30", "-09:30"';
const moments = String.raw`"2020-02-29T13:05:09", "2020-02-29t13:05:09", "1.2.2020 9:05", "1.2.2020\u00A09:05", "1.2.2020\u202F9:05", "1.2.2020  9:05", "2021"`;

/** `test/parsers/` has other spellings, and those that are left to the server. */
const freely = (type, texts) => {
  const shown =
    { DateTime: "v§.Ticks", TimeSpan: "v§.Ticks", TimeOnly: "v§.ToTimeSpan().Ticks" }[type] ?? "v§.DayNumber";
  const tried = (rest) =>
    `string: string.Join("|", new[] { null, "", "soon", ${texts} }.Select(t§ => ${type}.TryParse(t§ + "", ${rest}out var v§) + "/" + ${shown}))`;
  return {
    [`static ${type}.Parse(string, [CultureInfo])`]: `${type}: ${type}.Parse(«bool» ? ${texts.split(", ")[0]} : "soon")`,
    [`static ${type}.TryParse(string?, out)`]: tried(""),
    [`static ${type}.TryParse(string?, CultureInfo, out)`]: tried("CultureInfo.InvariantCulture, "),
    [`static ${type}.TryParse(string?, CultureInfo, DateTimeStyles, out)`]: tried("null, DateTimeStyles.None, "),
  };
};

const asked = (name, given = "", parameters = "") => ({
  [`static ${name}Attribute.new(${parameters})`]: `bool: new ${name}Attribute(${given}).IsValid(«string»)`,
});

const joined = (items) => `string: string.Join("|", ${items})`;

export const uses = Object.assign(
  {},
  ...["byte", "short", "ushort", "int", "uint", "long", "ulong"].map((type) => parsing(type, "Integer")),
  freely("DateTime", '"1/2/2020", "13.1.2020", "2021-02-29", "2020-02-29T13:05", "1/2/2020 9:05:01", "2020"'),
  freely("DateOnly", '"1/2/2020", "13.1.2020", "2021-02-29", "2020-02-29"'),
  freely("TimeOnly", '"9:30", "23:59:59", "25:00"'),
  freely("TimeSpan", '"9:30", "23:59:59", "25:00"'),
  {
    "string.LastIndexOf(string, [StringComparison])":
      'string: «string».LastIndexOf(«string», StringComparison.Ordinal) + "/" + («int» + "A1a1").LastIndexOf("A1", StringComparison.InvariantCultureIgnoreCase)',
  },
  ...[
    parsing("decimal", "Number"),
    parsing("double", "Float | NumberStyles.AllowThousands"),
    parsing("bool"),
    parsing("Guid"),
  ],
  ...["DateTime", "DateOnly"].map(calendar),
  exactly(
    "DateTime",
    ['"d/M/yyyy"', '"yyMMdd"', '"MM/yy"', `"yyyy-MM-dd'T'HH:mm:ss"`, '"d.M.yyyy H:mm"', '"yyyy"'],
    `${days}, ${moments}`,
  ),
  exactly("DateOnly", ['"d/M/yyyy"', '"yyMMdd"', '"yyyy-MM"'], days),
  exactly("TimeOnly", ['"HH:mm"', '"H:m:s"', '"HHmm"'], times),
  exactly("TimeSpan", [String.raw`@"hh\:mm"`, String.raw`@"h\:mm\:ss"`], times),
  ...["Required", "EmailAddress", "Phone", "Url", "CreditCard"].map((name) => asked(name)),
  asked("RegularExpression", '"[a-z]+"', "string"),
  ...["StringLength", "MinLength", "MaxLength"].map((name) => asked(name, "2", "int")),
  {
    "static RangeAttribute.new(int, int)": "bool: new RangeAttribute(1, 7).IsValid(«int?»)",
    "Nullable.HasValue": "bool: Maybe.HasValue",
    "Nullable.Value": "int: Maybe.Value",
    "Nullable.GetValueOrDefault([T])": "int: Maybe.GetValueOrDefault() + Maybe.GetValueOrDefault(«int»)",
    "object.Equals(T)":
      "bool: «long».Equals(«int») ^ «int».Equals(«long») ^ «double».Equals(«double») ^ Maybe.Equals(3)",
    "object.CompareTo(T)": 'string: «double».CompareTo(«double») + "/" + «string».CompareTo(«string»)',
    "object.ToString([CultureInfo])": "string: «double».ToString(CultureInfo.InvariantCulture) + Maybe.ToString()",
    "object.ToString(string, [CultureInfo])":
      'string: «DateTime».ToString("dd.MM.yyyy HH:mm") + 1234.5m.ToString("N2")',
    "object.GetType()": "bool: «string».GetType() == typeof(string)",
    "static object.Equals(T, T)": "bool: Equals(«int?», «int») || Equals(«decimal», «decimal»)",
    "static object.ReferenceEquals(T, T)": "bool: ReferenceEquals(«string», null)",
    "static ArgumentNullException.ThrowIfNull(T, [T])":
      "bool: «strings».All(v§ => { ArgumentNullException.ThrowIfNull(v§); return true; })",
    "static ValidationResult.Success": "bool: ValidationResult.Success == null",

    "string.[](Index)": "char: «string»[^1]",
    "string.[](Range)": "string: «string»[1..^1] + «string»[..«int»]",
    "string.StartsWith(char)": "bool: «string».StartsWith(«char»)",
    "string.StartsWith(string, [StringComparison])": "bool: «string».StartsWith(«string»«comparison»)",
    "string.EndsWith(char)": "bool: «string».EndsWith(«char»)",
    "string.EndsWith(string, [StringComparison])": "bool: «string».EndsWith(«string»«comparison»)",
    "string.Contains(char)": "bool: «string».Contains(«char»)",
    "string.Contains(string, [StringComparison])":
      "bool: «string».Contains(«string») ^ «string».Contains(«string», StringComparison.OrdinalIgnoreCase)",
    "string.IndexOf(char)": "int: «string».IndexOf(«char»)",
    "string.IndexOf(string, [StringComparison])": "int: «string».IndexOf(«string», StringComparison.OrdinalIgnoreCase)",
    "string.LastIndexOf(char)": "int: «string».LastIndexOf(«char»)",
    "string.Equals(string?, [StringComparison])": "bool: «string».Equals(«string»«comparison»)",
    "static string.Equals(string?, string?, [StringComparison])": "bool: string.Equals(«string», «string»«comparison»)",
    "static string.Compare(string?, string?, [StringComparison])":
      "bool: string.Compare(«string», «string»«comparison») < 0",
    "static string.CompareOrdinal(string?, string?)": "bool: string.CompareOrdinal(«string», «string») >= 0",
    "static string.Compare(string?, string?, bool)": "bool: string.Compare(«string», «string», true) > 0",
    "string.Replace(string, string?, StringComparison)":
      "string: «string».Replace(«string», «string», StringComparison.Ordinal)",
    "string.ToUpper([CultureInfo])": "string: «string».ToUpper()",
    "string.ToLower([CultureInfo])": "string: «string».ToLower(CultureInfo.CurrentCulture)",
    "string.ToUpperInvariant()": "string: «string».ToUpperInvariant()",
    "string.ToLowerInvariant()": "string: «string».ToLowerInvariant()",
    "string.Trim(params char)": "string: «string».Trim('a', «char»)",
    "string.Trim(char[])": "string: «string».Trim(new[] { '1', ' ' })",
    "string.TrimStart(params char)": "string: «string».TrimStart()",
    "string.TrimEnd(params char)": "string: «string».TrimEnd(«char»)",
    "string.Split(params char)": joined("«string».Split(',', '.').Length, «string».Split().Length"),
    "string.Split(char, StringSplitOptions)":
      "strings: «string».Split(' ', StringSplitOptions.RemoveEmptyEntries).ToList()",
    "string.Split(char[], [StringSplitOptions])":
      "strings: «string».Split(new[] { '-', ',' }, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).ToList()",
    "string.Split(string[], StringSplitOptions)":
      'strings: «string».Split(new[] { "ab", "a" }, StringSplitOptions.None).ToList()',
    "string.Split(string, [StringSplitOptions])": 'strings: «string».Split(", ").ToList()',
    "string.PadLeft(int, [char]): string": "string: «string».PadLeft(«int» % 20, «char»)",
    "string.PadRight(int, [char]): string": "string: «string».PadRight(«int» % 20)",
    "string.IndexOfAny(char[])": "int: «string».IndexOfAny(new[] { ',', «char» })",
    "static StringBuilder.new([int])":
      "string: new System.Text.StringBuilder().Append(«string»).Append(«decimal»).ToString()",
    "string.ToCharArray()": "int: «string».ToCharArray().Length",
    "static string.new(char[])": "string: new string(«string».Where(char.IsDigit).ToArray())",
    "static string.Join(T, params T)": "string: string.Join(«string», «ints»)",
    "static string.Concat(params T)": "string: string.Concat(«string», «int», «bool»)",
    "static string.Format(string, params T)": 'string: string.Format("{{{1}}} {0}", «decimal», «int?»)',
    "static string.Format(CultureInfo, string, params T)":
      'string: string.Format(CultureInfo.InvariantCulture, "{0}", «decimal»)',
    "static char.ToUpper(char, [CultureInfo])": "char: char.ToUpper(«char»)",
    "static char.ToLower(char, [CultureInfo])": "char: char.ToLower(«char»)",
    "static char.ToUpperInvariant(char)": "char: char.ToUpperInvariant(«char»)",
    "static char.ToLowerInvariant(char)": "char: char.ToLowerInvariant(«char»)",
    "static CultureInfo.InvariantCulture": "string: «string».ToUpper(CultureInfo.InvariantCulture)",
    "static CultureInfo.CurrentCulture": "string: «decimal».ToString(CultureInfo.CurrentCulture)",
    "static StringComparer.Ordinal": "bool: «strings».Contains(«string», StringComparer.Ordinal)",
    "static StringComparer.OrdinalIgnoreCase": "bool: «strings».Contains(«string», StringComparer.OrdinalIgnoreCase)",

    "static Math.Pow(double, double)": "double: «double» * Math.Pow(10, 3)",
    "static Math.Min(uint, uint)": "uint: Math.Min(«uint», «uint»)",
    "static Math.Max(uint, uint)": "uint: Math.Max(«uint», «uint»)",
    "static Math.Min(ulong, ulong)": "decimal: (decimal)(Math.Min((ulong)«long», 9ul) / 2)",
    "static Math.Max(ulong, ulong)": "decimal: (decimal)(Math.Max((ulong)«long», 9ul) / 2)",
    "static Math.Min(long, long)": "long: Math.Min(«long», «long»)",
    "static Math.Max(long, long)": "long: Math.Max(«long», «long»)",
    "static Math.Min(decimal, decimal)": "decimal: Math.Min(«decimal», «decimal»)",
    "static Math.Max(decimal, decimal)": "decimal: Math.Max(«decimal», «decimal»)",
    "static Convert.ToBoolean(T, [CultureInfo])": "bool: Convert.ToBoolean(«string»)",
    "static Convert.ToInt32(T, [CultureInfo])":
      'string: Convert.ToInt32(«double») + "/" + Convert.ToInt32((object)«int?»)',
    "static Convert.ToInt64(T, [CultureInfo])": "long: Convert.ToInt64(«decimal»)",
    "static Convert.ToDouble(T, [CultureInfo])": "double: Convert.ToDouble(«long»)",
    "static Convert.ToDecimal(T, [CultureInfo])": "decimal: Convert.ToDecimal(«string», CultureInfo.InvariantCulture)",
    "static Convert.ToDateTime(T, [CultureInfo])": "DateTime: Convert.ToDateTime((object)«DateTime»)",
    "static Convert.ToString(T, [CultureInfo])": "string: Convert.ToString(«double»)",
    "static Guid.Empty": "bool: «Guid» == Guid.Empty",
    "static Guid.new()": "Guid: new Guid()",
    "static Guid.new(string)": "Guid: new Guid(«string»)",
    "static Guid.ParseExact(string, string)": 'Guid: Guid.ParseExact(«string», "D")',
    "static Guid.TryParseExact(string?, string, out)": 'bool: Guid.TryParseExact(«string», "x", out _)',

    "static Uri.new(string, [UriKind])": 'string: new Uri(Word, UriKind.Relative) + "|" + «Uri»',
    "static Uri.TryCreate(string?, UriKind, out)":
      'string: Uri.TryCreate("http://" + Small, UriKind.Absolute, out var v§) + v§?.Host',
    "static Uri.IsWellFormedUriString(string?, UriKind)": "bool: Uri.IsWellFormedUriString(Word, UriKind.Relative)",
    "static Uri.CheckHostName(string?)": "string: Uri.CheckHostName(Word).ToString()",
    "Uri.HostNameType": "int: (int)«Uri».HostNameType",
    "static IPAddress.Parse(string): IPAddress": "bool: IPAddress.Parse(Word).Equals(«IPAddress»)",
    "static IPAddress.TryParse(string?, out)": 'string: IPAddress.TryParse(Word, out var v§) + "/" + v§',
    "IPAddress.AddressFamily": "int: (int)«IPAddress».AddressFamily",
    "IPAddress.GetAddressBytes()": joined("«IPAddress».GetAddressBytes()"),
    "static MailAddress.new(string)": 'string: new MailAddress(Word + "@a").Address',
    "static MailAddress.TryCreate(string?, string?, out)":
      'string: MailAddress.TryCreate("Ann <a@" + Word + ">", string.Empty, out var v§) + v§?.DisplayName',
    "static MailAddress.TryCreate(string?, out)": 'string: MailAddress.TryCreate("a@" + Word, out var v§) + v§?.Host',

    ...Object.fromEntries(
      ["Byte", "Int16", "UInt32", "UInt64"].map((name) => [
        `static Convert.To${name}(T, [CultureInfo])`,
        `string: Convert.To${name}(«char») + "/" + Convert.To${name}(«bool» ? Word : "7") + "/" + Convert.To${name}(«int»)`,
      ]),
    ),
    "static char.GetNumericValue(char): double": "double: Word.Sum(v§ => char.GetNumericValue(v§))",
    "static char.GetNumericValue(string, int): double": "double: char.GetNumericValue(Word, «int»)",
    "static string.new(char, int): string": "string: new string(«char», «int» % 20)",
    "static Version.TryParse(string?, out)":
      'string: Version.TryParse("1." + «string», out var v§) + "/" + v§ + v§?.Minor',
    ...Object.fromEntries(
      ["Major", "Minor", "Build", "Revision"].map((name) => [
        `Version.${name}: int`,
        `int: Version.TryParse("1.2." + «int», out var v§) ? v§.${name} : -2`,
      ]),
    ),
    "static BigInteger.new(T)": 'string: "" + (new BigInteger(«long») * «long» + «int» - 1) / «int»',
    "static BigInteger.Remainder(BigInteger, BigInteger)": "int: (int)BigInteger.Remainder(«BigInteger», «long»)",
    "static BigInteger.Parse(string, [CultureInfo])": "bool: BigInteger.Parse(«string») % 97 >= 12",
    "static BigInteger.TryParse(string?, out)": 'string: BigInteger.TryParse(«string», out var v§) + "/" + v§',
    "static Encoding.UTF8": "int: Encoding.UTF8.GetByteCount(«string») + Encoding.UTF8.GetBytes(«string»).Length",
    "static Span.new(T)": "bool: Convert.TryFromBase64String(Text, new Span<byte>(new byte[Text.Length]), out _)",
    "static Convert.TryFromBase64String(string, T, out)":
      'string: Convert.TryFromBase64String(«bool» ? "QQ==" : "QUJD QUI=", new byte[Small * 2 + 1], out var v§) + "/" + v§',
    "sequence.TakeWhile(Func)": "int: «string».TakeWhile(char.IsLetter).Count()",
    "sequence.SkipWhile(Func)": "ints: «ints».SkipWhile(v§ => v§ % 2 != 0).ToList()",
    "sequence.SkipLast(int)": "ints: «ints».SkipLast(«int»).ToList()",
    "sequence.TakeLast(int)": "strings: «strings».TakeLast(«int»).ToList()",
    "static Enum.TryParse(Type, string?, out)": "bool: Enum.TryParse(typeof(Size), «string», out _)",
    "static Enum.TryParse(Type, string?, bool, out)": "bool: Enum.TryParse(typeof(Size), «string», true, out _)",
    "static Encoding.Default": "int: Encoding.Default.GetByteCount(«string»)",
    "static Encoding.ASCII": "int: Encoding.ASCII.GetByteCount(«string»)",
    "static Encoding.Unicode": "int: Encoding.Unicode.GetByteCount(«string»)",
    "static Convert.FromBase64String(string)": "int: Convert.FromBase64String(«string»).Length",
    "static decimal.GetBits(decimal)": joined("decimal.GetBits(Amount)"),
    "static BitConverter.GetBytes(T)": joined("BitConverter.GetBytes(«int»)"),
    "static JsonDocument.Parse(string)": "int: (int)JsonDocument.Parse(«string»).RootElement.ValueKind",
    "static JsonNode.Parse(string)": 'bool: JsonNode.Parse(«string» ?? "null") is null',
    "static JsonSerializer.Deserialize<T>(string)":
      'bool: JsonSerializer.Deserialize<object>(«string» ?? "null") != null && JsonSerializer.Deserialize<JsonElement>(Text).ValueKind == JsonValueKind.True',
    "DateTime.ToUniversalTime()": "bool: Moment.ToUniversalTime() < DateTime.Now.ToUniversalTime()",

    "static DateTime.Now: DateTime": "bool: DateTime.Now.Year > 2020",
    "static DateTime.UtcNow: DateTime": "bool: DateTime.UtcNow.Year > 2020",
    "static DateTime.Today: DateTime": "long: DateTime.Today.TimeOfDay.Ticks",
    "static DateTimeOffset.Now: DateTimeOffset": "bool: «DateTimeOffset» < DateTimeOffset.Now",
    "static DateTimeOffset.UtcNow: DateTimeOffset": "bool: «DateTimeOffset» < DateTimeOffset.UtcNow",
    "static DateTime.TryParse(string?, out)":
      'string: DateTime.TryParse(((object)(«bool» ? «DateTime» : (DateTime?)null))?.ToString(), out var v§) + "/" + v§.Ticks',
    "DateTime.Add(TimeSpan)": "DateTime: «DateTime».Add(«TimeSpan»)",
    "DateTime.Subtract(TimeSpan)": "DateTime: «DateTime».Subtract(«TimeSpan»)",
    "DateTime.Subtract(DateTime)": "TimeSpan: «DateTime».Subtract(«DateTime»)",
    "static DateTime.Compare(DateTime, DateTime)": "int: DateTime.Compare(«DateTime», «DateTime»)",

    "List.Count": "int: «ints».Count",
    "List.Length": "int: «ints».ToArray().Length",
    "List.[](int)": "int: «ints»[«int»]",
    "List.[](Index)": "string: «strings»[^1]",
    "List.Contains(T)": "bool: «ints».Contains(«int») ^ Prices.Contains(«decimal»)",
    "List.Exists(Func)": "bool: «ints».Exists(v§ => v§ > «int»)",
    "List.TrueForAll(Func)": "bool: «strings».TrueForAll(v§ => v§.Length > 1)",
    "List.Add(T)": "bool: new HashSet<int>().Add(«int»)",
    "List.GetEnumerator()": "bool: «ints».GetEnumerator().MoveNext()",
    "List.IndexOf(T)": "int: «strings».IndexOf(«string»)",
    "List.ForEach(Func)":
      "bool: Numbers.Select(v§ => v§ + 1).Any(w§ => { Names.ForEach(x§ => int.Parse(x§)); return true; })",
    "List.Find(Func)": "string: «strings».Find(v§ => v§.Length > 1)",
    "List.FindAll(Func)": "ints: «ints».FindAll(v§ => v§ > «int»)",
    "List.Key": joined("«ints».GroupBy(v§ => v§ % 2).Select(g§ => g§.Key)"),
    "static Array.Exists(sequence, Func)": "bool: Array.Exists(«ints».ToArray(), v§ => v§ < 0)",
    "static Array.TrueForAll(sequence, Func)": "bool: Array.TrueForAll(new[] { «int», 2 }, v§ => v§ > 0)",
    "static Array.IndexOf(sequence, T)": "int: Array.IndexOf(«ints».ToArray(), «int»)",
    "Dictionary.Count": "int: Scores.Count",
    "Dictionary.Keys": joined("Scores.Keys"),
    "Dictionary.Values": "int: Scores.Values.Sum()",
    "Dictionary.ContainsKey(T)": "bool: Scores.ContainsKey(«string»)",
    "Dictionary.ContainsValue(T)": "bool: Scores.ContainsValue(«int»)",
    "Dictionary.[](T)": "int: Scores[«string»]",
    "Dictionary.GetValueOrDefault(T)": "int: Scores.GetValueOrDefault(«string»)",
    "Dictionary.TryGetValue(T, out)": 'string: Scores.TryGetValue(«string», out var v§) + "/" + v§',
    "KeyValuePair.Key": "bool: Scores.Any(v§ => v§.Key.Length > 1)",
    "KeyValuePair.Value": "int: Scores.Count(v§ => v§.Value > 1)",

    "sequence.Any([Func])": "bool: «strings».Where(v§ => v§.Length > 0).Any()",
    "sequence.All(Func)": "bool: «ints».Select(v§ => 10 / v§).All(w§ => w§ > 5)",
    "sequence.Count([Func])": "int: «string».Count(char.IsLetter) + new[] { «bool», «bool» }.Count(v§ => v§)",
    "sequence.Contains(T, [StringComparer])": "bool: «ints».Select(v§ => 6 / v§).Contains(«int»)",
    "sequence.Where(Func)": "ints: «ints».Where(v§ => v§ != «int»).ToList()",
    "sequence.Select(Func)": "ints: «strings».Select(v§ => v§?.Length ?? -1).ToList()",
    "sequence.Cast<T>()": "int: «ints».Cast<object>().Count(v§ => v§ is 2)",
    "sequence.OfType<T>()": "strings: «strings».OfType<string>().ToList()",
    "sequence.First([Func])": "string: «strings».First(v§ => v§.Length > 0)",
    "sequence.FirstOrDefault([Func])": "int: «ints».FirstOrDefault()",
    "sequence.Last()": "int: «ints».Last()",
    "sequence.LastOrDefault()": "string: «strings».LastOrDefault()",
    "sequence.Sum([Func])": 'string: «ints».Sum() + "/" + Prices.Sum(v§ => v§ * 3) + «strings».Sum(w§ => w§?.Length)',
    "sequence.Min([Func])": "decimal: Prices.Min()",
    "sequence.Max([Func])": "int: «ints».Max(v§ => -v§)",
    "sequence.Distinct([StringComparer])": joined(
      "Prices.Distinct().Count(), «strings».Distinct(StringComparer.OrdinalIgnoreCase).Count()",
    ),
    "sequence.DistinctBy(Func, [StringComparer])": "ints: «ints».DistinctBy(v§ => v§ % 3).ToList()",
    "sequence.ToHashSet([StringComparer])": "int: «strings».ToHashSet().Count",
    "sequence.GroupBy(Func, [StringComparer])": "bool: «strings».GroupBy(v§ => v§).Any(g§ => g§.Count() > 1)",
    "sequence.SelectMany(Func)": "int: «strings».SelectMany(v§ => v§).Count()",
    "sequence.Single([Func])": "int: «ints».Single(v§ => v§ > 1)",
    "sequence.SingleOrDefault([Func])": "string: «strings».SingleOrDefault(v§ => v§.Length > 0)",
    "sequence.ElementAt(int)": "char: «string».ElementAt(«int»)",
    "sequence.Average([Func])":
      'string: «ints».Average() + "/" + Prices.Average() + «strings».Average(v§ => v§?.Length)',
    "sequence.Aggregate(T, Func)": "int: «ints».Aggregate(«int», (v§, w§) => v§ * 31 + w§)",
    "sequence.OrderBy(Func)": "strings: «strings».OrderBy(v§ => v§).ToList()",
    "sequence.OrderByDescending(Func)": "ints: «ints».OrderByDescending(v§ => v§ % 2).ToList()",
    "sequence.Reverse()": "int: «string».Reverse().FirstOrDefault() - 'a'",
    "sequence.Zip(sequence, Func)": "ints: «ints».Zip(«strings», (v§, w§) => v§ + w§.Length).ToList()",
    "sequence.SequenceEqual(sequence)": "bool: «string».SequenceEqual(«string»)",
    "sequence.Concat(T)": "ints: «ints».Concat(«ints»).ToList()",
    "static Enumerable.Range(int, int)": "ints: Enumerable.Range(«int», «int» % 4).ToList()",
    "sequence.Skip(int)": "ints: «ints».Skip(«int»).ToList()",
    "sequence.Take(int)": "strings: «strings».Take(«int»).ToList()",
    "sequence.Except(sequence)": "ints: «ints».Except(new[] { 1, 2 }).ToList()",
    "sequence.Intersect(sequence)": "strings: «strings».Intersect(«strings»).ToList()",
    "sequence.ToList()": "ints: new[] { «int», «int» }.ToList()",
    "sequence.ToArray()": "int: «string».ToArray().Length",
    "sequence.AsEnumerable()": "int: «ints».AsEnumerable().Count()",
    "static Enumerable.Empty<T>()": "bool: Enumerable.Empty<int>().Any()",
    "static Array.Empty<T>()": "int: Array.Empty<string>().Length",

    "Type.GetProperty(string)": 'int: (int)GetType().GetProperty("Whole").GetValue(this)',
    "Type.GetProperty(string, BindingFlags)":
      'string: GetType().GetProperty("Whole", BindingFlags.Public | BindingFlags.Instance).Name',
    "Type.GetRuntimeProperty(string)": 'int: (int)GetType().GetRuntimeProperty("Whole").GetValue(this)',
    "Type.GetProperties()":
      'int: GetType().GetProperties().Where(v§ => new[] { "Text", "Maybe" }.Contains(v§.Name)).Count(v§ => v§.GetValue(this) != null)',
    "Type.Name": "string: typeof(Size).Name",
    "Type.IsEnum": "bool: «Size».GetType().IsEnum",
    "Type.IsValueType": "bool: typeof(string).IsValueType",
    "static Nullable.GetUnderlyingType(Type)": "bool: Nullable.GetUnderlyingType(typeof(int?)) == typeof(int)",
    "static Activator.CreateInstance(Type)": "bool: Activator.CreateInstance(typeof(int)).Equals(«int»)",
    "static Enum.IsDefined(Type, T)":
      "bool: Enum.IsDefined(typeof(Size), «int») ^ Enum.IsDefined(typeof(Size), «string»)",
    "static Enum.IsDefined(T)": "bool: Enum.IsDefined(«Size»)",
    "static Enum.GetValues(Type)": joined("Enum.GetValues<Size>()"),
    "static Enum.TryParse<T>(string?, out)": 'string: Enum.TryParse<Size>(«string», out var v§) + "/" + v§',
    "static Enum.TryParse<T>(string?, bool, out)": "bool: Enum.TryParse<Size>(«string», true, out _)",
    "static Enum.GetNames(Type)": joined("Enum.GetNames<Size>()"),
    "static Enum.TryParse(string?, out)": 'string: Enum.TryParse(«string», out Size v§) + "/" + v§',
    "static Enum.TryParse(string?, bool, out)": 'string: Enum.TryParse(«string», «bool», out Size v§) + "/" + v§',
    "Enum.HasFlag(T)": "bool: «Size».HasFlag(«Size»)",
    "static Regex.new(string, [RegexOptions], [TimeSpan])":
      'bool: new Regex("^a", RegexOptions.IgnoreCase).IsMatch(«string»)',
    "static Regex.IsMatch(string, string, [RegexOptions], [TimeSpan])": String.raw`bool: Regex.IsMatch(«string», @"^\d+$")`,
    "static Regex.Match(string, string, [RegexOptions], [TimeSpan])": 'bool: Regex.Match(«string», "b|,").Success',
    "static Regex.Matches(string, string, [RegexOptions])": String.raw`int: Regex.Matches(«string», @"\w+").Count`,
    "static Regex.Split(string, string, [RegexOptions])": String.raw`strings: Regex.Split(«string», @"\s+").ToList()`,
    "static Regex.Replace(string, string, string, [RegexOptions])": 'string: Regex.Replace(«string», "[^0-9]", "_")',
    "bytes.Length: count": "int: Bytes.Length",
  },
);
