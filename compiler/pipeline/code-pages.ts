import { positionAt } from "../config/places.js";
import type { Diagnostics } from "../diagnostics/index.js";
import type { Program } from "../model/index.js";
import type { SourceFiles } from "../read/source-files.js";

/** An escape such as `\n` is matched apart, since its letter is no part of the word that follows it. */
const escapeOrWord = /\\\w|[\w\x80-\uffff]+/g;
const beyondAscii = /[\x80-\uffff]/;

/**
 * Warns of each file whose code page is a guess that reaches the output. Most such files have their odd bytes in
 * comments, where they do no harm, so only the words that the program holds count, and those in a line
 * with a syntax error: in some code pages the second byte of a letter is a backslash.
 */
export function reportGuessedText(program: Program, { guessed }: SourceFiles, diagnostics: Diagnostics): void {
  if (guessed.size === 0) return;
  const output = JSON.stringify(program, (key, value: unknown) => (key === "file" ? undefined : value));
  const used = new Set(output.match(escapeOrWord)?.filter((word) => beyondAscii.test(word)));
  const faults = diagnostics.all.flatMap(({ code, source }) => (code.endsWith("-syntax") && source) || []);
  for (const [file, text] of guessed) {
    const lines = faults.filter((fault) => fault.file === file).map(({ line }) => line);
    const isAtFault = (at: number): boolean => lines.length > 0 && lines.includes(positionAt(file, text, at, 0).line);
    const found = [...text.matchAll(escapeOrWord)].find(
      ({ 0: word, index }) => used.has(word) || (beyondAscii.test(word) && isAtFault(index)),
    );
    if (!found) continue;
    const [word] = found;
    diagnostics.report("encoding-guessed", positionAt(file, text, found.index, word.length), { word });
  }
}
