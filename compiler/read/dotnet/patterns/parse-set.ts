/** Parses what matches one unit: literals, escapes and classes in brackets. */
import { complement, type Range, single } from "./ranges.js";
import type { Scanner } from "./scanner.js";
import { type CharacterSet, setOf } from "./tree.js";
import { block, category, isNameCharacter, type NamedClass, otherCases, shorthand } from "./unicode.js";

const controlEscapes: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };
const hyphen = "-".charCodeAt(0);

/** Reads what follows a backslash as one unit. */
export function parseEscapedUnit(scanner: Scanner): number {
  const octal = scanner.match(/[0-7]{1,3}/y);
  if (octal) return Number.parseInt(octal[0], 8) & 0xff;
  const hexadecimal = scanner.match(/x[\da-fA-F]{2}|u[\da-fA-F]{4}/y);
  if (hexadecimal) return Number.parseInt(hexadecimal[0].slice(1), 16);
  const control = scanner.match(/c[@-_a-z]/y);
  if (control) return control[0].charCodeAt(1) % 32;

  if (scanner.isAtEnd) scanner.fail("a backslash ends the pattern");
  const character = scanner.next();
  const unit = controlEscapes[character];
  if (unit === undefined && isNameCharacter(character)) scanner.fail(`\\${character} is unknown or incomplete`);
  return unit ?? character.charCodeAt(0);
}

/** Reads what follows a backslash, if it names a class. */
export function parseClassEscape(scanner: Scanner): CharacterSet | undefined {
  const letter = scanner.match(/[dswp]/iy)?.[0];
  if (!letter) return undefined;
  const negated = letter !== letter.toLowerCase();
  const setOfClass = (found: NamedClass): CharacterSet => ({ ...setOf([]), classes: [{ ...found, negated }] });
  const short = shorthand(letter.toLowerCase());
  if (short) return setOfClass(short);

  const name = scanner.match(/\{([^}]*)\}/y)?.[1] ?? scanner.fail(`\\${letter} needs a name in braces`);
  const general = category(name, scanner.has("IgnoreCase"));
  if (general) return setOfClass(general);
  const ranges = block(name) ?? scanner.fail(`${name} is no Unicode category or block`);
  return setOf(negated ? complement(ranges) : ranges);
}

/** Adds the other cases of the set's letters, where the options ask for it. */
export function withCases(scanner: Scanner, set: CharacterSet): CharacterSet {
  if (!scanner.has("IgnoreCase")) return set;
  return { ...set, ranges: [...set.ranges, ...otherCases(set.ranges, scanner.casing)] };
}

/** Reads what follows an opening bracket. A `]` that comes first is a member. */
export function parseBrackets(scanner: Scanner): CharacterSet {
  const negated = scanner.eat("^");
  const members = [parseMember(scanner)];
  let minus: CharacterSet | undefined;
  while (!scanner.eat("]")) {
    if (minus) scanner.fail("a subtraction must come last in its class");
    if (scanner.match(/-\[/y)) minus = scanner.nested(() => parseBrackets(scanner));
    else members.push(parseMember(scanner));
  }
  const ranges = members.flatMap((member) => member.ranges);
  const classes = members.flatMap((member) => member.classes);
  return withCases(scanner, { kind: "set", ranges, classes, negated, ...(minus && { minus }) });
}

function parseMember(scanner: Scanner): CharacterSet {
  // An escaped hyphen can end a range, but not start one.
  if (scanner.eat("\\-")) return setOf([single(hyphen)]);
  const named = scanner.attempt(() => (scanner.eat("\\") ? parseClassEscape(scanner) : undefined));
  return named ?? setOf([parseRange(scanner)]);
}

function parseRange(scanner: Scanner): Range {
  const first = parseUnit(scanner);
  if (!scanner.match(/-(?=[^[\]])/y)) return single(first);
  const last = parseUnit(scanner);
  return first <= last ? [first, last] : scanner.fail("a range runs backwards");
}

function parseUnit(scanner: Scanner): number {
  if (scanner.isAtEnd) scanner.fail("a [ is not closed");
  return scanner.eat("\\") ? parseEscapedUnit(scanner) : scanner.next().charCodeAt(0);
}
