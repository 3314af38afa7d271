import { readFileSync } from "node:fs";
import { type Diagnostics, wholeFile } from "../diagnostics/index.js";
import { decode } from "./decode.js";

/** The one way in for the user's files. It remembers them, for code frames and for watching. */
export class SourceFiles {
  readonly #texts = new Map<string, string | undefined>();
  readonly #paths = new Set<string>();
  readonly #diagnostics: Diagnostics;

  constructor(diagnostics: Diagnostics) {
    this.#diagnostics = diagnostics;
  }

  /** The text of a file, without a byte-order mark. A file that cannot be read is reported, and has none. */
  read(file: string): string | undefined {
    if (!this.#texts.has(file)) {
      const bytes = this.readBytes(file);
      this.#texts.set(file, bytes && decode(bytes));
    }
    return this.#texts.get(file);
  }

  get paths(): string[] {
    return [...this.#paths];
  }

  readBytes(file: string): Buffer | undefined {
    this.#paths.add(file);
    try {
      return readFileSync(file);
    } catch (error) {
      this.#diagnostics.report("file-unreadable", wholeFile(file), { reason: (error as Error).message });
      return undefined;
    }
  }
}
