import { readFileSync, statSync } from "node:fs";
import { type Diagnostics, wholeFile } from "../diagnostics/index.js";
import { isSame } from "../memory/same.js";
import { stampOf } from "../memory/stamp.js";
import { decode } from "./decode.js";

/** In megabytes. Only tools write larger files, and a syntax tree takes some fifty times the size of its text. */
const largest = { text: 16, binary: 256 } as const;

/** The one way in for the user's files. It remembers them, for code frames and for watching. */
export class SourceFiles {
  readonly #texts = new Map<string, string | undefined>();
  readonly #guessed = new Map<string, string>();
  /** A file that could not be read has none. */
  readonly #stamps = new Map<string, unknown>();
  readonly #observations = new Map<string, { readonly look: () => unknown; readonly seen: unknown }>();
  readonly #diagnostics: Diagnostics;

  constructor(diagnostics: Diagnostics) {
    this.#diagnostics = diagnostics;
  }

  /** The text of a file, without a byte-order mark. A file that cannot be read is reported, and has none. */
  read(file: string): string | undefined {
    return this.#texts.has(file) ? this.#texts.get(file) : this.#load(file);
  }

  get paths(): string[] {
    return [...this.#stamps.keys()];
  }

  /** The texts whose code page is a guess, by their files. */
  get guessed(): ReadonlyMap<string, string> {
    return this.#guessed;
  }

  /** A file above the limit is only warned of: a project is read whole, and it is seldom one that a model needs. */
  readBytes(file: string, limit: number = largest.binary): Buffer | undefined {
    this.#stamps.set(file, undefined);
    try {
      const stats = statSync(file);
      const stamp = stampOf(stats);
      if (stats.size <= limit * 2 ** 20) {
        const bytes = readFileSync(file);
        this.#stamps.set(file, stamp);
        return bytes;
      }
      this.#diagnostics.report("file-too-large", wholeFile(file), { limit });
    } catch (error) {
      this.#diagnostics.report("file-unreadable", wholeFile(file), { reason: (error as Error).message });
    }
    return undefined;
  }

  /** Asks the disk something else, such as whether a file exists, for a reader that will not ask in the next run. */
  observe<T>(question: string, look: () => T): T {
    const observation = this.#observations.get(question) ?? { look, seen: look() };
    this.#observations.set(question, observation);
    return observation.seen as T;
  }

  /** Reads the edited texts again, and gives their files. Gives undefined if the disk differs in any other way. */
  refresh(): string[] | undefined {
    for (const { look, seen } of this.#observations.values()) if (!isSame(look(), seen)) return undefined;
    const edited: string[] = [];
    for (const [file, stamp] of this.#stamps) {
      if (isUntouched(file, stamp)) continue;
      if (!this.#texts.has(file)) return undefined;
      const [before, after] = [this.#texts.get(file), this.#load(file)];
      if (before === after) continue;
      if (before === undefined || after === undefined) return undefined;
      edited.push(file);
    }
    return edited;
  }

  #load(file: string): string | undefined {
    const bytes = this.readBytes(file, largest.text);
    const decoded = bytes && decode(bytes);
    this.#texts.set(file, decoded?.text);
    if (decoded?.isGuess) this.#guessed.set(file, decoded.text);
    else this.#guessed.delete(file);
    return decoded?.text;
  }
}

function isUntouched(file: string, stamp: unknown): boolean {
  try {
    return isSame(stampOf(statSync(file)), stamp);
  } catch {
    return false;
  }
}
