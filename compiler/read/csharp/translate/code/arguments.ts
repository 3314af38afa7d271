import type { Syntax } from "../../syntax/syntax.js";
import { findDatum } from "../core/choices.js";
import { evaluate, type Frame, required, tolerating } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import type { Argument, Value } from "../core/values.js";
import { convert } from "../meaning/conversions.js";
import { declaredType } from "../meaning/declared-types.js";
import { define } from "./variables.js";

export function argumentsOf(list: Syntax | undefined, frame: Frame): Argument[] {
  return (list?.children ?? []).map((argument) => {
    const node = required(argument.children.at(-1));
    if (argument.has("ref")) refuse("a ref argument");
    const value = argument.has("out") ? outArgument(node, frame) : tolerating(frame, () => evaluate(node, frame));
    return { name: argument.has(":") ? argument.name : undefined, value };
  });
}

function outArgument(node: Syntax, caller: Frame): Value {
  const { variables, scope } = caller;
  const isDeclared = node.type === "declaration_expression";
  const target = isDeclared ? undefined : variables.get(node.name);
  const type = target?.kind === "variable" ? findDatum(target.read())?.type : declaredType(node.field("type"), caller);
  const assign = (value: Value, frame: Frame): void => {
    if (isDeclared) {
      const inner = { ...frame, variables, scope };
      if (frame.uses.assigned.has(node.name)) define(node.name, value, type, inner);
      else variables.set(node.name, convert(value, type, inner));
    } else if (target?.kind === "variable") target.assign(value, frame);
    else if (node.name !== "_") refuse(`${node.text} as an out argument`);
  };
  return { kind: "out", assign, name: node.name, type };
}
