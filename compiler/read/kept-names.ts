import { serverOnly } from "../diagnostics/index.js";
import type { Explanation } from "../model/index.js";

/** The setting `keepOnServer`. */
export class KeptNames {
  readonly all: readonly string[];
  readonly #names: ReadonlySet<string>;

  constructor(names: readonly string[] = []) {
    this.#names = new Set(names);
    this.all = [...this.#names];
  }

  get isEmpty(): boolean {
    return this.all.length === 0;
  }

  /** The first of these names that is on the list. */
  among(names: readonly string[]): string | undefined {
    return names.find((name) => this.#names.has(name));
  }

  /**
   * The entry that covers a declaration. `path` leads to it through what holds it, as in `["Keys", "Invite"]`, and an
   * entry for a holder covers all within. A namespace may qualify an entry, but is none by itself.
   */
  covering(path: readonly string[], namespace = ""): string | undefined {
    if (this.isEmpty) return undefined;
    return this.among(path.flatMap((_, index) => spellingsOf(path.slice(0, index + 1), namespace)));
  }

  /** The entries that name this very declaration. */
  naming(path: readonly string[], namespace = ""): string[] {
    return spellingsOf(path, namespace).filter((name) => this.#names.has(name));
  }
}

/** `Shop.Keys.Invite`, `Keys.Invite` and `Invite`. */
function spellingsOf(path: readonly string[], namespace: string): string[] {
  const segments = namespace === "" ? path : [...namespace.split("."), ...path];
  return segments.map((_, index) => segments.slice(index).join("."));
}

export function keptBecauseOf(name: string): Explanation {
  return serverOnly("kept-on-server", { name });
}

/** Finds a name as a whole word in source text. */
export function wordPattern(name: string): RegExp {
  const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`(?<![\\w$])${escaped}(?![\\w$])`);
}
