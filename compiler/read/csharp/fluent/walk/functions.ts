/** Calls the project's own methods, constructors and lambdas. */
import type { Constant } from "../../../dotnet/declarations.js";
import { changedIn } from "../../changes/variables.js";
import { initializerOf } from "../../symbols/members.js";
import type { Code, MemberSymbol } from "../../symbols/symbols.js";
import type { Syntax } from "../../syntax/syntax.js";
import type { Frame, Held, Instance, Variable } from "../plan.js";
import { declare } from "./variables.js";
import { type Argument, type Caller, closure, nothing, typeArgumentsIn, unknown, type Walk } from "./walk.js";

/** A function that builds rules may call itself once; beyond that it is not followed. */
const deepestRecursion = 1;

export function parametersOf(callable: Syntax): Syntax[] {
  const list = callable.field("parameters") ?? callable.child("parameter_list");
  return list?.type === "implicit_parameter" ? [list] : (list?.children ?? []);
}

function nameOfParameter(parameter: Syntax): string {
  return parameter.type === "implicit_parameter" ? parameter.text.replace("@", "") : parameter.name;
}

function isFunction(held: Held | undefined): boolean {
  return held?.kind === "closure" && /^(?:lambda_expression|local_function_statement)$/.test(held.syntax.type);
}

function argumentFor(parameter: Syntax, index: number, given: readonly Argument[]): Held | undefined {
  const positional = given[index]?.name === undefined ? given[index] : undefined;
  return (positional ?? given.find(({ name }) => name === parameter.name))?.held;
}

/** Overloads are told apart by the number of arguments, and by the kinds of those that show one. */
export function overloadsFor<T extends Code>(all: readonly T[], given: readonly Argument[], walk: Walk): T[] {
  const fitting = all.filter(({ syntax }) => {
    const parameters = parametersOf(syntax);
    const fits = (parameter: Syntax, index: number): boolean => {
      const held = argumentFor(parameter, index, given);
      return (
        parameter.has("params") || (held ? suits(held, parameter.field("type")?.text ?? "", walk) : parameter.has("="))
      );
    };
    return (given.length <= parameters.length || parameters.at(-1)?.has("params")) && parameters.every(fits);
  });
  const exact = fitting.filter(({ syntax }) => parametersOf(syntax).length === given.length);
  const [first, ...others] = exact.length > 0 ? exact : fitting;
  return first ? [first, ...others.filter((other) => !areTwins(first, other))] : [];
}

/** Extension methods for `T` and `T?` often differ in nothing else, and then either will do. */
function areTwins(a: Code, b: Code): boolean {
  const afterReceiver = ({ syntax }: Code): string | undefined => {
    const [receiver] = parametersOf(syntax);
    return receiver?.has("this") ? syntax.text.slice(receiver.end - syntax.start).replace(/\s+/g, " ") : undefined;
  };
  return a.scope.file === b.scope.file && afterReceiver(a) !== undefined && afterReceiver(a) === afterReceiver(b);
}

const keywordType = /^(?:string|bool|char|s?byte|u?short|u?int|u?long|float|double|decimal)\??$/;

function suits(held: Held, type: string, walk: Walk): boolean {
  if (held.kind === "builder") return type.includes("RuleBuilder");
  if (isFunction(held)) return /\b(?:Func|Action|Expression|Predicate)\b/.test(type);
  if (held.kind === "instance") return !keywordType.test(type);
  const takers = typesThatTake[walk.constantOf(held)?.kind ?? "unknown"];
  return !takers || takers.test(type) || /^(?:object|T|T[A-Z]\w*)\??$/.test(type);
}

const typesThatTake: Partial<Record<Constant["kind"], RegExp>> = {
  string: /^string\??$/i,
  boolean: /^bool(?:ean)?\??$/i,
  number: /^(?!(?:string|bool)\??$)[^<]*$/,
};

/** `frame` is the callee's, in which default values are read. */
export function bindParameters(
  callable: Syntax,
  given: readonly Argument[],
  frame: Frame,
  walk: Walk,
): Map<string, Variable> {
  const entries = parametersOf(callable).map((parameter, index): [string, Variable] => {
    const [name, type, fallback] = [nameOfParameter(parameter), parameter.field("type"), initializerOf(parameter)];
    const held = parameter.has("params") ? listOf(given.slice(index), name) : argumentFor(parameter, index, given);
    const value = held ?? (fallback ? closure(fallback, frame) : unknown(name));
    return [name, declare(name, value, type && { syntax: type, scope: frame.scope }, frame, walk)];
  });
  return new Map(entries);
}

function listOf(given: readonly Argument[], name: string): Held {
  return given.some((argument) => argument.name)
    ? unknown(name)
    : { kind: "list", items: given.map(({ held }) => held) };
}

function call(callable: Syntax, given: readonly Argument[], outer: Frame, walk: Walk): Held | undefined {
  const frame = { ...outer, changing: changedIn(callable, outer.scope) };
  const body = callable.field("body");
  if (!body || frame.callers.filter((caller) => isSame(caller, callable)).length > deepestRecursion) return undefined;
  const locals = new Map([...frame.locals, ...bindParameters(callable, given, frame, walk)]);
  return walk.run(body, { ...frame, locals, callers: [...frame.callers, callable] }) ?? nothing;
}

export function isSame(a: Syntax, b: Syntax): boolean {
  return a.start === b.start && a.text === b.text;
}

/** Gives nothing if the method cannot be followed. */
export function callMethod(
  { syntax, scope, owner }: MemberSymbol,
  self: Instance | undefined,
  given: readonly Argument[],
  { frame, walk, selector }: Caller,
): Held | undefined {
  const own = typeArgumentsIn(selector, syntax.field("type_parameters")?.children.map(({ name }) => name) ?? [], frame);
  const typeArguments = new Map([...(owner === self?.type ? self.typeArguments : []), ...own]);
  return call(syntax, given, { ...frame, scope, locals: new Map(), self, layer: owner, typeArguments }, walk);
}

/** Calls a lambda or a local function. Gives nothing for any other value. */
export function callClosure(
  held: Held | undefined,
  given: readonly Argument[],
  caller: Frame,
  walk: Walk,
): Held | undefined {
  if (held?.kind !== "closure" || !isFunction(held)) return undefined;
  return call(held.syntax, given, { ...held.frame, callers: caller.callers, doubt: caller.doubt }, walk);
}
