import type { Memory } from "../memory/index.js";
import type { Languages } from "../model/index.js";
import { literal } from "./code.js";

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

  /** The runtime's messages, each with its wording in the config. */
  get runtimeWordings(): [text: string, wording: string][] {
    return Array.from(this.languages?.runtimeTexts ?? [], ([text, { parts }]) => [text, parts.join("")]);
  }

  /** Code of a runtime with its messages as the config has replaced them, so that a replacement costs no code. */
  reworded(source: string): string {
    const replacement = (whole: string, text: string): string => {
      const wording = this.languages?.runtimeTexts.get(text)?.parts.join("") ?? text;
      return wording === text ? whole : String(literal(wording));
    };
    return this.languages ? source.replace(/"([^"\n]*)"/g, replacement) : source;
  }
}
