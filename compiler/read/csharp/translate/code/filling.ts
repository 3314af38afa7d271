/** Collections that are filled after they are made: a member's by the constructor, and an array by its indexer. */
import { call } from "../../../../model/build.js";
import { declaratorsOf, initializerOf } from "../../symbols/members.js";
import type { Syntax } from "../../syntax/syntax.js";
import { asDatum, codeOf } from "../core/choices.js";
import { emit, evaluate, type Frame } from "../core/frame.js";
import { isConstant } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, isSameType, type Type } from "../core/types.js";
import { certain, type Series, seriesOf, type Value } from "../core/values.js";
import { defaultOf } from "../meaning/constants.js";
import { convert } from "../meaning/conversions.js";
import { argumentsOf } from "./arguments.js";
import { bodyOf } from "./bodies.js";
import { isStatic, visibleMembers } from "./objects.js";

export function makesCollection(node: Syntax | undefined): boolean {
  return /^(?:(?:implicit_)?object_creation|collection)_expression$/.test(node?.type ?? "");
}

/** The `Names` of `Names` or `this.Names`, unless that is a variable. */
function memberNamedBy(node: Syntax | undefined, frame: Frame): string | undefined {
  if (node?.type === "identifier") return frame.variables.has(node.name) ? undefined : node.name;
  return node?.type === "member_access_expression" && node.children[0]?.type === "this" ? node.name : undefined;
}

function seriesIn(value: Value): Series | undefined {
  if (value.kind === "series") return value;
  if (value.kind !== "datum" || value.type.kind !== "list") return undefined;
  const isEmpty = value.code.kind === "list" && value.code.items.length === 0;
  return isEmpty ? seriesOf([], { ...value.type, isOwn: false }) : undefined;
}

/** Runs a constructor's `Names.Add(name)` while translating. False for any other statement. */
export function fillMember(statement: Syntax, frame: Frame): boolean {
  const { building: self } = frame;
  const callee = statement.type === "invocation_expression" ? statement.field("function") : undefined;
  if (!self || self !== frame.self || !frame.isSetup || !isConstant(frame.guard, true)) return false;
  if (callee?.type !== "member_access_expression" || !/^Add(?:Range)?$/.test(callee.name)) return false;
  const [receiver] = callee.children;
  const name = memberNamedBy(receiver, frame);
  const [member, hidden] = name === undefined ? [] : visibleMembers(self.type, name);
  if (!member || hidden || isStatic(member) || bodyOf(member.syntax)) return false;

  const [given, another] = argumentsOf(statement.field("arguments"), frame);
  const declarator = declaratorsOf(member.syntax).find((each) => each.name === name) ?? member.syntax;
  const isMadeHere = self.slots.has(member.name) || makesCollection(initializerOf(declarator));
  if (!isMadeHere || self.aliased?.has(member.name))
    refuse(`${callee.name} on a collection that is held elsewhere too`);
  const before = seriesIn(evaluate(receiver, frame));
  self.aliased?.delete(member.name);
  const added = given && (callee.name === "Add" ? seriesOf([given.value]) : seriesIn(given.value));
  if (!before?.type || !added || another) refuse(`${callee.name} on such a collection`);
  self.slots.set(
    member.name,
    convert({ kind: "series", items: [...before.items, ...added.items] }, before.type, frame),
  );
  return true;
}

/** `new int[length]`. */
export function blankArray(type: Type | undefined, length: Value): Value {
  const size = asDatum(length);
  if (type?.kind !== "list" || type.item.kind !== "scalar" || !isNamed(size.type, "int"))
    return refuse("such an array without items");
  return certain({ ...type, isOwn: true }, call("filledArray", size.code, defaultOf(type.item).code));
}

/** `items[index] = value`, on an array that the rule has made. */
export function assignItem(target: Syntax, written: Syntax | undefined, frame: Frame): void {
  const items = evaluate(target.children[0], frame);
  const type = items.kind === "datum" && items.code.kind === "local" ? items.type : undefined;
  if (type?.kind !== "list" || !type.isOwn || type.collection !== "array") refuse(`an assignment to ${target.text}`);
  const [first] = argumentsOf(target.field("subscript"), frame);
  const index = first && asDatum(first.value);
  const item = asDatum(convert(evaluate(written, frame), type.item, frame));
  if (!index || !isNamed(index.type, "int") || !isSameType(item.type, type.item))
    refuse(`an assignment to ${target.text}`);
  emit(frame, [{ kind: "run", effect: call("setItem", codeOf(items), index.code, item.code) }]);
}
