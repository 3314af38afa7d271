/** Written rules that the server is certain not to run. The client does as the server does, and warns. */

import type { Rule } from "../../../model/index.js";
import { type RuleAttribute, rulesAmong } from "../attributes/classify.js";
import type { Target } from "../attributes/meaning.js";
import type { Attribute } from "../declarations.js";
import { type Omission, omissionOf } from "../members/generated.js";
import type { Member } from "../members/member.js";
import { ownerOf } from "../members/owner.js";
import { attributeName } from "../names.js";
import { holdsRules } from "../selection.js";
import { innermost } from "../types/member-type.js";
import type { Site } from "./custom.js";
import type { Outcome } from "./outcome.js";

/** Undefined for a rule that the server runs, or may run. */
export function lowerUnrun({ kind, attribute }: RuleAttribute, target: Target): Outcome | undefined {
  const { member, server, diagnostics } = target;
  // A package's attribute may derive from `RequiredAttribute`, and `[Remote]` is asked by the form alone.
  if (!server.onlyRequired || kind === "foreign" || kind === "remote") return undefined;
  const required = rulesAmong(member.attributes, target).find(({ isRequired }) => isRequired);
  if (attribute === required?.attribute) return undefined;
  diagnostics.report("only-required-runs", attribute.source, {
    attribute: attributeName(attribute),
    member: member.name,
  });
  return { steps: [] };
}

/** The rules that are written for a member where the server does not look. */
export function overlookedRules(member: Member, site: Site): Rule[] {
  const attributes = rulesAmong(member.overlooked, site)
    .filter(({ kind }) => kind !== "foreign")
    .map(({ attribute }) => attribute);
  const omission = omissionOfMember(member, site);
  if (omission) {
    const held = innermost(member.type);
    const losesRules = attributes.length > 0 || (held.kind === "model" && holdsRules(held.model, site));
    // A hidden type is reported once, as a whole.
    if (losesRules && omission !== "derived-type-hidden")
      site.diagnostics.report(omission, member.source, { member: member.name });
  } else {
    for (const attribute of attributes) reportOverlooked(attribute, member, site);
  }
  return attributes.map((attribute) => ({ name: attributeName(attribute), source: attribute.source }));
}

function omissionOfMember({ name, isValidated }: Member, site: Site): Omission | undefined {
  if (isValidated || site.server.engine !== "minimal") return undefined;
  const { members, layers } = ownerOf(site.model, site);
  const declared = members.find(({ property }) => property.name === name);
  return declared && omissionOf(declared.property, layers, site);
}

function reportOverlooked(attribute: Attribute, member: Member, site: Site): void {
  const isOnParameter =
    site.server.engine === "minimal" &&
    member.isValidated &&
    ownerOf(site.model, site)
      .layers.flatMap(({ constructors }) => constructors.flatMap(({ parameters }) => parameters))
      .some(({ attributes }) => attributes.includes(attribute));
  const code = isOnParameter ? "parameter-rule-not-run" : "rule-overlooked";
  site.diagnostics.report(code, attribute.source, { attribute: attributeName(attribute), member: member.name });
}
