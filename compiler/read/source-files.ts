import { readFileSync } from "node:fs";
import { type Diagnostics, wholeFile } from "../diagnostics/index.js";
import { decode } from "./decode.js";

/** The one way in for the user's text files. It remembers them, for code frames and for watching. */
export class SourceFiles {
  readonly #texts = new Map<string, string | undefined>();
  readonly #diagnostics: Diagnostics;

  constructor(diagnostics: Diagnostics) {
    this.#diagnostics = diagnostics;
  }

  /** The text of a file, without a byte-order mark. A file that cannot be read is reported, and has none. */
  read(file: string): string | undefined {
    if (!this.#texts.has(file)) this.#texts.set(file, this.#load(file));
    return this.#texts.get(file);
  }

  get paths(): string[] {
    return [...this.#texts.keys()];
  }

  #load(file: string): string | undefined {
    try {
      return decode(readFileSync(file));
    } catch (error) {
      this.#diagnostics.report("file-unreadable", wholeFile(file), { reason: (error as Error).message });
      return undefined;
    }
  }
}
