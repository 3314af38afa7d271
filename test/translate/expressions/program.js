// One model whose `Validate` reports the value of each of many expressions, and bodies to try it on.
import { Random } from "../../../dist/compiler/verify/bodies/random.js";
import { leaves, productions } from "./grammar.js";

const shown = {
  ints: (code) => `string.Join("|", ${code})`,
  strings: (code) => `string.Join("|", ${code})`,
  DateTime: (code) => `${code}.Ticks`,
  DateTimeOffset: (code) => `${code}.UtcDateTime.Ticks`,
  TimeSpan: (code) => `${code}.Ticks`,
  TimeOnly: (code) => `DateOnly.MinValue.ToDateTime(${code}).Ticks`,
};

/** Every production once, with members and literals as its operands, and then `count` that nest. */
export function expressionsFor(seed, count) {
  const random = new Random(seed);
  let serial = 0;
  const fill = ({ code }, depth) => {
    let isFirst = true;
    return `(${code.replaceAll("§", ++serial).replace(/«(.*?)»/g, (_, type) => {
      const [members, literals] = leaves[type];
      const deeper = depth > 0 ? productions.filter((each) => each.type === type && each.code.includes("«")) : [];
      // With only constants, C# would compute while compiling, and refuse an overflow.
      const choices = isFirst ? members.slice(0, 1) : [...members, ...members, ...literals];
      isFirst = false;
      const chosen =
        deeper.length > 0 && random.pick([true, true, false])
          ? fill(random.pick(deeper), depth - 1)
          : random.pick(choices);
      return /^[-(]/.test(chosen) ? `(${chosen})` : chosen;
    })})`;
  };
  const write = (production, depth) => (shown[production.type] ?? String)(fill(production, depth));
  const nested = Array.from({ length: count }, () => write(random.pick(productions), 2));
  return [...productions.map((production) => write(production, 0)), ...nested];
}

const guid = "0f8fad5b-d9cb-469f-a165-70867728950e";
const texts = [
  ...[
    null,
    "",
    " ",
    "a",
    "ab",
    "AB",
    "Abc def",
    "a, b,,c",
    " 12 ",
    "-7",
    "+0",
    "1,234.50",
    "1.5e3",
    "5-",
    "2147483648",
  ],
  ...[
    "true",
    "small",
    "Large",
    "NaN",
    "29/2/2020",
    "31/4/2021",
    "Straße",
    "ıİſ",
    "éÉ",
    "e\u0301",
    "ΟΔΟΣ ᾳ",
    "a\0b",
    "\u00ADab",
  ],
  ...[
    "\u0085x\uFEFF",
    "٣",
    "😀",
    "a@b",
    guid,
    ` {${guid.toUpperCase()}} `,
    guid.replace("0f8", "+0x"),
    guid.replaceAll("-", ""),
  ],
  "{0x1,0x2,0x3,{0x4,0x5,0x6,0x7,0x8,0x9,0xa,0xb}}",
];
const amounts = [
  0,
  0.1,
  0.2,
  "1.50",
  -2.5,
  3,
  100,
  "0.0000000000000000000000000001",
  "79228162514264337593543950335",
  1234.5678,
];
const moments = ["2020-02-29T13:05:09.5", "2021-01-31", "0001-01-01", "9999-12-31T23:59:59", "1969-07-20T00:17:00"];

/** By member: its type, and the values that bodies give it. */
const members = {
  Flag: ["bool", [true, false]],
  Whole: ["int", [0, 1, -1, 2, 7, -7, 2020, 65536, 2147483647, -2147483648]],
  Small: ["int", [0, 1, 2, 3, 12, -1, 29]],
  Maybe: ["int?", [null, 0, 3, -5, 2147483647]],
  Unsigned: ["uint", [0, 1, 33, 4294967295]],
  Big: ["long", [0, -1, 3, 5000000000, "9223372036854775807", "-9223372036854775808"]],
  Single: ["float", [0, 0.1, -2.5, 16777216, 3e38]],
  Real: ["double", [0, 0.1, 0.5, 2.5, -1.5, 1e15, 1e21, 1e-7, 123456.789, "NaN", "-Infinity"]],
  Amount: ["decimal", amounts],
  Rate: ["decimal", amounts],
  Discount: ["decimal?", [null, 0, 0.2, "7.00"]],
  Letter: ["char", [..."aZ1 ,éß٣$\nİ"]],
  Text: ["string", texts],
  Word: ["string", [null, "", "a", "ab", "AB", "b", "é", "e", "12", "ss"]],
  Id: ["Guid", [guid, "00000000-0000-0000-0000-000000000000"]],
  Size: ["Size", [0, 1, 2, 3, 4]],
  Moment: ["DateTime", moments],
  Start: ["DateTime", moments],
  Day: ["DateOnly", ["2020-02-29", "0001-01-01", "2023-12-31"]],
  Instant: ["DateTimeOffset", ["2020-02-29T13:05:00+02:00", "3000-01-01T00:00:00Z"]],
  Time: ["TimeOnly", ["00:00:00", "13:05:09"]],
  Span: ["TimeSpan", ["00:00:00", "1.02:03:04", "-00:30:00"]],
  Numbers: ["List<int>", [null, [], [1, 2, 2], [3, 0, -4], [2147483647, 1]]],
  Names: ["List<string>", [null, [], ["a", null], ["ab", "AB", "ab"], ["", "b"]]],
  Prices: ["List<decimal>", [[], [0.1, "0.10", 3], [-2.5]]],
  Scores: ["Dictionary<string, int>", [null, {}, { a: 1, ab: 2 }]],
  Bytes: ["byte[]", [null, "AAEC"]],
};

/** There are as many as texts, so that each text is tried. */
export function bodiesFor(seed) {
  const random = new Random(seed);
  const body = (text) => ({
    ...Object.fromEntries(Object.entries(members).map(([name, [, values]]) => [name, random.pick(values)])),
    Text: text,
  });
  return texts.map(body);
}

/** The members that bodies fill, as the lines of a class. */
export const properties = Object.entries(members)
  .map(([name, [type]]) => `    public ${type} ${name} { get; set; }`)
  .join("\n");

export const prologue = `#nullable disable
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

public enum Size { Small = 1, Medium, Large = 4 }
`;

export function sourceOf(expressions) {
  const report = (code) => `        try { results.Add(new("=" + ${code})); } catch { results.Add(new("throws")); }`;
  return `using System.Net;
using System.Net.Mail;
using System.Numerics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
${prologue}
public class Inputs : IValidatableObject
{
${properties}

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        var results = new List<ValidationResult>();
${expressions.map((code) => report(`(${code})`)).join("\n")}
        return results;
    }
}
`;
}
