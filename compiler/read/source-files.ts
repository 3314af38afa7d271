import { readFileSync, statSync } from "node:fs";
import { type Diagnostics, wholeFile } from "../diagnostics/index.js";
import { decode } from "./decode.js";

/** In megabytes. Only tools write larger files, and a syntax tree takes some fifty times the size of its text. */
const largest = { text: 16, binary: 256 } as const;

/** The one way in for the user's files. It remembers them, for code frames and for watching. */
export class SourceFiles {
  readonly #texts = new Map<string, string | undefined>();
  readonly #guessed = new Map<string, string>();
  readonly #paths = new Set<string>();
  readonly #diagnostics: Diagnostics;

  constructor(diagnostics: Diagnostics) {
    this.#diagnostics = diagnostics;
  }

  /** The text of a file, without a byte-order mark. A file that cannot be read is reported, and has none. */
  read(file: string): string | undefined {
    if (!this.#texts.has(file)) {
      const bytes = this.readBytes(file, largest.text);
      const decoded = bytes && decode(bytes);
      this.#texts.set(file, decoded?.text);
      if (decoded?.isGuess) this.#guessed.set(file, decoded.text);
    }
    return this.#texts.get(file);
  }

  get paths(): string[] {
    return [...this.#paths];
  }

  /** The texts whose code page is a guess, by their files. */
  get guessed(): ReadonlyMap<string, string> {
    return this.#guessed;
  }

  /** A file above the limit is only warned of: a project is read whole, and it is seldom one that a model needs. */
  readBytes(file: string, limit: number = largest.binary): Buffer | undefined {
    this.#paths.add(file);
    try {
      if (statSync(file).size <= limit * 2 ** 20) return readFileSync(file);
      this.#diagnostics.report("file-too-large", wholeFile(file), { limit });
    } catch (error) {
      this.#diagnostics.report("file-unreadable", wholeFile(file), { reason: (error as Error).message });
    }
    return undefined;
  }
}
