/** What a member holds when a body leaves it out. */

import { constant, undefinedValue } from "../../../model/build.js";
import type { Expression, Json, WhenMissing } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { Member } from "../members/member.js";
import { isFile, isScalar } from "../types/member-type.js";
import { boundValue } from "../types/scalars.js";
import { isAmbiguous } from "./common.js";
import { initialJson, takesNumbers } from "./initial.js";
import { hasUnknownSpellings } from "./spellings.js";

/** Whether rules may find the member undefined, and must then let it be. */
export function mayBeUnknown(member: Member, context: Context): boolean {
  const { type, mustBeSent } = member;
  if (type.kind === "opaque" && !isFile(type) && !type.wraps) return false;
  if (isAmbiguous(member)) return true;
  if (
    type.kind === "scalar" &&
    (hasUnknownSpellings(type.scalar, context.server) || type.reading?.refusesOtherTokens === false)
  )
    return true;
  return !mustBeSent && initialJson(member, context) === undefined;
}

export function whenMissing(member: Member, initial: Json | undefined, { server }: Context): WhenMissing {
  const { type, onNull, keepsBlank } = member;
  if (initial === undefined) return { kind: "value", value: undefinedValue };
  if (member.storing && !member.doubt) {
    if (member.storing.takesInitial) return { kind: "json", json: initial };
    if (initial === null || isScalar(type, "String")) return { kind: "value", value: constant(initial) };
  }
  if (typeof initial === "object") {
    const takesNullAmiss = initial === null && (onNull === "refused" || keepsBlank);
    return takesNullAmiss ? { kind: "value", value: constant(null) } : { kind: "json", json: initial };
  }
  // A form's converters would take a blank amiss, and an enum's may take no number. A date is costly to read each time.
  const isPlain =
    type.kind === "scalar"
      ? typeof initial !== "string" || (type.scalar.name === "String" && !type.reading)
      : takesNumbers(type);
  if (server.binder !== "form" && isPlain) return { kind: "json", json: initial };
  return { kind: "value", value: type.kind === "scalar" ? boundValue(type.scalar, initial) : constant(initial) };
}

/** What a member that no request sets always holds, as rules see it, if that is simple. */
export function fixedValueOf(member: Member, context: Context): Expression | undefined {
  const { type, doubt, storing } = member;
  const initial = doubt || storing ? undefined : initialJson(member, context);
  if (initial === undefined) return undefined;
  if (initial === null || type.kind === "enum") return constant(initial);
  if (type.kind === "scalar") return typeof initial === "object" ? undefined : boundValue(type.scalar, initial);
  const isPlain = type.kind === "list" && (isScalar(type.item, "String", "Int32") || JSON.stringify(initial) === "[]");
  return isPlain ? constant(initial) : undefined;
}
