import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation } from "../../../model/index.js";

export type Fault =
  | { readonly kind: "refused"; readonly reason: Explanation }
  /** .NET throws on the pattern too. */
  | { readonly kind: "invalid"; readonly problem: string };

/** Leaves the recursion of the parser or of a check. It never gets out of this folder. */
export class Untranslatable extends Error {
  constructor(readonly fault: Fault) {
    super(fault.kind);
  }
}

export function invalid(problem: string): never {
  throw new Untranslatable({ kind: "invalid", problem });
}

export function refuse(reason: Explanation): never {
  throw new Untranslatable({ kind: "refused", reason });
}

export function refuseConstruct(construct: string): never {
  refuse(serverOnly("pattern-construct", { construct }));
}
