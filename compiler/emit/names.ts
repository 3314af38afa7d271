import { type Code, identifier } from "./code.js";

const reservedWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield
  Infinity NaN globalThis exports module require`.split(/\s+/),
);

/** `first-name` and `firstName` both give `FirstName`. Letters of any script are kept. */
export function pascalCase(text: string): string {
  if (/^[a-z]\w*$/i.test(text)) return text.charAt(0).toUpperCase() + text.slice(1);
  const name = text
    .split(/[^\p{ID_Continue}$]+/u)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
  return /^[\p{ID_Start}_$]/u.test(name) ? name : `_${name}`;
}

/** A leading acronym is lowered whole: `URLModel` gives `urlModel`. */
export function camelCase(text: string): string {
  return pascalCase(text).replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (start) => start.toLowerCase());
}

/** `firstName`, `FirstName` and `first_name` all give `first` and `name`. An acronym is one word, and keeps its case. */
export function wordsOf(name: string): string[] {
  const words = name.split(/[^\p{L}\p{M}\p{N}]+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u);
  return words.filter((word) => word !== "").map((word) => (/^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()));
}

/** Hands out names, none twice. */
export class Scope {
  readonly #taken = new Set<string>();
  readonly #key: (name: string) => string;

  /** Names with equal `key` clash, as file names do that differ only in case. */
  constructor(key: (name: string) => string = (name) => name) {
    this.#key = key;
  }

  reserve(names: Iterable<string>): void {
    for (const name of names) this.#taken.add(this.#key(name));
  }

  /** The wanted identifier if it is free, else that with a number. */
  claim(wanted: string): string {
    let name = wanted;
    for (let number = 2; reservedWords.has(name) || this.#taken.has(this.#key(name)); number++) name = wanted + number;
    this.#taken.add(this.#key(name));
    return name;
  }

  declare(wanted: string): Code {
    return identifier(this.claim(wanted));
  }
}

/** The same for names that some file system takes for one. macOS takes `ß` for `ss`, which only upper case shows. */
export function fileKey(name: string): string {
  return name.normalize().toLowerCase().toUpperCase();
}

/** A scope for the files of one folder, safe on file systems that ignore case, and on Windows. */
export function fileScope(): Scope {
  const scope = new Scope(fileKey);
  const numbered = ["com", "lpt"].flatMap((device) => Array.from({ length: 10 }, (_, number) => device + number));
  scope.reserve(["con", "prn", "aux", "nul", ...numbered]);
  return scope;
}
