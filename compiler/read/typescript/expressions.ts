/** Shorthand for the JavaScript that this reader writes itself. */
import { binary, call, constant, member, undefinedValue } from "../../model/build.js";
import type { Expression } from "../../model/index.js";

export const report: Expression = { kind: "report" };

export function globalNamed(name: string): Expression {
  return { kind: "global", name };
}

export function local(name: string): Expression {
  return { kind: "local", name };
}

export function lambda(parameters: readonly string[], body: Expression): Expression {
  return { kind: "lambda", parameters, body };
}

export function list(items: readonly Expression[]): Expression {
  return { kind: "list", items };
}

/** Entries without a value are left out. */
export function record(entries: Readonly<Record<string, Expression | undefined>>): Expression {
  return {
    kind: "record",
    entries: Object.entries(entries).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  };
}

export function conditional(test: Expression, yes: Expression, no: Expression): Expression {
  return { kind: "conditional", test, yes, no };
}

export function invoke(object: Expression, method: string, ...args: Expression[]): Expression {
  return call(member(object, method), ...args);
}

export function hasType(value: Expression, type: string): Expression {
  if (value.kind === "constant") return constant(typeof value.value === type);
  return binary({ kind: "unary", operator: "typeof", operand: value }, "===", constant(type));
}

export function isDefined(value: Expression): Expression {
  return binary(value, "!==", undefinedValue);
}

export function isPresent(value: Expression): Expression {
  return binary(value, "!=", constant(null));
}

export function isArray(value: Expression): Expression {
  return invoke(globalNamed("Array"), "isArray", value);
}

/** Arguments, without those at the end that are undefined. */
export function trimmed(args: readonly Expression[]): Expression[] {
  return args.slice(0, args.findLastIndex(({ kind }) => kind !== "undefined") + 1);
}
