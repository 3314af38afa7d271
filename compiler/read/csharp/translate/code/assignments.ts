/** `=`, `+=`, `++` and their kin, which are translated as statements. Only a variable's `++` and `--` also have a value. */

import { constant } from "../../../../model/build.js";
import type { Syntax } from "../../syntax/syntax.js";
import { asDatum, discard, held, isNull } from "../core/choices.js";
import { evaluate, type Frame, required, tolerating, under } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import { isNamed } from "../core/types.js";
import { datum, type Value } from "../core/values.js";
import { cast } from "../meaning/conversions.js";
import { operate } from "../meaning/operators.js";
import { assignItem, makesCollection } from "./filling.js";
import { assignMember } from "./instances.js";

export function isAssignment(node: Syntax): boolean {
  return (
    node.type === "assignment_expression" ||
    (node.type.endsWith("unary_expression") && (node.has("++") || node.has("--")))
  );
}

/** What the target of an assignment is given. */
export function assignedValue(node: Syntax, frame: Frame): Value {
  const {
    children: [target, right],
    tokens: [operator = ""],
  } = node;
  if (operator === "=" || operator === "??=") return tolerating(frame, () => evaluate(right, frame));
  const before = asDatum(evaluate(target, frame));
  const after = operate(
    operator.slice(0, -1),
    before,
    right ? evaluate(right, frame) : datum("int", constant(1)),
    frame,
  );
  return isNamed(before.type, "string", "bool") ? after : cast(after, before.type, frame);
}

export function assign(node: Syntax, outer: Frame): void {
  const target = required(node.children[0]);
  if (target.type === "element_access_expression" && node.tokens[0] === "=") {
    assignItem(target, node.children[1], outer);
    return;
  }
  const read = outer.self?.kind === "instance" ? outer.self.read : undefined;
  const isUnread = !read?.has(target.name);
  const test = node.has("??=") ? isNull(evaluate(target, outer), outer) : undefined;
  if (isUnread) read?.delete(target.name);
  const frame = test ? under(outer, test) : outer;
  if (test?.kind === "constant" ? test.value : true)
    store(target, assignedValue(node, frame), test ? { ...frame, building: undefined } : frame);
  const isOwnMember = target.type !== "identifier" || !outer.variables.has(target.name);
  if (!test && isOwnMember && makesCollection(node.children[1])) outer.building?.aliased?.delete(target.name);
}

/** `++count` or `count++` within an expression. */
export function readIncrement(node: Syntax, frame: Frame): Value {
  const [target] = node.children;
  if (target?.type !== "identifier" || frame.variables.get(target.name)?.kind !== "variable" || frame.isSetup)
    refuse(`${node.tokens[0]} in an expression`);
  const current = (): Value => held(evaluate(target, { ...frame, operands: [] }), frame, `${target.name}Then`);
  const before = node.type === "postfix_unary_expression" ? current() : undefined;
  assign(node, { ...frame, operands: [] });
  return before ?? current();
}

function store(target: Syntax, value: Value, frame: Frame): void {
  const variable = target.type === "identifier" ? frame.variables.get(target.name) : undefined;
  const isMember = target.type === "identifier" || /^(?:this|base)$/.test(target.children[0]?.type ?? "");
  if (variable?.kind === "variable") variable.assign(value, frame);
  else if (target.text === "_") discard(value, frame);
  else if (!variable && isMember && frame.self?.kind === "instance")
    assignMember(frame.self, target.name, value, frame);
  else refuse(`an assignment to ${target.text}`);
}
