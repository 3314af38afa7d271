import { basename } from "node:path";
import { serverOnly } from "../../../../diagnostics/index.js";
import type { Explanation, SourcePosition } from "../../../../model/index.js";

type Explainer = (place: string) => Explanation;

/** The `resource` that has a remedy of its own. */
export const fileContent = "the content of a file";

/** Unwinds a translation that has met something outside the subset. It never leaves the translator. */
export class Refusal {
  /** The innermost code that was being translated. */
  where: { readonly source: SourcePosition; readonly text: string } | undefined;
  /** What that code, or the statement around it, needs of the server. */
  resource: string | undefined;
  /** Set once the statement around that code has been looked at. */
  isPastStatement = false;
  readonly #explain: Explainer;

  constructor(explain: Explainer) {
    this.#explain = explain;
  }

  explain(rule: SourcePosition): Explanation {
    const { file, line } = this.where?.source ?? rule;
    const place = `${basename(file)}:${line}`;
    const explanation = this.#explain(place);
    const { resource } = this;
    if (!resource || explanation.code !== "code-not-translated") return explanation;
    return resource === fileContent ? serverOnly("file-rule") : serverOnly("code-needs-server", { resource, place });
  }
}

/** `construct` completes "it uses ...". */
export function refusalOf(construct: string): Refusal {
  return new Refusal((place) => serverOnly("code-not-translated", { construct, place }));
}

export function refuse(construct: string): never {
  throw refusalOf(construct);
}

export function refuseInCulture(construct: string): never {
  throw new Refusal((place) => serverOnly("code-depends-on-culture", { construct, place }));
}

export function refuseBecause(reason: Explanation): never {
  throw new Refusal(() => reason);
}

/** What `work` gives, or the refusal that ends it. */
export function orRefusal<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
