/** The server also validates the members that no request can set. */
import { serverOnly } from "../../../diagnostics/index.js";
import { constant } from "../../../model/build.js";
import { requiredTemplate } from "../attributes/required.js";
import type { AttributeUse } from "../attributes/use.js";
import { initialJson } from "../binding/initial.js";
import type { Context } from "../context.js";
import type { Member } from "../members/member.js";
import { messageOf } from "../messages/message.js";
import { isNeverNull } from "../types/member-type.js";
import type { Outcome } from "./outcome.js";

/** `[Required]` on such a member passes every request or fails every one. `use` is absent for a custom rule. */
export function lowerUnsent(use: AttributeUse | undefined, member: Member, context: Context): Outcome {
  const { name, jsonName, label, type, initial } = member;
  const value = initialJson(member, context);
  if (use?.builtin === "Required" && value === null) {
    context.diagnostics.report("required-not-sent", member.source, { member: name });
    const message = messageOf(use, label, { template: requiredTemplate }, context);
    return {
      steps: [
        { kind: "test", rule: "required", failsWhen: constant(true), message, at: [jsonName], source: use.source },
      ],
    };
  }
  const isThere =
    isNeverNull(type) ||
    initial.kind === "new" ||
    (typeof value === "string" ? value.trim() !== "" : value !== undefined);
  return use?.builtin === "Required" && isThere
    ? { steps: [] }
    : { serverOnly: serverOnly("member-not-sent", { member: name }) };
}
