import { complement, type Range, type Ranges, subtract, unitsIn } from "./ranges.js";
import { type CharacterSet, setOf, unitsOf } from "./tree.js";

const controls: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\v": "\\v", "\f": "\\f", "\r": "\\r" };
const specialOutside = /[$()*+./?[\\\]^{|}]/;
const specialInside = /[-/[\\\]^]/;
/** Fixed ranges, so that the output does not depend on Node's Unicode version: ASCII, Latin, Greek, Cyrillic, kana, Han. */
const legible = /[ -~À-ɏΑ-ΡΣ-ώЀ-ҁぁ-ゖァ-ヺ一-龥]/;
const capitals: Ranges = [["A".charCodeAt(0), "Z".charCodeAt(0)]];

function printUnit(unit: number, special: RegExp): string {
  const character = String.fromCharCode(unit);
  if (special.test(character)) return `\\${character}`;
  return controls[character] ?? (legible.test(character) ? character : `\\u${unit.toString(16).padStart(4, "0")}`);
}

function printRange([first, last]: Range): string {
  const start = printUnit(first, specialInside);
  return first === last ? start : `${start}-${printUnit(last, specialInside)}`;
}

/** Gives one atom, with named classes left as escapes for the runtime. Under the `i` flag, capitals are left out. */
export function printSet(set: CharacterSet, hasCaseFlag: boolean): string {
  const { minus, ...base } = set;
  if (minus) {
    if (classesIn(set).length === 0) return printSet(setOf(unitsOf(set)), hasCaseFlag);
    return `(?:(?!${printSet(minus, hasCaseFlag)})${printSet(base, hasCaseFlag)})`;
  }
  if (!set.negated && complement(set.ranges).length === 0) return "[^]";

  const ranges = hasCaseFlag ? set.ranges.flatMap((range) => subtract([range], capitals)) : set.ranges;
  const escapes = set.classes.map(
    ({ name, negated }) => `\\${negated ? name.replace(/./, (first) => first.toUpperCase()) : name}`,
  );
  if (!set.negated && ranges.length + escapes.length === 1) {
    const [range] = ranges;
    if (!range) return escapes.join("");
    if (range[0] === range[1]) return printUnit(range[0], specialOutside);
  }
  // A hyphen that comes last needs no backslash.
  const isHyphen = (member: string): boolean => member === "\\-";
  const members = [...new Set([...escapes, ...ranges.map(printRange)])];
  const listed = members.filter((member) => !isHyphen(member)).join("") + (members.some(isHyphen) ? "-" : "");
  return `[${set.negated ? "^" : ""}${listed}]`;
}

export function classesIn(set: CharacterSet): CharacterSet["classes"] {
  return set.minus ? [...set.classes, ...classesIn(set.minus)] : set.classes;
}

/**
 * Whether the `i` flag leaves the set as it is. Only ASCII is trusted, and what no browser gives another case: digits,
 * spaces, and the two letters that .NET alone equates with i and k.
 */
export function suitsCaseFlag(set: CharacterSet): boolean {
  if (!set.negated && !set.minus && complement(set.ranges).length === 0) return true;
  const lettersFrom = (a: string): string => {
    const start = a.charCodeAt(0);
    return subtract([[start, start + 25]], set.ranges)
      .flat()
      .map((unit) => unit - start)
      .join();
  };
  return (
    subtract(set.ranges, [[0, 0x7f], ...unitsIn("\u0130\u212a")]).length === 0 &&
    lettersFrom("a") === lettersFrom("A") &&
    set.classes.every(({ name }) => name === "d" || name === "s") &&
    (!set.minus || suitsCaseFlag(set.minus))
  );
}
