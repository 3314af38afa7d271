/** `Validator`, with which a rule runs the attributes of another object, or of one property. */

import { binary, constant } from "../../../../model/build.js";
import type { Expression, Step, Steps } from "../../../../model/index.js";
import { type Node, nodesIn } from "../../../../model/walk.js";
import { type RuleAttribute, rulesAmong } from "../../../dotnet/attributes/classify.js";
import { mayBeUnknown } from "../../../dotnet/binding/missing.js";
import { lowerBuiltin } from "../../../dotnet/checks/builtin.js";
import { keptOnServer, lowerCustomRule, lowerForeignRule, type Site } from "../../../dotnet/checks/custom.js";
import { validateMethodOf } from "../../../dotnet/checks/model.js";
import type { Outcome } from "../../../dotnet/checks/outcome.js";
import { labelOf } from "../../../dotnet/members/display.js";
import { membersOf } from "../../../dotnet/members/index.js";
import type { Member } from "../../../dotnet/members/member.js";
import { derivedTypesOf } from "../../../dotnet/types/derived.js";
import { inheritedAttributes, lineageOf } from "../../../dotnet/types/lineage.js";
import type { ClosedType } from "../../../dotnet/types/member-type.js";
import { readField } from "../code/fields.js";
import { asDatum, dereferenced, held } from "../core/choices.js";
import { branch, scoped } from "../core/flow.js";
import { declare, emit, type Frame, freshName, stepsOf } from "../core/frame.js";
import { rewrite } from "../core/logic.js";
import { refuse, refuseBecause } from "../core/refusal.js";
import { isSameType, nameOf } from "../core/types.js";
import { mayBeUndecided } from "../core/undecided.js";
import {
  type Datum,
  datum,
  isNullLiteral,
  knownText,
  refuseUse,
  type Special,
  textValue,
  type Value,
} from "../core/values.js";
import { isCollector } from "../meaning/collector.js";
import { isKeptResults, keep, keepingResults } from "../meaning/kept-results.js";
import { concatenated } from "../meaning/text.js";
import { computed, type Meaning, type Row } from "./rows.js";

/** What `new ValidationContext(instance)` gives. */
export function contextFor(instance: Value, properties: ReadonlyMap<string, Value>, frame: Frame): Special {
  const known = new Map([...properties, ["ObjectInstance", held(dereferenced(asDatum(instance)), frame, "instance")]]);
  const other = [...properties.keys()].find((name) => name !== "MemberName");
  if (other) refuse(`a ValidationContext with a ${other} of its own`);
  return { kind: "special", typeName: "ValidationContext", get: (name) => known.get(name) };
}

/** One call of `Validator`. */
interface Validation {
  readonly holder: Datum;
  readonly site: Site;
  readonly results: Value;
  /** The variable that counts the failures. */
  readonly failures: Expression;
  readonly frame: Frame;
}

function begin(instance: Value, results: Value, frame: Frame): Validation {
  const holder = held(dereferenced(asDatum(instance)), frame, "instance");
  const model: ClosedType =
    holder.type.kind === "model" ? holder.type.model : refuseUse(holder, "that is given to Validator");
  const { site, alternatives } = frame.run;
  if (holder.code.kind !== "self" && derivedTypesOf(model, site)) refuseUse(holder, "whose class is not known");
  if (isCollector(results)) alternatives.add(keepingResults);
  const failures = declare(frame, "failures", constant(0), true);
  return {
    holder,
    results,
    failures,
    frame,
    site: { ...site, model, member: undefined, message: undefined, localizer: undefined },
  };
}

/** A rule's steps, for the object in hand, with each failure counted and added to the results. */
function adopted(outcome: Outcome, subject: Expression, about: Member | undefined, validation: Validation): Steps {
  const { holder, results, failures, frame, site } = validation;
  if ("serverOnly" in outcome) refuseBecause(outcome.serverOnly);
  const nodes = nodesIn(outcome.steps);
  if (
    nodes.some(({ kind }) => ["stages", "each", "at", "enter"].includes(kind)) ||
    mayBeUndecided(outcome.steps, frame.run.session.helpers)
  )
    refuse("such a rule under Validator");
  // The rule's own variables must not hide those of the code around it.
  const names = new Map(nodes.flatMap(variablesOf).map((name) => [name, freshName(frame, name)]));
  const renamed = (name: string): string => names.get(name) ?? name;
  const change = (node: Node): Node | Steps | undefined => {
    const inner = <T>(part: T): T => rewrite(part, change);
    switch (node.kind) {
      case "subject":
        return subject;
      case "self":
        return holder.code.kind === "self" ? undefined : holder.code;
      case "field": {
        const member = membersOf(site.model, site).find(({ name }) => name === node.name);
        return member ? readField(holder, member, frame).code : refuse(node.name);
      }
      case "local":
        return { ...node, name: renamed(node.name) };
      case "declare":
        return { ...node, name: renamed(node.name), value: inner(node.value) };
      case "lambda":
        return { ...node, parameters: node.parameters.map(renamed), body: inner(node.body) };
      case "loop":
        return { ...node, item: renamed(node.item), items: inner(node.items), steps: inner(node.steps) };
      case "try":
        return { ...node, error: renamed(node.error), steps: inner(node.steps), handler: inner(node.handler) };
      case "test": {
        const counted: Step = { kind: "assign", target: failures, value: binary(failures, "+", constant(1)) };
        const text = concatenated(inner(node.message.parts));
        return branch(inner(node.failsWhen), [counted, ...stepsOf(frame, (at) => add(results, text, about, at))]);
      }
      default:
        return undefined;
    }
  };
  return scoped(rewrite(outcome.steps, change));
}

function variablesOf(node: Node): readonly string[] {
  if (node.kind === "lambda") return node.parameters;
  if (node.kind === "declare") return [node.name];
  if (node.kind === "loop") return [node.item];
  return node.kind === "try" ? [node.error] : [];
}

/** `about` is the member that the result names, if that is known. */
function add(results: Value, message: Datum, about: Member | undefined, frame: Frame): void {
  if (isKeptResults(results)) keep(results, message.code, frame);
  else if (isCollector(results) && about)
    results.call?.("Add", [{ kind: "result", message, members: [textValue(about.name)] }], frame);
  else if (!isNullLiteral(results)) refuse("the results of custom rules that Validator runs");
}

function memberSteps(declared: Member, given: Value | undefined, checksAll: boolean, validation: Validation): Steps {
  const { holder, site, failures, frame } = validation;
  if (rulesAmong(declared.overlooked, site).length > 0)
    refuse(`the rules of ${declared.name}, which only Validator runs`);
  const all = rulesAmong(declared.attributes, site).filter(({ kind }) => kind !== "remote");
  const required = all.find(({ isRequired }) => isRequired);
  const others = checksAll ? all.filter((rule) => rule !== required) : [];
  if (!required && others.length === 0) return [];
  // `Validator` reads a record's properties, and not its parameters.
  const properties = lineageOf(site.model, site.declarations).layers.flatMap(
    ({ declaration }) => declaration.properties,
  );
  const written = properties.flatMap(({ attributes }) => attributes);
  if (!all.every(({ attribute }) => written.includes(attribute)))
    refuse(`the rules of ${declared.name} under Validator`);

  const value = given ? held(asDatum(given), frame, "checked") : readField(holder, declared, frame);
  if (!isNullLiteral(value) && !isSameType(value.type, declared.type))
    refuseUse(value, `as the value of ${declared.name}`);
  if (given && value.code.kind !== "field" && mayBeUnknown(declared, site))
    refuse(`${declared.name}, whose value only the server may know`);
  const server = { ...site.server, engine: "validator", readsDisplayName: false } as const;
  const label = labelOf(declared.name, declared.attributes, { ...site, server });
  const member = { ...declared, label, localizer: undefined };
  const own = { ...site, member, siblings: membersOf(site.model, site) };
  const lower = (rule: RuleAttribute): Steps => {
    const kept = keptOnServer(rule, own);
    if (rule.kind === "builtin") return adopted(kept ?? lowerBuiltin(rule.use, own), value.code, member, validation);
    const outcome = kept ?? (rule.kind === "custom" ? nested(rule, own, frame) : lowerForeignRule(rule));
    return adopted(outcome, value.code, undefined, validation);
  };
  if (!required) return others.flatMap(lower);
  return stepsOf(frame, (inner) => {
    const before = others.length > 0 ? declare(inner, "failuresBefore", failures) : failures;
    emit(inner, [...lower(required), ...branch(binary(failures, "===", before), others.flatMap(lower))]);
  });
}

/** The models whose rules are being run, so that one which holds itself is not followed for ever. */
const entered = new WeakMap<object, Set<string>>();

function nested(rule: Parameters<typeof lowerCustomRule>[0], site: Site, { run }: Frame): Outcome {
  const key = `${site.model.id} ${site.member?.name}`;
  const open = entered.get(run.session) ?? new Set();
  if (open.has(key)) refuse("Validator on an object whose rules call it again");
  entered.set(run.session, open.add(key));
  try {
    return lowerCustomRule(rule, site);
  } finally {
    open.delete(key);
  }
}

function verdictOf({ failures }: Validation): Datum {
  return datum("bool", binary(failures, "===", constant(0)));
}

const validateObject: Meaning = (frame, instance, _context, results, all?) => {
  const code = all && asDatum(all).code;
  if (code && code.kind !== "constant") refuse("validateAllProperties that is not constant");
  const validation = begin(instance, results, frame);
  const { site, holder } = validation;
  for (const member of membersOf(site.model, site))
    emit(frame, memberSteps(member, undefined, code?.value === true, validation));
  const lineage = lineageOf(site.model, site.declarations);
  const ofClass = rulesAmong(inheritedAttributes(lineage), site).map(
    (rule) => keptOnServer(rule, site) ?? (rule.kind === "custom" ? nested(rule, site, frame) : lowerForeignRule(rule)),
  );
  const validate = validateMethodOf(lineage, site);
  for (const stage of [ofClass, validate ? [nested(validate, site, frame)] : []]) {
    emit(
      frame,
      branch(
        verdictOf(validation).code,
        stage.flatMap((outcome) => adopted(outcome, holder.code, undefined, validation)),
      ),
    );
  }
  return verdictOf(validation);
};

const validateProperty: Meaning = (frame, value, context, results) => {
  const part = (name: string): Value =>
    (context.kind === "special" && context.get?.(name, frame)) || refuse(`a ValidationContext without a ${name}`);
  const validation = begin(part("ObjectInstance"), results, frame);
  const { site } = validation;
  const name = knownText(part("MemberName")) ?? refuse("a property whose name is not constant");
  const member =
    membersOf(site.model, site).find((each) => each.name === name) ??
    refuse(`${nameOf(validation.holder.type)}.${name}`);
  emit(frame, memberSteps(member, value, true, validation));
  return verdictOf(validation);
};

/** .NET confirms these in the parity case `custom-reflection`. */
export const validator: Row[] = computed({
  "static Validator.TryValidateObject(T, ValidationContext, T, [bool])": validateObject,
  "static Validator.TryValidateProperty(T, ValidationContext, T)": validateProperty,
});
