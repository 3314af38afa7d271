import { positionAt } from "../config/places.js";
import type { Diagnostics } from "../diagnostics/index.js";
import type { SourceFiles } from "../read/source-files.js";

/** An escape such as `\n` is matched apart, since its letter is no part of the word that follows it. */
const escapeOrWord = /\\\w|[\w\x80-\uffff]+/g;
const beyondAscii = /[\x80-\uffff]/;
const syntaxError = /-syntax$|^(?:config|catalogue)-unreadable$/;

/** What a decoder puts for bytes that it cannot read. */
export const replacementCharacter = "\uFFFD";

/**
 * Warns of each file whose code page is a guess that reaches the output. Most such files have their odd bytes in
 * comments, where they do no harm, so only the words count that are in what was read from the files, and those in
 * a line with a syntax error: in some code pages the second byte of a letter is a backslash.
 */
export function reportGuessedText(content: unknown, { guessed }: SourceFiles, diagnostics: Diagnostics): void {
  if (guessed.size === 0) return;
  const used = new Set(wordsIn(content).filter((word) => beyondAscii.test(word)));
  const faults = diagnostics.all.flatMap(({ code, source }) => (syntaxError.test(code) && source) || []);
  for (const [file, text] of guessed) {
    const lines = faults.filter((fault) => fault.file === file).map(({ line }) => line);
    const isAtFault = (at: number): boolean => lines.length > 0 && lines.includes(positionAt(file, text, at, 0).line);
    // Windows-1252 has no such character. In a file that has it, all else was read correctly.
    const isDamaged = text.includes(replacementCharacter);
    const words = [...text.matchAll(escapeOrWord)].filter(
      ([word]) => !isDamaged || word.includes(replacementCharacter),
    );
    const found = words.find(({ 0: word, index }) => used.has(word) || (beyondAscii.test(word) && isAtFault(index)));
    if (!found) continue;
    const [word] = found;
    const place = positionAt(file, text, found.index, word.length);
    if (isDamaged) diagnostics.report("encoding-damaged", place, { word, where: "this file" });
    else diagnostics.report("encoding-guessed", place, { word });
  }
}

export function damagedWordIn(content: unknown): string | undefined {
  return wordsIn(content).find((word) => word.includes(replacementCharacter));
}

/** A config may be a program that exports anything, and what is no JSON is reported when its shape is checked. */
function wordsIn(content: unknown): string[] {
  try {
    const json = JSON.stringify([content], (key, value: unknown) => (key === "file" ? undefined : value));
    return json.match(escapeOrWord) ?? [];
  } catch (error) {
    if (error instanceof TypeError) return [];
    throw error;
  }
}
