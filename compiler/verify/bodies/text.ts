import { sample, stringMatching } from "fast-check";
import type { Random } from "./random.js";

/** What the generator lacks is left out or loosened: a sample need only be likely to match. */
const simplifications: readonly (readonly [RegExp, string])[] = [
  [/\(\?<?[=!](?:\\.|\[(?:\\.|[^\]])*\]|\([^()]*\)|[^()])*\)/g, ""],
  [/\(\?#[^)]*\)|\(\?[imnsx-]+\)|\\[AZzGbB1-9]|\\k<\w+>/g, ""],
  [/\(\?(?:>|<\w+>|'\w+'|[imnsx-]+:)/g, "(?:"],
  [/-\[[^\]]*\]\]/g, "]"],
  [/\\p\{Lu\}/g, "Ž"],
  [/\\p\{N\w?\}/g, "\\d"],
  [/\\p\{\w+\}/gi, "é"],
  [/(?<![\\[])[$^]/g, ""],
  [/(?<!\\)([*+?}])\?/g, "$1"],
];

export function looksLikePattern(text: string): boolean {
  return /^\^|\\[dwsp]|\[.+-.+\]|\w\|\w|[\w.\])][*+?{]/.test(text);
}

export function stringsMatching(pattern: string, random: Random): string[] {
  const simple = simplifications.reduce((source, [found, put]) => source.replace(found, put), pattern);
  try {
    const strings = stringMatching(new RegExp(`^(?:${simple})$`), { size: "xsmall" });
    return sample(strings, { seed: random.below(2 ** 31), numRuns: 8 });
  } catch {
    // No pattern after all, or one beyond the generator. The user can then give a value.
    return [];
  }
}

type Slip = (text: string, at: number, random: Random) => string;

const slips: readonly Slip[] = [
  (text) => `${text}\n`,
  (text) => ` ${text}`,
  (text) => `${text} `,
  (text) => text + text,
  (text) => text.toUpperCase(),
  (text) => text.toLowerCase(),
  (text) => text.replace(/\d/, "٣"),
  (text) => text.replace(/[a-z]/i, "é"),
  (text, at) => text.slice(0, at) + text.slice(at + 1),
  (text, at, random) => text.slice(0, at) + random.pick([..."aZ0 .-_@/\r😀"]) + text.slice(at),
];

/** Texts that are one slip away from one of the given ones. */
export function nearMisses(texts: readonly string[], count: number, random: Random): string[] {
  if (texts.length === 0) return [];
  return Array.from({ length: count }, (_, index) => {
    const text = random.pick(texts);
    const slipped = slips[index % slips.length]?.(text, random.below(text.length), random) ?? text;
    return slipped.replace(/\p{Surrogate}/gu, "\ufffd");
  });
}

/** Texts of a length and its neighbours, and ones that reach it only by one way of counting characters. */
export function textsOfLength(length: number): string[] {
  const plain = [length - 1, length, length + 1].filter((size) => size > 0).map((size) => "a".repeat(size));
  const astral = [length - 1, length - 2].filter((size) => size >= 0).map((size) => `${"a".repeat(size)}😀`);
  return [...plain, ...astral, " ".repeat(length), "1".repeat(length), "é".repeat(length)];
}

/** A well-formed text brought to a length and just past it, for a field that has both a format and a bound. */
export function resized(text: string, length: number): string[] {
  return [length, length + 1].flatMap((size) => [
    text.padStart(size, text[0]).slice(-size),
    text.padEnd(size, text.at(-1)).slice(0, size),
  ]);
}
