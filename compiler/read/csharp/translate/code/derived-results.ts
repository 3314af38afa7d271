/** The project's heirs of `ValidationResult`. The server reads only the message and the member names of one. */
import { OwnChanges } from "../../changes/own-object.js";
import { findMembers } from "../../symbols/members.js";
import { basesOf, lineageOf } from "../../symbols/names.js";
import type { SourceType } from "../../symbols/symbols.js";
import { type Callable, nullValue, type Value } from "../core/values.js";
import { bodyOf } from "./bodies.js";

export function isResultClass(type: SourceType): boolean {
  return basesOf(lineageOf(type).at(-1) ?? type)[0]?.syntax.name === "ValidationResult";
}

/** A member of a result. Of an heir's, only a method that adds to one of its own lists, which nothing then reads. */
export function memberOfResult(result: Extract<Value, { kind: "result" }>, name: string): Value | undefined {
  if (name === "ErrorMessage") return result.message;
  const [method, overload] = result.heir ? findMembers(result.heir, name) : [];
  const body =
    method && !overload && method.syntax.field("returns")?.text === "void" ? bodyOf(method.syntax) : undefined;
  if (!method || !body) return undefined;
  const [only, another] = body.type === "block" ? body.children.map(({ children }) => children[0]) : [body];
  const callee = only?.type === "invocation_expression" && !another ? only.field("function") : undefined;
  const changes = new OwnChanges().add(body, method.scope);
  const onlyCollects = callee?.name === "Add" && !changes.escapes && !changes.names.has("ErrorMessage");
  return onlyCollects ? doesNothing : undefined;
}

export const doesNothing: Callable = { kind: "callable", parameters: undefined, invoke: () => nullValue };
