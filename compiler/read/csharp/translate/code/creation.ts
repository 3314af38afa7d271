/** `new`, and collections that are written out. */

import { call } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import type { SourceType } from "../../symbols/symbols.js";
import type { Syntax } from "../../syntax/syntax.js";
import { asDatum, findDatum, held } from "../core/choices.js";
import { evaluate, type Frame, tolerating } from "../core/frame.js";
import { always, isTotal } from "../core/logic.js";
import { refuse, refuseUnlisted } from "../core/refusal.js";
import { type DictionaryType, type ListType, nameOf, type Type } from "../core/types.js";
import { type Argument, certain, isNullLiteral, refuseUse, type Series, seriesOf, type Value } from "../core/values.js";
import { findStaticMember } from "../library/index.js";
import { operandsOf } from "../library/named-arguments.js";
import { contextFor } from "../library/validator.js";
import { annotation } from "../meaning/annotations.js";
import { collector } from "../meaning/collector.js";
import { convert } from "../meaning/conversions.js";
import { declaredType, otherName, typeFrom } from "../meaning/declared-types.js";
import { ignoresCase, keyIn } from "../meaning/equality.js";
import { keepingResults, keptResults } from "../meaning/kept-results.js";
import { awaitingItems } from "../meaning/object-collections.js";
import { argumentsOf } from "./arguments.js";
import { isResultClass } from "./derived-results.js";
import { assignMember, construct } from "./instances.js";

export function readCreation(node: Syntax, frame: Frame): Value {
  const type = declaredType(node.field("type"), frame);
  return type
    ? create(node, type, frame)
    : { kind: "untyped", as: (target, at) => create(node, target, { ...frame, out: at.out, guard: at.guard }) };
}

function create(node: Syntax, type: Type, frame: Frame): Value {
  const given = argumentsOf(node.child("argument_list"), frame);
  const values = operandsOf({ arguments: given });
  const entries = node.child("initializer_expression")?.children ?? [];
  if (type.kind === "list") return createList(type, values, entries, frame);
  if (type.kind === "dictionary") return createDictionary(type, values, entries, frame);
  const source =
    type.kind === "model" ? frame.run.session.codebase.types.get(type.model.declaration.fullName) : undefined;
  if (source && isResultClass(source) && entries.length === 0) return createHeirOfResult(source, given, frame);
  if (source && type.kind === "model") {
    const typeArguments = type.model.arguments.map((argument) => typeFrom(argument, frame));
    const instance = construct(source, { arguments: given, typeArguments }, frame);
    for (const [target, value] of entries.map(({ children }) => children)) {
      assignMember(instance, target?.name ?? "", evaluate(value, frame), { ...frame, building: instance });
    }
    return instance;
  }
  const name = otherName(type) ?? nameOf(type);
  if (name === "ValidationFailure") return createFailure(given, entries, frame);
  const propertiesSet = (): Map<string, Value> =>
    new Map(entries.map(({ children: [target, value] }) => [target?.name ?? "", evaluate(value, frame)]));
  if (name === "ValidationContext" && values[0]) return contextFor(values[0], propertiesSet(), frame);
  const builtin = /^(\w+)Attribute$/.exec(name)?.[1];
  if (builtin && entries.length > 0 && findStaticMember(name, "new", values, frame))
    return annotation(builtin, values, frame, propertiesSet());
  if (entries.length > 0) refuse(`new ${name} with an initialiser`);
  if (name === "ValidationResult") return createResult(given);
  return findStaticMember(name, "new", values, frame)?.() ?? refuseUnlisted(`new ${name}`);
}

function createHeirOfResult(heir: SourceType, given: readonly Argument[], frame: Frame): Value {
  let passed: readonly Value[] = [];
  construct(heir, { arguments: given }, frame, (_, values) => {
    passed = values;
  });
  const result = createResult(passed.map((value) => ({ value })));
  return result.kind === "result" ? { ...result, heir } : result;
}

function valuesFor(parameters: readonly string[], given: readonly Argument[]): (Value | undefined)[] {
  return parameters.map((parameter, index) => (given.find(({ name }) => name === parameter) ?? given[index])?.value);
}

/** FluentValidation's counterpart of a result. Its code, severity and state are nothing that a client is told. */
function createFailure(given: readonly Argument[], entries: readonly Syntax[], frame: Frame): Value {
  const set = (property: string): Value | undefined => {
    const entry = entries.find(({ children: [target] }) => target?.name === property);
    return entry && tolerating(frame, () => evaluate(entry.children[1], frame));
  };
  const passed = valuesFor(["propertyName", "errorMessage"], given);
  const [key, message] = [set("PropertyName") ?? passed[0], set("ErrorMessage") ?? passed[1]];
  return key && message ? { kind: "result", message, members: [key] } : refuse("such a ValidationFailure");
}

function createResult(given: readonly Argument[]): Value {
  const [message, names] = valuesFor(["errorMessage", "memberNames"], given);
  if (!message || message.kind === "result") return message ?? refuse("such a ValidationResult");
  if (!names || isNullLiteral(names)) return { kind: "result", message, members: [] };
  const isWhole = names.kind === "series" && names.items.every(({ when }) => when.kind === "constant");
  return isWhole
    ? { kind: "result", message, members: names.items.map(({ value }) => value) }
    : refuseUse(names, "for member names that are not written out");
}

/** `new { x.Start, Stop = x.End }` is no more than its members. */
export function readAnonymous(node: Syntax, frame: Frame): Value {
  const members = new Map<string, Value>();
  let name: string | undefined;
  for (const child of node.children) {
    const isName = /^\s*=(?!=)/.test(frame.scope.file.skeleton.slice(child.end, node.end));
    if (!isName) members.set(name ?? child.name, held(evaluate(child, frame), frame, "member"));
    name = isName ? child.name : undefined;
  }
  return {
    kind: "special",
    typeName: "an anonymous type",
    members: [...members.values()],
    get: (wanted) => members.get(wanted),
  };
}

export function readItems(nodes: readonly Syntax[], frame: Frame): Series {
  const items = nodes.flatMap((node) => {
    const element = node.type === "collection_element" ? node.children[0] : node;
    const inner = element?.type.endsWith("_element") ? element.children[0] : element;
    const read = tolerating(frame, () => evaluate(inner, frame));
    // Whoever takes the items one by one may not get as far as one that throws.
    const value = isTotal(findDatum(read)?.code ?? always) ? read : held(read, frame, "item");
    if (element?.type !== "spread_element") return seriesOf([value]).items;
    return value.kind === "series" ? value.items : refuseUse(value, "after ..");
  });
  return { kind: "series", items };
}

function createList(declared: ListType, values: readonly Value[], entries: readonly Syntax[], frame: Frame): Value {
  if (declared.className === "SortedSet") refuse("a SortedSet");
  const comparer = values.find(({ kind }) => kind === "special");
  const [source] = values.filter((value) => value !== comparer && findDatum(value)?.type.kind !== "scalar");
  const type = { ...declared, ignoresCase: ignoresCase(comparer) };
  if (source?.kind === "results" && entries.length === 0) return source;
  if (otherName(type.item) === "ValidationResult" && !source) {
    if (entries.length === 0 && frame.run.chosen.has(keepingResults)) return keptResults(frame);
    return entries.length === 0 ? collector() : convert(readItems(entries, frame), type, frame);
  }
  if (!source && entries.length === 0)
    return certain({ ...awaitingItems(type), isOwn: true }, { kind: "list", items: [] });
  if (source && source.kind !== "series") {
    const copy = type.collection === "set" ? "ToHashSet" : "ToList";
    const copied = entries.length === 0 ? findStaticMember("Enumerable", copy, values, frame) : undefined;
    return copied?.() ?? refuseUse(source, `in new ${nameOf(type)}`);
  }
  return convert(
    { kind: "series", items: [...(source?.items ?? []), ...readItems(entries, frame).items] },
    type,
    frame,
  );
}

function createDictionary(
  declared: DictionaryType,
  [comparer]: readonly Value[],
  entries: readonly Syntax[],
  frame: Frame,
): Value {
  if (declared.className !== "Dictionary") refuse(`new ${declared.className}`);
  const type = { ...declared, ignoresCase: ignoresCase(comparer) };
  const items = entries.map(({ children: [left, right] }): Expression => {
    const key = evaluate(left?.type === "element_binding_expression" ? left.children[0]?.children[0] : left, frame);
    const item = asDatum(convert(evaluate(right, frame), type.item, frame));
    if (type.item.kind === "other") refuse(`a dictionary of ${nameOf(type.item)}`);
    return { kind: "list", items: [keyIn(type, key, frame), item.code] };
  });
  return certain(type, call("mapOf", { kind: "list", items }));
}
