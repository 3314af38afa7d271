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
  /** What "it uses", if that is the reason. */
  construct: string | undefined;
  /** Set for a member or a statement that is not translated, whatever else was refused before it. */
  isIndependent = false;
  /** For a name that is not known: where it ends, so that the members which follow it can be added. */
  nameEnd: number | undefined;
  /** Set for a call of a translation service, for which a message has a text all the same. */
  isOfTranslation = false;
  readonly #explain: Explainer;

  constructor(explain: Explainer) {
    this.#explain = explain;
  }

  placeIn(rule: SourcePosition): string {
    const { file, line } = this.where?.source ?? rule;
    return `${basename(file)}:${line}`;
  }

  explain(rule: SourcePosition): Explanation {
    const place = this.placeIn(rule);
    const explanation = this.#explain(place);
    const { resource } = this;
    if (!resource || explanation.code !== "code-not-translated") return explanation;
    return resource === fileContent ? serverOnly("file-rule") : serverOnly("code-needs-server", { resource, place });
  }
}

/** `construct` completes "it uses ...". */
export function refusalOf(construct: string): Refusal {
  const refusal: Refusal = new Refusal((place) =>
    serverOnly("code-not-translated", { construct: refusal.construct ?? construct, place }),
  );
  refusal.construct = construct;
  return refusal;
}

/** For a member of a library, or a kind of syntax, that is outside the subset. */
export function refuseUnlisted(construct: string): never {
  throw Object.assign(refusalOf(construct), { isIndependent: true });
}

/** A name in lower case may be a variable whose declaration was refused. */
export function refuseName(name: string, nameEnd: number): never {
  throw Object.assign(refusalOf(name), { isIndependent: /^\p{Lu}/u.test(name), nameEnd });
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
