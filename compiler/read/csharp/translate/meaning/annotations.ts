/** The framework's own attributes, where code derives from one or asks one. */

import { builtinAttributes } from "../../../dotnet/attributes/index.js";
import type { Check } from "../../../dotnet/attributes/meaning.js";
import type { AttributeUse } from "../../../dotnet/attributes/use.js";
import type { Constant } from "../../../dotnet/declarations.js";
import { membersOf } from "../../../dotnet/members/index.js";
import { messageOf } from "../../../dotnet/messages/message.js";
import type { MemberType } from "../../../dotnet/types/member-type.js";
import { asDatum, choose, codeOf, held } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { negate, rewrite } from "../core/logic.js";
import { refuse, refuseBecause } from "../core/refusal.js";
import { scalarType, type Type } from "../core/types.js";
import { datum, isNullLiteral, knownText, nullValue, refuseUse, type Special, type Value } from "../core/values.js";
import { findConstant } from "./constants.js";
import { withMethodGroup } from "./functions.js";
import { concatenated } from "./text.js";

export function constantFrom(value: Value): Constant {
  return findConstant(value) ?? refuseUse(value, "as the argument of one of the framework's attributes");
}

/** What an attribute says of a value of some type, which is the `subject`. */
export function checkOf(use: AttributeUse, type: MemberType, { run: { site } }: Frame): Check {
  const siblings = membersOf(site.model, site);
  const member = site.member ?? siblings[0];
  const isKnown = member && use.builtin !== "Compare" && (type.kind !== "opaque" || use.builtin === "Required");
  const meaning = isKnown
    ? builtinAttributes.get(use.builtin)?.(use, { ...site, siblings, member: { ...member, type } })
    : undefined;
  if (meaning && "serverOnly" in meaning) refuseBecause(meaning.serverOnly);
  return meaning && !meaning.throws && !meaning.mistake
    ? meaning
    : refuse(`${use.builtin}Attribute.IsValid on such a value`);
}

function asMemberType(type: Type, use: AttributeUse): MemberType {
  if (type.kind === "scalar" || type.kind === "opaque") return type;
  // `[Required]` asks of all but a text only that it be there.
  const isOnlyThere = use.builtin === "Required" || type.kind === "null";
  return isOnlyThere
    ? { ...scalarType(use.builtin === "Required" ? "int" : "string"), nullable: type.nullable }
    : refuse(`${use.builtin}Attribute.IsValid on such a value`);
}

/** `attribute.IsValid(value)`. */
export function isValidFor(use: AttributeUse, given: Value, frame: Frame): Value {
  const { code, type } = held(asDatum(given), frame, "checked");
  const own = code.kind === "subject" ? frame.run.site.member?.type : undefined;
  const { failsWhen } = checkOf(use, own ?? asMemberType(type, use), frame);
  return datum("bool", negate(rewrite(failsWhen, (node) => (node.kind === "subject" ? code : undefined))));
}

/** `new RequiredAttribute()` and its like. `set` is what its initialiser assigns. */
export function annotation(
  builtin: string,
  values: readonly Value[],
  { run: { source } }: Frame,
  set: ReadonlyMap<string, Value> = new Map(),
): Special {
  const properties = new Map(Array.from(set, ([name, value]) => [name, constantFrom(value)]));
  const use: AttributeUse = { builtin, arguments: values.map(constantFrom), properties, source };
  const messageFor = (name: Value | undefined, frame: Frame): Value => {
    const label = knownText(name) ?? refuse("a display name that is not constant");
    const type = frame.run.site.member?.type ?? scalarType("string");
    return concatenated(messageOf(use, label, checkOf(use, type, frame), frame.run.site).parts);
  };
  return withMethodGroup("IsValid", {
    kind: "special",
    typeName: `${builtin}Attribute`,
    call(name, [value, context], frame) {
      if (name === "FormatErrorMessage") return messageFor(value, frame);
      if (name === "IsValid" && value && !context) return isValidFor(use, value, frame);
      if (name !== "GetValidationResult" || !value || context?.kind !== "special") return undefined;
      const member = context.get?.("MemberName", frame);
      if (!member) return undefined;
      const failure = (inner: Frame): Value => ({
        kind: "result",
        message: messageFor(context.get?.("DisplayName", inner), inner),
        members: isNullLiteral(member) ? [] : [member],
      });
      return choose(frame, codeOf(isValidFor(use, value, frame)), () => nullValue, failure);
    },
  });
}
