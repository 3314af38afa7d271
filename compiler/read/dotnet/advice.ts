/** What the user should know, beyond which rules stay on the server. */
import { rulesAmong } from "./attributes/classify.js";
import type { MemberRules } from "./checks/member.js";
import type { Context } from "./context.js";
import type { Member } from "./members/member.js";
import { shortName } from "./types/lineage.js";
import { innermost, isNeverNull, isScalar } from "./types/member-type.js";

export function adviseOnServer(context: Context): void {
  if (context.server.localization.isUnknown && context.language.catalogue.size === 0) {
    context.diagnostics.report("localizer-unknown", undefined);
  }
}

export function adviseOnMember(member: Member, lowered: MemberRules, context: Context): void {
  if (!member.isSent) return;
  adviseOnInitialValue(member, lowered, context);
  adviseOnRequired(member, context);
}

/** The user is told once of each type that is not understood. */
export function adviseOnTypes(members: readonly Member[], told: Set<string>, { diagnostics, server }: Context): void {
  const isFirst = (topic: string): boolean => told.size < told.add(topic).size;
  for (const { type, source } of members) {
    const inner = innermost(type);
    const name = inner.kind === "opaque" ? inner.unchecked : isScalar(inner, "Uri") ? "Uri" : undefined;
    if (name && isFirst(name)) diagnostics.report("value-unchecked", source, { name });
    const isDate = inner.kind === "scalar" && inner.scalar.family === "ticks";
    if (isDate && server.binder !== "json" && isFirst("DateTime")) diagnostics.report("date-spellings", source);
  }
}

function adviseOnInitialValue(member: Member, { check, rules }: MemberRules, { diagnostics }: Context): void {
  const { name, initial, mustBeSent, source } = member;
  const runsRules = check.steps.length > 0 && rules.some((rule) => !rule.implicit && !rule.serverOnly);
  if (
    runsRules &&
    initial.kind === "unknown" &&
    !initial.keptName &&
    !mustBeSent &&
    !member.isSupplied &&
    !member.startsUnbound
  ) {
    diagnostics.report("initial-value-unknown", source, { member: name, value: initial.text });
  }
}

/** In a posted form it has a use: it words the error for a blank input. */
function adviseOnRequired({ name, type, declaredType, attributes, mustBeSent }: Member, context: Context): void {
  if (!isNeverNull(type) || mustBeSent || context.server.binder === "form") return;
  const source = rulesAmong(attributes, context).find((rule) => rule.kind === "builtin" && rule.isRequired)?.attribute
    .source;
  if (source)
    context.diagnostics.report("required-never-fails", source, { member: name, type: shortName(declaredType) });
}
