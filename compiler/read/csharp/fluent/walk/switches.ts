/** A `switch` on a constant, such as the mode that a constructor is given. */
import { isDeepStrictEqual } from "node:util";
import type { Constant } from "../../../dotnet/declarations.js";
import type { Syntax } from "../../syntax/syntax.js";
import type { Frame } from "../plan.js";
import { closure, type Walk } from "./walk.js";

/** The index of the section or arm that is taken, which is -1 for none. Undefined if that cannot be told. */
export function caseTaken(subject: Syntax, cases: readonly Syntax[], frame: Frame, walk: Walk): number | undefined {
  const constantAt = (node: Syntax | undefined): Constant | undefined => node && walk.constantOf(closure(node, frame));
  const value = constantAt(subject);
  if (!value) return undefined;
  for (const [index, each] of cases.entries()) {
    if (each.child("when_clause")) return undefined;
    if (isDefault(each)) continue;
    const label = constantAt(each.child("constant_pattern")?.children[0]);
    if (!label || !isOfOneType(label, value)) return undefined;
    if (isDeepStrictEqual(label, value)) return index;
  }
  return cases.findIndex(isDefault);
}

function isDefault(each: Syntax): boolean {
  return each.has("default") || each.children[0]?.type === "discard";
}

/** Else one is converted before they are compared. */
function isOfOneType(a: Constant, b: Constant): boolean {
  return (
    a.kind === b.kind && (a.kind !== "number" || (b.kind === "number" && a.type === b.type && a.type !== "Decimal"))
  );
}
