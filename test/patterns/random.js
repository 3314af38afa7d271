// Seeded patterns, each with texts that it is likely to match.
import { RegexOptions } from "../../dist/compiler/read/dotnet/patterns/index.js";

export class Random {
  constructor(seed) {
    this.state = seed;
  }

  /** A linear congruential generator, of which only the high bits are used. */
  below(limit) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** From `least` to `most` results of `make`. */
  some(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}

const longestSample = 14;
const words = (text) => text.trim().split(/\s+/);

/** Each with the characters from which a sample is drawn. */
// biome-ignore format: a table
const atoms = Object.entries({
  a: "a", b: "b", "[ab]": "ab", "[^a]": "b\n1", ".": "ab\r", "\\n": "\n", 1: "1", "\\d": "1٣", "\\w": "aé_1", "\\s": " \n\u0085",
  "\\W": "- \u0903", "\\D": "a\n", "\\S": "a\ufeff", k: "kK\u212a", I: "iIİı", é: "éÉ", "[a-z-[b]]": "akK", "[^\\W\\d]": "aé",
  "[\\s\\S]": "a\n", "[\\w-[a\\d]]": "bA", "\\p{Lu}": "AÉǅ", "\\P{L}": "1-", "[^\\p{IsGreek}B]": "abµ", "[\\d-]": "1-", " ": " ",
});
const plainAtoms = atoms.filter(([source]) => /^(a|b|\[\^?ab?\]|\\n)$/.test(source));
const assertions = words(String.raw`^ $ $ \A \z \Z \b \B \G`);
// biome-ignore format: a table
const quantifiers = Object.entries({
  "*": [0, 3], "+": [1, 3], "?": [0, 1], "{2}": [2, 2], "{0,2}": [0, 2], "{1,3}": [1, 3], "{2,}": [2, 4], "{0}": [0, 0],
});
const openers = words("( ( ( ( (?: (?: (?> (?<n> (?i: (?s-i: (?m:");
const looks = words("(?= (?! (?<= (?<!");

/** A part is its source, and a function that draws a sample, given the texts of the groups so far. */
const part = (source, sample = () => "") => ({ source, sample });

function grow(random, depth, groups) {
  const inner = () => alternatives(random, depth - 1, groups);
  const roll = random.below(depth > 0 ? 20 : 12);
  if (roll < 9) {
    const [source, characters] = random.pick(roll < 6 ? plainAtoms : atoms);
    return part(source, () => random.pick(characters));
  }
  if (roll < 10) return part(random.pick(assertions));
  if (roll < 12) {
    if (groups.length === 0) return part("a", () => "a");
    const index = random.below(groups.length);
    if (roll < 11) return part(`\\${index + 1}`, () => groups[index]);
    return part(`(?(${index + 1})a|b)`, () => (groups[index] ? "a" : "b"));
  }
  if (roll < 13) return part(`${random.pick(looks)}${inner().source})`);
  const opener = roll < 14 && random.below(3) === 0 ? `(?(${random.pick(["a", "?=b", "?<!a"])})` : random.pick(openers);
  const index = opener === "(" ? groups.push("") - 1 : undefined;
  const body = inner();
  return part(`${opener}${body.source})`, () => {
    const text = body.sample().slice(0, longestSample);
    if (index !== undefined) groups[index] = text;
    return text;
  });
}

function quantified(random, body) {
  if (random.below(5) > 1) return body;
  const [sign, [least, most]] = random.pick(quantifiers);
  return part(body.source + sign + random.pick(["", "", "?"]), () => random.some(least, most, body.sample).join(""));
}

function alternatives(random, depth, groups) {
  const branches = random.some(1, random.pick([1, 2, 3]), () =>
    random.some(random.pick([0, 1, 1, 1]), 3, () => quantified(random, grow(random, depth, groups))),
  );
  const sources = branches.map((parts) => parts.map(({ source }) => source).join(""));
  return part(sources.join("|"), () => random.pick(branches).reduce((text, { sample }) => text + sample(), ""));
}

function settings(random) {
  const names = words("IgnoreCase Multiline Singleline IgnorePatternWhitespace ExplicitCapture CultureInvariant");
  const options = names.reduce((bits, name) => (random.below(8) === 0 ? bits | RegexOptions[name] : bits), 0);
  return { options, culture: random.pick(["en-US", "en-US", "tr-TR", ""]) };
}

/** A pattern grown from the grammar, which tries the meaning of each construct. */
export function grownPattern(random) {
  const { source, sample } = alternatives(random, random.pick([1, 1, 2]), []);
  const pattern = random.pick(["", "", "^"]) + source + random.pick(["", "", "$"]);
  return { pattern, ...settings(random), samples: random.some(6, 6, () => sample().slice(0, longestSample)) };
}

const fragments = [
  ...words(
    String.raw`( ( ) ) ) [ [ ] ] [^ - - -[ \ \ \- | * + ? { } {1} {1, , ^ $ . : # ' < > = ! a a b z n i x 0 1 1 2 8`,
  ),
  ...words(
    String.raw`(? (?: (?< (?' (?( (?# (?i) (?x) (?<n> (a) \k \k<n> \1 \12 \0 \c \x4 \u006 \d \w \b \p \p{L} [:a:]`,
  ),
  ..." \n\v",
];

/** Pieces of syntax in any order, which try the parser. Most such patterns are invalid. */
export function jumbledPattern(random) {
  const pattern = random.some(1, 7, () => random.pick(fragments)).join("");
  const [before, after] = random.pick([
    ["", ""],
    ["", ""],
    ["[", "]"],
    ["(?", ")"],
  ]);
  return {
    pattern: before + pattern + after,
    ...settings(random),
    samples: [pattern, pattern.replace(/[\\()]/g, ""), "a"],
  };
}
