import { join } from "node:path";
import { type Diagnostics, wholeFile } from "../diagnostics/index.js";

/** The user's folder of templates. A fault in one of them is a fault in the input, not a bug of ours. */
export class UserTemplates {
  readonly #folder: string;
  /** By name: the path below the folder, without `.hbs`. */
  readonly sources: ReadonlyMap<string, string>;
  readonly #diagnostics: Diagnostics;

  constructor(folder: string, sources: ReadonlyMap<string, string>, diagnostics: Diagnostics) {
    this.#folder = folder;
    this.sources = sources;
    this.#diagnostics = diagnostics;
  }

  get names(): string[] {
    return [...this.sources.keys()];
  }

  source(name: string): string | undefined {
    return this.sources.get(name);
  }

  fileOf(name: string): string {
    return join(this.#folder, `${name}.hbs`);
  }

  /** Makes a template report what it would throw. */
  guarded<Arguments extends unknown[]>(name: string, template: (...args: Arguments) => string): typeof template {
    return (...args) => {
      try {
        return template(...args);
      } catch (error) {
        this.#report(name, error as Error);
        return "";
      }
    };
  }

  #report(name: string, { message, lineNumber, column = 0 }: Error & { lineNumber?: number; column?: number }): void {
    const file = this.fileOf(name);
    const line = lineNumber ?? Number(/error on line (\d+)/.exec(message)?.[1]);
    // Handlebars ends a message with a position or an object, and a parser's with what it expected.
    const problem = (message.split("\n").at(-1) ?? "").replace(/(?: in .*)?(?: - \d+:\d+)?$/, "");
    this.#diagnostics.report("template-fault", line ? { file, line, column: column + 1 } : wholeFile(file), {
      problem,
    });
  }
}
