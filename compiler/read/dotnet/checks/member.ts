/** The rules on one member, in the order in which the server runs them. */
import { serverOnly } from "../../../diagnostics/index.js";
import { binary, constant, inStages, subject, undefinedValue, when } from "../../../model/build.js";
import type { Check, Rule, Steps } from "../../../model/index.js";
import { testsIn } from "../../../model/walk.js";
import { type RuleAttribute, rulesAmong } from "../attributes/classify.js";
import { columnRules } from "../attributes/columns.js";
import { requiredTemplate } from "../attributes/required.js";
import type { AttributeUse } from "../attributes/use.js";
import type { Presence } from "../binding/field.js";
import { initialJson, mayBeUnknown } from "../binding/missing.js";
import { membersOf } from "../members/index.js";
import type { Member } from "../members/member.js";
import { messageOf } from "../messages/message.js";
import { attributeName } from "../names.js";
import { lowerBuiltin } from "./builtin.js";
import { lowerCustomRule, lowerForeignRule, type Site } from "./custom.js";
import { enterSteps } from "./nested.js";
import { type Outcome, reasonOf, stepsOf } from "./outcome.js";

export interface MemberRules {
  readonly check: Check;
  readonly rules: readonly Rule[];
  readonly presence: Presence;
}

export function lowerMemberRules(member: Member, site: Site): MemberRules {
  const { server } = site;
  const written = rulesAmong(member.attributes, site);
  const attributes = [...written, ...(server.columnRules ? columnRules(member, written) : [])];
  const lowered = attributes.map((rule) => ({ rule, outcome: lowerAttribute(rule, member, site) }));
  const required = attributes.find(({ isRequired }) => isRequired);
  const isImplicit = member.isImplicitlyRequired && !required && !member.doubt;
  const implicit = isImplicit ? lowerUse(implicitRequired(member), member, site) : { steps: [] };

  const stepsWhere = (isRequired: boolean): Steps =>
    lowered.filter(({ rule }) => rule.isRequired === isRequired).flatMap(({ outcome }) => stepsOf(outcome));
  const first = [...stepsOf(implicit), ...stepsWhere(true)];
  const own = server.requiredStops ? inStages(first, stepsWhere(false)) : [...first, ...stepsWhere(false)];

  const field = member.isSent ? { field: member.jsonName } : {};
  const rules: Rule[] = [
    ...(stepsOf(implicit).length > 0
      ? [{ name: "Required", ...field, source: member.source, implicit: true } as const]
      : []),
    ...lowered
      .filter(({ rule }, index) => attributes.findIndex(({ attribute }) => attribute === rule.attribute) === index)
      .map(({ rule: { attribute }, outcome }) => ({
        name: attributeName(attribute),
        ...field,
        source: attribute.source,
        ...reasonOf(outcome),
      })),
    ...overlookedRules(member, site).map((rule) => ({ ...rule, ...field })),
  ];
  const use = required?.kind === "builtin" ? required.use : implicitRequired(member);
  const presence: Presence = {
    required: required?.kind === "builtin" ? "written" : isImplicit ? "implicit" : "no",
    message: messageOf(use, member.label, { template: requiredTemplate }, site),
  };
  return { check: member.isSent ? fieldCheck(member, own, site) : unsentCheck(member, own), rules, presence };
}

function implicitRequired({ source }: Member): AttributeUse {
  const properties = new Map([["AllowEmptyStrings", { kind: "boolean", value: true } as const]]);
  return { builtin: "Required", arguments: [], properties, source };
}

function lowerAttribute(rule: RuleAttribute, member: Member, site: Site): Outcome {
  if (rule.kind === "foreign") return lowerForeignRule(rule);
  if (member.doubt) return { serverOnly: member.doubt };
  if (rule.kind === "builtin") return lowerUse(rule.use, member, site);
  return member.isSent ? lowerCustomRule(rule, { ...site, member }) : notSent(member);
}

function lowerUse(use: AttributeUse, member: Member, site: Site): Outcome {
  const staysNull = use.builtin === "Required" && initialJson(member, site) === null;
  if (!member.isSent && !staysNull) return notSent(member);
  return lowerBuiltin(use, { ...site, member, siblings: membersOf(site.model, site) });
}

function notSent({ name }: Member): Outcome {
  return { serverOnly: serverOnly("member-not-sent", { member: name }) };
}

function fieldCheck(member: Member, steps: Steps, site: Site): Check {
  const own = when(mayBeUnknown(member, site) ? binary(subject, "!==", undefinedValue) : constant(true), steps);
  const inner = enterSteps(member, site);
  // Nothing lies inside null, so a rule that only refuses null has nothing to wait for.
  const waits =
    site.server.childrenFirst && testsIn(own).length !== testsIn(own).filter(({ rule }) => rule === "required").length;
  const isOpaque = own.some(({ kind }) => kind !== "test" && kind !== "when");
  return {
    field: member.jsonName,
    steps: waits || (isOpaque && site.server.childrenFirst) ? inStages(inner, own) : [...own, ...inner],
  };
}

/** A required member that no request can set fails every request. */
function unsentCheck({ name, jsonName }: Member, steps: Steps): Check {
  return { name, steps: testsIn(steps).map((test) => ({ ...test, failsWhen: constant(true), at: [jsonName] })) };
}

/** The server runs these nowhere, and the client does as it does. */
function overlookedRules({ overlooked, name }: Member, site: Site): Rule[] {
  const rules = rulesAmong(overlooked, site).filter(({ kind }) => kind !== "foreign");
  return rules.map(({ attribute }) => {
    site.diagnostics.report("rule-overlooked", attribute.source, { attribute: attributeName(attribute), member: name });
    return { name: attributeName(attribute), source: attribute.source };
  });
}
