/**
 * Each script has a copy of the runtime, with only what it uses. The copies act as one because they take every constant
 * and class from the page, where the first script that needs it leaves it. Functions hold no state.
 */
import { literal } from "../code.js";
import { shortHash } from "../hash.js";
import type { Phrasebook } from "../phrasebook.js";
import type { RuntimeFile, RuntimeLibrary } from "./library.js";
import type { Declaration } from "./packed.js";

/** templates/script.hbs gives each module `sharedState`. */
export function pageStateOf({ module }: RuntimeFile, version: string): string {
  return `const pageState = module.sharedState(${literal(`${module} ${version}`)});`;
}

export class PageState {
  readonly #library: RuntimeLibrary;
  readonly #phrases: Phrasebook;

  constructor(library: RuntimeLibrary, phrases: Phrasebook) {
    this.#library = library;
    this.#phrases = phrases;
  }

  /** The statement `text`, changed so that it takes its value from the page. */
  shared(text: string, declaration: Declaration, file: RuntimeFile): string {
    const { name } = declaration;
    const start = `const ${name} =`;
    const isClass = text.startsWith("class ");
    if (!isClass && !text.startsWith(start)) return text;
    const value = isClass ? ` ${text};` : text.slice(start.length);
    return `${start} pageState.${name}${this.#wordingOf(declaration, file)} ??=${value}`;
  }

  /** What leads to a message that the config has replaced is shared only with scripts that replace it alike. */
  #wordingOf(start: Declaration, home: RuntimeFile): string {
    if (!this.#phrases.languages) return "";
    const reached = new Map([[start, home]]);
    let reworded = "";
    for (const [{ text, uses }, file] of reached) {
      const changed = this.#phrases.reworded(text);
      if (changed !== text) reworded += changed;
      for (const use of uses) {
        if (typeof use !== "string" && "package" in use) continue;
        const name = typeof use === "string" ? use : use.name;
        const owner = typeof use === "string" ? file : this.#codeOf(use.module);
        if (owner) for (const used of owner.byName.get(name) ?? []) reached.set(used, owner);
      }
    }
    return reworded === "" ? "" : `_${shortHash(reworded)}`;
  }

  #codeOf(module: string): RuntimeFile | undefined {
    return this.#library.filesOf(module).find(({ path }) => path === module);
  }
}
