/** Decides what a call in a constructor is: the library's, the project's, or just a value. */

import { findMembers } from "../../symbols/members.js";
import type { Syntax } from "../../syntax/syntax.js";
import { isMethod } from "../../translate/code/objects.js";
import type { Builder, Frame, Held, Instance, Subclasses } from "../plan.js";
import { addUnknownCall, builderCalls } from "./builder-calls.js";
import { extensionsFor, isFor } from "./extensions.js";
import { callClosure } from "./functions.js";
import { callOneOf, membersAt } from "./methods.js";
import { provided, under, validatorCalls, valuesOf } from "./validator-calls.js";
import { ownNameIn, variableAt } from "./variables.js";
import {
  addUnknownRule,
  argumentsIn,
  type Call,
  closure,
  notFollowed,
  typeArgumentsIn,
  unknown,
  type Walk,
} from "./walk.js";

export function invoke(node: Syntax, frame: Frame, walk: Walk): Held {
  const callee = node.field("function");
  if (!callee || callee.text === "nameof") return closure(node, frame);
  const left =
    callee.type === "member_access_expression" && ownNameIn(callee) === undefined ? callee.children[0] : undefined;
  const receiver = left && walk.evaluate(left, frame);
  const given = argumentsIn(node.field("arguments"), frame, walk);
  const source = frame.scope.file.position(callee.field("name") ?? callee);
  const call: Call = { name: callee.name, arguments: given, selector: callee, source, frame, walk };

  if (receiver?.kind === "builder") return callBuilder(receiver, call);
  if (receiver?.kind === "instance") return callValidator(receiver, call);
  if (receiver?.kind === "subclasses") return addSubclass(receiver, call);
  if (receiver?.kind === "branch" && call.name === "Otherwise") {
    const { condition, owner } = receiver;
    return under({ ...condition, isNegated: !condition.isNegated }, given[0]?.held, owner, call);
  }
  return callByName(callee, call) ?? passedAway(call) ?? closure(node, frame);
}

function callBuilder(builder: Builder, call: Call): Held {
  const { frame, source, walk } = call;
  const extensions = extensionsFor(builder, call);
  const known = builderCalls.get(call.name);
  if (known && (extensions.length === 0 || call.name === "SetValidator")) {
    known(builder, valuesOf(call), call);
    return builder;
  }
  const inside = { ...call, frame: { ...frame, site: frame.site ?? source } };
  // An overload of one of the library's methods is taken only where it is sure to be meant.
  const meant = known ? extensions.filter((method) => isFor(builder, method, walk)) : extensions;
  const result = callOneOf(meant, undefined, [{ held: builder }, ...call.arguments], inside);
  if (!result) addUnknownCall(builder, call);
  return result?.kind === "builder" ? result : builder;
}

/** `Add<Dog>(validator)`, with a function that gives the validator, or with rule sets after it. */
function addSubclass(subclasses: Subclasses, call: Call): Held {
  const { name, selector, frame, source } = call;
  const [validator, ...ruleSets] = valuesOf(call);
  const type = typeArgumentsIn(selector, ["TDerived"], frame).get("TDerived");
  subclasses.doubt ??= frame.doubt ?? (name === "Add" ? undefined : notFollowed(name, source));
  subclasses.entries.push({ type, arguments: [provided(validator, call), ...ruleSets] });
  return subclasses;
}

function callValidator(validator: Instance, call: Call): Held {
  // Whoever calls a finished validator may add rules to it.
  if (!call.walk.unfinished.includes(validator)) validator.isDefault = false;
  const own = validator.type ? findMembers(validator.type, call.name) : [];
  return callOneOf(own, validator, call.arguments, call) ?? callInherited(validator, call);
}

function callInherited(validator: Instance, call: Call): Held {
  const result =
    validatorCalls.get(call.name)?.(validator, valuesOf(call), call) ??
    callOneOf(extensionsFor(validator, call), undefined, [{ held: validator }, ...call.arguments], call);
  if (result) return result;
  // What follows such a call is taken for a chain, so that its rules are reported one by one.
  addUnknownRule(validator, call.name, call.source);
  const chain = validator.chains.at(-1);
  return chain ? { kind: "builder", chain, owner: validator } : unknown(call.name);
}

function callByName(callee: Syntax, call: Call): Held | undefined {
  const { frame, walk, arguments: given } = call;
  const variable = variableAt(callee, frame)?.held;
  if (variable)
    return variable.kind === "closure" && buildsRules(variable.syntax, call)
      ? callClosure(variable, given, frame, walk)
      : undefined;
  const methods = membersAt(callee, frame).filter(isMethod);
  const isOwn = ownNameIn(callee) !== undefined;
  if (methods.length > 0 && !methods.some(({ syntax }) => buildsRules(syntax, call))) return undefined;
  const result = callOneOf(methods, isOwn ? frame.self : undefined, given, call);
  if (result || !isOwn || !frame.self) return result;
  const isLibrary = validatorCalls.has(call.name);
  return isLibrary || methods.length > 0 || callee.type === "member_access_expression"
    ? callInherited(frame.self, call)
    : undefined;
}

/** Any other function only works out a value, which the translator does better. */
function buildsRules(callable: Syntax, { arguments: given }: Call): boolean {
  const returned = (callable.field("returns") ?? callable.field("type"))?.text ?? "";
  return (
    given.some(({ held }) => held.kind === "builder" || held.kind === "instance") ||
    /^void$|RuleBuilder|Validator|ConditionBuilder/.test(returned) ||
    /\bRuleFor/.test(callable.text)
  );
}

/** Code that is not followed may do anything to a builder or a validator that it is given. */
function passedAway({ name, arguments: given, source }: Call): Held | undefined {
  const touched = given.map(({ held }) => held).filter((held) => held.kind === "builder" || held.kind === "instance");
  if (name === "ThrowIfNull") return undefined;
  for (const { held } of given) if (held.kind === "subclasses") held.doubt ??= notFollowed(name, source);
  for (const held of touched) {
    if (held.kind === "builder") held.chain.doubt ??= notFollowed(name, source);
    addUnknownRule(held.kind === "builder" ? held.owner : held, name, source);
  }
  return touched[0]?.kind === "builder" ? touched[0] : touched[0] && unknown(name);
}
