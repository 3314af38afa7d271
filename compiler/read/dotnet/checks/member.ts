/** The rules on one member, in the order in which the server runs them. */
import { binary, concatenated, constant, inStages, subject, undefinedValue, when } from "../../../model/build.js";
import type { Check, Display, Remote, Rule, Steps } from "../../../model/index.js";
import { type RuleAttribute, rulesAmong } from "../attributes/classify.js";
import { columnRules } from "../attributes/columns.js";
import type { Target } from "../attributes/meaning.js";
import { remoteOf } from "../attributes/remote.js";
import { implicitRequired, requiredTemplate } from "../attributes/required.js";
import type { AttributeUse } from "../attributes/use.js";
import { choicesOf } from "../attributes/values.js";
import type { Presence } from "../binding/field.js";
import { fixedValueOf, mayBeUnknown } from "../binding/missing.js";
import { membersOf } from "../members/index.js";
import type { Member } from "../members/member.js";
import { messageOf } from "../messages/message.js";
import { attributeName } from "../names.js";
import { lowerBuiltin } from "./builtin.js";
import { classRulesOnNull, keptOnServer, lowerCustomRule, lowerForeignRule, type Site } from "./custom.js";
import { fused } from "./fused.js";
import { enterSteps } from "./nested.js";
import { type Outcome, reasonOf, stepsOf } from "./outcome.js";
import { lowerUnrun, overlookedRules } from "./unrun.js";
import { lowerUnsent } from "./unsent.js";

export interface MemberRules {
  readonly check: Check;
  readonly rules: readonly Rule[];
  readonly presence: Presence;
  readonly remote?: Remote;
  readonly choices: Display["choices"];
}

type MemberSite = Site & Target;

interface Lowered {
  readonly rule: RuleAttribute;
  readonly outcome: Outcome & { readonly remote?: Remote };
}

export function lowerMemberRules(member: Member, outer: Site): MemberRules {
  const site: MemberSite = {
    member,
    siblings: membersOf(outer.model, outer),
    ...outer,
    localizer: member.localizer,
    format: (formatter, occasion) => outer.code?.format(formatter, occasion, { ...outer, member }),
  };
  const written = rulesAmong(member.attributes, site);
  const attributes = [...written, ...(site.server.columnRules ? columnRules(member, written) : [])];
  const lowered = attributes.map((rule): Lowered => ({ rule, outcome: lowerAttribute(rule, site) }));
  const required = attributes.find(({ isRequired }) => isRequired);
  const isImplicit = member.isImplicitlyRequired && !required;
  const implicit = isImplicit && !member.doubt ? stepsOf(lowerUse(implicitRequired(member), site)) : [];

  const [first, others] = inRunningOrder(lowered, site);
  const rules: Rule[] = [...accountsOf(lowered), ...overlookedRules(member, site)];
  if (isImplicit && member.isSent) {
    rules.unshift({
      name: "Required",
      source: member.source,
      implicit: true,
      ...(member.doubt && { serverOnly: member.doubt }),
    });
  }
  const use = required?.kind === "builtin" ? required.use : implicitRequired(member);
  return {
    check: checkOf(member, [...implicit, ...first], [...others, ...classRulesOnNull(member, site)], site),
    rules: member.isSent ? rules.map((rule) => ({ field: member.jsonName, ...rule })) : rules,
    presence: {
      required: required?.kind === "builtin" ? "written" : isImplicit ? "implicit" : "no",
      message: messageOf(use, member.label, { template: requiredTemplate }, site),
    },
    choices: choicesAmong(lowered, site),
    remote: lowered.find(({ outcome }) => outcome.remote)?.outcome.remote,
  };
}

function choicesAmong(lowered: readonly Lowered[], site: MemberSite): Display["choices"] {
  for (const { rule, outcome } of lowered) {
    const isList = rule.kind === "builtin" && rule.use.builtin === "AllowedValues";
    if (isList && stepsOf(outcome).length > 0) return choicesOf(rule.use, site);
  }
  return undefined;
}

function lowerAttribute(rule: RuleAttribute, site: MemberSite): Lowered["outcome"] {
  const { member } = site;
  const withheld = lowerUnrun(rule, site) ?? keptOnServer(rule, site);
  if (withheld) return withheld;
  if (rule.kind === "foreign") return lowerForeignRule(rule);
  if (rule.kind === "remote") {
    const { remote, doubt } = remoteOf(rule.use, site);
    return doubt ? { serverOnly: doubt, remote } : { steps: [], remote };
  }
  if (member.doubt) return { serverOnly: member.doubt };
  if (rule.kind === "builtin") return lowerUse(rule.use, site);
  return member.isSent ? lowerCustomRule(rule, site) : lowerUnsent(undefined, member, site);
}

function lowerUse(use: AttributeUse, site: MemberSite): Outcome {
  const { member } = site;
  if (member.isSent) return lowerBuiltin(use, site);
  const value = use.builtin === "Required" ? undefined : fixedValueOf(member, site);
  if (!value) return lowerUnsent(use, member, site);
  const outcome = lowerBuiltin(use, site);
  if ("serverOnly" in outcome || outcome.steps.length === 0) return outcome;
  return { steps: [{ kind: "at", path: [constant(member.jsonName)], value, steps: outcome.steps }] };
}

/** `[Required]` goes first. Of several, MVC moves each to the front in turn; the others move only the first. */
function inRunningOrder(lowered: readonly Lowered[], { server }: Site): [required: Steps, others: Steps] {
  const required = lowered.filter(({ rule }) => rule.isRequired);
  const moved = server.requiredStops ? required.slice(0, 1) : required.toReversed();
  const steps = (rules: readonly Lowered[]): Steps => concatenated(rules.map(({ outcome }) => stepsOf(outcome)));
  return [steps(moved), steps(lowered.filter((rule) => !moved.includes(rule)))];
}

function checkOf(member: Member, required: Steps, others: Steps, site: Site): Check {
  const { requiredStops, childrenFirst } = site.server;
  const all = requiredStops ? inStages(required, others) : fused(required, others, site);
  if (!member.isSent) return { name: member.name, steps: all };
  const own = when(mayBeUnknown(member, site) ? binary(subject, "!==", undefinedValue) : constant(true), all);
  const inner = enterSteps(member, site);
  // Nothing lies inside null, so `[Required]` alone has nothing to wait for.
  return {
    field: member.jsonName,
    steps: childrenFirst && others.length > 0 ? inStages(inner, own) : [...own, ...inner],
  };
}

/** One for each attribute, though a `[Column]` may stand for two rules. */
function accountsOf(lowered: readonly Lowered[]): Rule[] {
  const outcomes = new Map(lowered.map(({ rule, outcome }) => [rule.attribute, outcome]));
  return Array.from(outcomes, ([attribute, outcome]) => ({
    name: attributeName(attribute),
    source: attribute.source,
    ...reasonOf(outcome),
  }));
}
