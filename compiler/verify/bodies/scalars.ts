// Values worth sending whatever a field's rules are. The first of each kind is one that any server can bind.
import type { EnumType, IntegerType } from "./description.js";

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Missing, null, and each kind of JSON. */
export const everywhere: readonly unknown[] = [
  undefined,
  null,
  "",
  " ",
  "abc",
  "1",
  "true",
  0,
  1,
  1.5,
  true,
  false,
  [],
  ["a"],
  [1],
  {},
];

const blanks = ["   ", "\t\r\n", "\u00a0", "\u0085", "\ufeff", "\u200b", "\u2003\u3000", "\u2028", "\u001c"];
const foreign = ["žluťoučký", "İıß", "日本語", "😀", "a😀b😀", "e\u0301e\u0301", "❤\ufe0f", "٣٤٥", "\ud83d"];

export const sampleGuid = "3f2504e0-4f89-41d3-9a0c-0305e82c3301";

export const scalars = {
  string: [
    ...["abcde", "a", "ab", "ABC", "Abc", "123", "12345", "a1", "Passw0rd!", " abc ", "abc\n", "two words"],
    ...["One two  three\tfour five six", "a-b_c.d", "{0} $value $&", `<"'\\>`, "null"],
    ...blanks,
    ...foreign,
  ],
  char: ["a", "A", "7", "ab", "é", "😀", "\u0000", "\n", 65],
  boolean: [true, "false", "True", "on", "0", "yes"],
  integer: [3, -1, 2, 7, 10, 100, -0.5, 1e21, ...words("7 -7 +7 007 7.0 1e1 0x10 1,000 ٣ NaN -0"), " 7", "7 "],
  number: [
    ...[3, -1, 2, 7, 10, 100, 0.1, 0.3, 0.5, -0.5, 2.5, 12.34, 12.345, 1234567.891, 1e-7, 1e-30, 2 ** 31, 2 ** 53],
    ...[1e21, 7.9e28, 8e28, 3.5e38, Number.MAX_VALUE, " 7", "7 "],
    ...words("7 -7 +7 007 2.50 .5 5. 1e1 1e999 0x10 1,5 1,000.5 NaN Infinity -Infinity -0 0.30000000000000000001"),
  ],
  guid: words(`
    ${sampleGuid} 3F2504E0-4F89-41D3-9A0C-0305E82C3301 00000000-0000-0000-0000-000000000000
    3f2504e04f8941d39a0c0305e82c3301 {3f2504e0-4f89-41d3-9a0c-0305e82c3301} (3f2504e0-4f89-41d3-9a0c-0305e82c3301)
    3f2504e0-4f89-41d3-9a0c-0305e82c330 3f2504e0-4f89-41d3-9a0c-0305e82c330g`),
  uri: [
    ...words("https://example.com/a?b=c ftp://example.com mailto:a@example.com /a/b http:// HTTP://A http://a:x"),
    "a b",
  ],
  bytes: ["QUJD", "QQ==", "QUI=", "QUJDREVGR0hJSg==", "QQ", "QR==", "QQ= =", "a-_b", "!!!!"],
  dateTime: [
    ...words(`
      2021-06-15T10:30:00 2021-06-15 2021-06-15T10:30 2021-06-15T10:30:00Z 2021-06-15T10:30:00.123Z 2021-06-15T10
      2021-06-15T10:30:00.12345678 2021-06-15T23:30:00-02:00 2021-06-15T10:30:00+02 2021-06-15T10:30:00+0200
      2021-06-15T10:30:00+15:00 2021-06-15t10:30:00z 2021-06-15T24:00:00 2021-06-15T10:30:60 2021-06-19T12:00:00
      2021-06-20T12:00:00 2020-02-29 2021-02-29 2021-13-01 2021-6-5 0001-01-01T00:00:00 0000-01-01 1900-01-01
      9999-12-31T23:59:59 6/15/2021 15.06.2021 20210615`),
    "2021-06-15 10:30:00",
    1623753000000,
  ],
  date: words(`
    2021-06-15 2021-06-19 2021-06-20 2020-02-29 2021-02-29 2021-13-01 2021-6-5 0001-01-01 0000-01-01 1900-01-01
    9999-12-31 2021-06-15T00:00:00 6/15/2021 15.06.2021`),
  time: words(`
    10:30:00 10:30 00:00:00 23:59:59 23:59:59.9999999 10:30:00.5 10:30:00.12345678 24:00:00 10:60:00 1:2:3 9:30
    1.02:03:04 -01:00:00 10 10:30:00Z PT1H`),
};

export function enumValues({ members }: EnumType): unknown[] {
  const names = members.map(({ name }) => name);
  const values = members.map(({ value }) => value);
  const [first = "A"] = names;
  const numbers = [Math.min(0, ...values) - 1, Math.max(0, ...values) + 1, values.reduce((all, bit) => all | bit, 0)];
  const spellings = [first.toLowerCase(), first.toUpperCase(), ` ${first} `, `${first}x`, names.slice(-2).join(", ")];
  return [...values, ...names, ...numbers, ...spellings, String(values[0]), "99", 99, 256, 2 ** 31];
}

/** Quoted as well, since a JavaScript number cannot hold the limits of a 64-bit integer. */
export function integerLimits({ limits: [least, most] }: IntegerType): unknown[] {
  const edges = [BigInt(least) - 1n, BigInt(least), BigInt(most), BigInt(most) + 1n];
  return [...edges.map(Number), ...edges.map(String)];
}
