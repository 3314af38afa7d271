// The subset as productions: a type, and C# in which «type» stands for any expression of that type.

import { library } from "../../../dist/compiler/read/csharp/translate/library/index.js";
import { modelReflection } from "../../../dist/compiler/read/csharp/translate/library/reflection/index.js";
import { validator } from "../../../dist/compiler/read/csharp/translate/library/validator.js";
import { uses } from "./members.js";

/** By type: the members of the model that have it, and some literals. No literal is zero, or C# would not divide by it. */
export const leaves = {
  bool: [["Flag"], ["true", "false"]],
  int: [
    ["Whole", "Small"],
    ["1", "2", "3", "-1", "12", "2020", "int.MaxValue"],
  ],
  "int?": [["Maybe"], ["(int?)null", "(int?)2"]],
  uint: [["Unsigned"], ["3u", "uint.MaxValue"]],
  long: [["Big"], ["7L", "-5000000000L"]],
  float: [["Single"], ["0.1f", "3f"]],
  double: [["Real"], ["0.1", "2.5", "-3.0", "1e300"]],
  decimal: [
    ["Amount", "Rate"],
    ["0.1m", "0.20m", "3m", "-1.5m"],
  ],
  "decimal?": [["Discount"], ["(decimal?)0.1m"]],
  char: [["Letter"], ["'a'", "'1'", "' '", "'Z'"]],
  string: [
    ["Text", "Word"],
    ['"a"', '"ab"', '""', '"É"', '"1"'],
  ],
  Guid: [["Id"], []],
  Size: [["Size"], ["Size.Small", "Size.Large"]],
  DateTime: [["Moment", "Start"], []],
  DateOnly: [["Day"], []],
  DateTimeOffset: [["Instant"], []],
  TimeOnly: [["Time"], ["new TimeOnly(9, 0)", "new TimeOnly(22, 0)"]],
  TimeSpan: [["Span"], []],
  // Only texts that the client does not leave to the server. test/parsers/ tries the others.
  Uri: [['new Uri("HTTPS://me@Example.org:" + (Small + 442) + "/a b/" + Whole + "?c=d#e")'], []],
  IPAddress: [
    [
      'IPAddress.Parse(new[] { "::ffff:1.2.3.4", "fe80::1", "ff02::", "127.1", "fd00::", "fec0::", "::ffff:0:1" }[(Whole & 3) + (Small & 3)])',
    ],
    [],
  ],
  MailAddress: [['new MailAddress("Some Name <" + Word + "@example.org>")'], []],
  BigInteger: [["((BigInteger)Big * Whole)"], []],
  ints: [["Numbers"], []],
  strings: [["Names"], []],
  MidpointRounding: [[], ["ToEven", "AwayFromZero", "ToZero"].map((name) => `MidpointRounding.${name}`)],
  comparison: [
    [],
    [
      "",
      ...["Ordinal", "OrdinalIgnoreCase", "InvariantCulture", "CurrentCultureIgnoreCase"].map(
        (name) => `, StringComparison.${name}`,
      ),
    ],
  ],
};

const numbers = ["int", "uint", "long", "float", "double", "decimal"];
const each = (items, make) => items.flatMap(make);
const between = (signs, type, result = type, other = type) =>
  signs.split(" ").map((sign) => `${result}: «${type}» ${sign} «${other}»`);

const operators = [
  ...each([...numbers, "int?", "decimal?"], (type) => between("+ - * / %", type)),
  ...each(["int", "uint", "long"], (type) => [
    ...between("& | ^", type),
    ...between("<< >>", type, type, "int"),
    `${type}: ~«${type}»`,
  ]),
  ...each(["int", "long"], (type) => between("+ - *", type).map((use) => use.replace(/: (.*)/, ": checked($1)"))),
  ...each(["int", "long", "double", "decimal", "int?"], (type) => `${type}: -«${type}»`),
  ...each([...numbers, "int?", "decimal?", "char", "DateTime", "Size"], (type) => between("< >= ==", type, "bool")),
  ...each(["string", "Guid", "bool", "DateTimeOffset"], (type) => between("== !=", type, "bool")),
  ...each(numbers, (from) => each(numbers, (to) => (from === to ? [] : `${to}: (${to})«${from}»`))),
  ...between("&& || & | ^", "bool"),
  ...each(["int", "int?", "decimal", "double", "bool", "char", "Size", "string"], (type) =>
    between("+", "string", "string", type),
  ),
  ...each(["int", "string", "decimal", "int?", "DateTime"], (type) => `${type}: «bool» ? «${type}» : «${type}»`),
  "long: «int» + «uint»",
  "long: «long» * «int»",
  "decimal: «decimal» / «int»",
  "double: «int» / «double»",
  "double: «bool» ? «int» : «double»",
  "decimal?: «int?» * «decimal»",
  "bool: «int?» > «decimal»",
  "bool: !«bool»",
  'bool: «string».Contains("s", StringComparison.OrdinalIgnoreCase)',
  'bool: «string».StartsWith("a") ^ «string».EndsWith("e")',
  'bool: «string».StartsWith("e", StringComparison.InvariantCultureIgnoreCase)',
  "int: «char» - '0'",
  "int: (int)(byte)«int»",
  "int: (int)(short)«long»",
  "int: (int)«int?»",
  "int: checked((int)«long»)",
  "int: (int)«Size»",
  "Size: (Size)«int»",
  "Size: «Size» | «Size»",
  "char: (char)(«char» + 1)",
  "int: «int?» ?? «int»",
  "decimal: «decimal?» ?? «int»",
  "string: «string» ?? «string»",
  "int?: «string»?.Length",
  "int?: «int» + «strings»?.FirstOrDefault()?.Trim().Length",
  "bool: !«ints»?.Any() ?? true",
  "bool: «string»?.Length > «int»",
  "bool: «int?» is > 1 and < 12 or null || «bool»",
  "bool: «string» is not null && «bool»",
  "bool: «string» is { Length: > 1 } v§ && v§[1] != 'b'",
  "bool: (object)«int?» is int v§ && v§ > 2",
  "long: (long)(object)«int»",
  'string: ((int)«int») switch { < 0 => "below", 1 or 2 => «string», var v§ when v§ % 2 == 0 => "even" }',
  'string: $"{«decimal»}, {«int?»}, {«DateOnly»}"',
  "TimeSpan: «DateTime» - «DateTime»",
  "TimeSpan: «TimeSpan» + «TimeSpan»",
  "DateTime: «DateTime» - «TimeSpan»",
  "TimeSpan: «TimeOnly» - new TimeOnly(9, 30)",
  'string: $"{«decimal»:N2} {«decimal»:F0} {«decimal»:#,##0.0} {«long»:N0} {«decimal?»:0.00} {«int»:N}"',
  'string: (-«decimal» / 1000).ToString("F2", CultureInfo.InvariantCulture)',
  "TimeSpan: -«TimeSpan»",
  "DateTimeOffset: «DateTimeOffset» + «TimeSpan» - TimeSpan.FromHours(1)",
  'string: «int».ToString("D3") + «long».ToString("00")',
  "ints: «ints».Where((v§, i§) => i§ > 0).Select((w§, j§) => w§ / j§).ToList()",
  "int?: «strings».Max(v§ => v§?.Length)",
];

/** A row whose signature names all its types is its own use. */
function useOf({ signature, owner, name, isStatic, parameters }) {
  const [, result] = signature.split(": ");
  if (uses[signature] || !result) return uses[signature];
  const operands = parameters
    ?.map((parameter) => `«${parameter.replace(/[[\]?]/g, "").replace("whole", "int")}»`)
    .join(", ");
  const head = name === "new" ? `new ${owner}` : `${isStatic ? owner : `«${owner}»`}${name === "[]" ? "" : `.${name}`}`;
  const tail = name === "[]" ? `[${operands}]` : parameters ? `(${operands})` : "";
  return `${result === "count" ? "int" : result}: ${head}${tail}`;
}

function parse(use) {
  const [, type, code] = /^(.*?): (.*)$/.exec(use);
  return { type, code };
}

// `Console` has only statements, which are among the programs.
/** Those that need results or a model's attributes are in the parity cases `custom-results` and `custom-reflection`. */
const needModels = new Set([...modelReflection, ...validator]);
const rows = library.filter((row) => row.owner !== "results" && !needModels.has(row) && row.owner !== "Console");

export const unusedRows = rows.filter((row) => !useOf(row)).map(({ signature }) => signature);
export const productions = [...operators, ...rows.flatMap((row) => useOf(row) ?? [])].map(parse);
