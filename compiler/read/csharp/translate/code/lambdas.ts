import type { Syntax } from "../../syntax/syntax.js";
import { emit, type Frame } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import { type Callable, nullValue } from "../core/values.js";
import { operandsOf } from "../library/named-arguments.js";
import { declaredType } from "../meaning/declared-types.js";
import { bodySteps, bodyValue } from "./bodies.js";
import { enter } from "./calls.js";
import { define } from "./variables.js";

export function lambdaValue(node: Syntax, closure: Frame): Callable {
  if (node.has("async")) refuse("an asynchronous lambda");
  const list = node.field("parameters");
  const parameters =
    list?.type === "implicit_parameter"
      ? [{ name: list.text.replace("@", ""), type: undefined }]
      : (list?.children ?? []).map((each) => ({ name: each.name, type: declaredType(each.field("type"), closure) }));
  const body = node.field("body") ?? refuse("an anonymous method");
  const routine = { name: "a lambda", syntax: node, scope: closure.scope };
  return {
    kind: "callable",
    parameters: parameters.map(({ name }) => name),
    invoke(call, frame) {
      const values = operandsOf(call);
      const inner = { ...enter(routine, closure.self, frame, closure), typeArguments: closure.typeArguments };
      for (const [index, { name, type }] of parameters.entries()) define(name, values[index] ?? nullValue, type, inner);
      if (body.type !== "block" || returnsValue(body)) return bodyValue(body, undefined, inner);
      emit(frame, bodySteps(body, inner));
      return nullValue;
    },
  };
}

function returnsValue({ type, children }: Syntax): boolean {
  if (type === "return_statement") return children.length > 0;
  return type !== "lambda_expression" && type !== "local_function_statement" && children.some(returnsValue);
}
