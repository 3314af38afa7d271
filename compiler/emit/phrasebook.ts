import type { Memory } from "../memory/index.js";
import type { Languages } from "../model/index.js";
import { literal } from "./code.js";
import type { OutputFile } from "./target.js";

/** A text as each language has it, by the language's name. */
export type Phrase = ReadonlyMap<string, string>;

/** Gathers the translated texts that modules print, for the module of each language. */
export class Phrasebook {
  readonly languages: Languages | undefined;
  readonly #phrases = new Map<string, Phrase>();
  readonly #memory: Memory;

  constructor(languages: Languages | undefined, memory: Memory) {
    this.languages = languages;
    this.#memory = memory;
    for (const { parts, translations = {} } of languages?.runtimeTexts.values() ?? []) {
      this.add(parts.join(""), new Map(Object.entries(translations).map(([name, other]) => [name, other.join("")])));
    }
  }

  /** Gives its key, which is the text itself unless that is translated otherwise elsewhere. */
  add(text: string, phrase: Phrase): string {
    this.#memory.holdsForThisRun();
    for (let number = 1; ; number++) {
      const key = number === 1 ? text : `${text} (${number})`;
      const present = this.#phrases.get(key) ?? phrase;
      this.#phrases.set(key, present);
      if (JSON.stringify([...present]) === JSON.stringify([...phrase])) return key;
    }
  }

  entriesIn(language: string): [key: string, text: string][] {
    return [...this.#phrases].flatMap(([key, phrase]) => {
      const text = phrase.get(language);
      return text === undefined ? [] : [[key, text]];
    });
  }

  /** A runtime file with its messages as the config has replaced them, so that a replacement costs no code. */
  reworded(file: OutputFile): OutputFile {
    const replacement = (whole: string, text: string): string => {
      const message = this.languages?.runtimeTexts.get(text);
      return message ? String(literal(message.parts.join(""))) : whole;
    };
    return this.languages ? { ...file, text: file.text.replace(/"([^"\n]*)"/g, replacement) } : file;
  }
}
