/** What the user should know, beyond which rules stay on the server. */
import { rulesAmong } from "./attributes/classify.js";
import { initialJson } from "./binding/missing.js";
import type { MemberRules } from "./checks/member.js";
import type { Context } from "./context.js";
import type { Member } from "./members/member.js";
import { convertedTypeOf } from "./types/converters.js";
import { shortName } from "./types/lineage.js";
import { innermost, isNeverNull } from "./types/member-type.js";

export function adviseOnServer(context: Context): void {
  for (const converter of context.server.converters) {
    const option = `the converter ${shortName(converter)}`;
    if (!convertedTypeOf(converter, context)) context.diagnostics.report("option-not-followed", undefined, { option });
  }
}

export function adviseOnMember(member: Member, { check, rules }: MemberRules, context: Context): void {
  const { diagnostics, reportedTypes, server } = context;
  const { name, type, initial, source } = member;
  if (!member.isSent) return;

  const inner = innermost(type);
  if (inner.kind === "opaque" && inner.unchecked && !reportedTypes.has(inner.unchecked)) {
    reportedTypes.add(inner.unchecked);
    diagnostics.report("value-unchecked", source, { name: inner.unchecked });
  }

  if (
    inner.kind === "scalar" &&
    inner.scalar.family === "ticks" &&
    server.binder !== "json" &&
    !reportedTypes.has("DateTime")
  ) {
    reportedTypes.add("DateTime");
    diagnostics.report("date-spellings", source);
  }

  const runsRules = rules.some((rule) => !rule.implicit && !rule.serverOnly) && check.steps.length > 0;
  if (runsRules && initial.kind === "unknown" && !member.mustBeSent && initialJson(member, context) === undefined) {
    diagnostics.report("initial-value-unknown", source, { member: name, value: initial.text });
  }

  const required = rulesAmong(member.attributes, context).find((rule) => rule.kind === "builtin" && rule.isRequired);
  if (required && isNeverNull(type) && !member.mustBeSent && server.binder !== "form") {
    diagnostics.report("required-never-fails", required.attribute.source, {
      member: name,
      type: shortName(member.declaredType),
    });
  }
}
