/** Entering a function: which overload a call means, and what its parameters hold. */
import type { TypeReference } from "../../dotnet/declarations.js";
import { initializerOf } from "../symbols/members.js";
import type { Syntax } from "../syntax/syntax.js";
import { type Activation, type Machine, sourceTypeOf, typeWritten } from "./activation.js";
import {
  type AbstractValue,
  type CallArgument,
  type Callable,
  isNullConstant,
  listValue,
  nameOfType,
  type TypeArguments,
  textIn,
  typeOfObject,
  unknownValue,
} from "./values.js";

export function parametersOf({ syntax, receiver }: Pick<Callable, "syntax" | "receiver">): Syntax[] {
  const list = syntax.field("parameters") ?? syntax.child("parameter_list");
  const own = list?.type === "implicit_parameter" ? [list] : (list?.children ?? []);
  return receiver ? [receiver, ...own] : own;
}

/** A block, or the expression after an arrow. Undefined for an abstract member. */
export function bodyOf(syntax: Syntax): Syntax | undefined {
  const getter = syntax.child("accessor_list")?.children.find((accessor) => accessor.has("get"));
  const owner = getter ?? syntax;
  const body = owner.child("arrow_expression_clause") ?? owner.field("body") ?? owner.child("block");
  return body?.type === "arrow_expression_clause" ? body.children[0] : body;
}

export function activationFor(target: Callable, given: readonly CallArgument[], machine: Machine): Activation {
  const { syntax, scope, self, closure, typeArguments = new Map() } = target;
  const activation: Activation = {
    machine,
    scope,
    variables: { values: new Map(), outer: closure },
    self,
    typeArguments,
    results: [],
    isEntryPoint: syntax.name === "Main" && syntax.has("static"),
    returnType: typeWritten(syntax.field("returns") ?? syntax.field("type"), { scope, typeArguments }),
  };
  for (const [index, parameter] of parametersOf(target).entries()) {
    const name = parameter.type === "implicit_parameter" ? parameter.text : parameter.name;
    const value = argumentFor(parameter, index, given) ?? missingArgument(name, parameter, activation);
    activation.variables.values.set(name, value);
  }
  return activation;
}

function argumentFor(parameter: Syntax, index: number, given: readonly CallArgument[]): AbstractValue | undefined {
  const named = given.find(({ name }) => name === parameter.name);
  if (named) return named.value;
  const positional = given[index]?.name === undefined ? given[index]?.value : undefined;
  const isList = given.length === index + 1 && positional?.kind === "object" && !typeOfObject(positional);
  return parameter.has("params") && !isList ? listValue(given.slice(index).map(({ value }) => value)) : positional;
}

function missingArgument(name: string, parameter: Syntax, activation: Activation): AbstractValue {
  const type = typeWritten(parameter.field("type"), activation);
  const defaultValue = initializerOf(parameter);
  if (defaultValue) return activation.machine.evaluate(defaultValue, activation, type);
  return (type && activation.machine.observer.supply?.(type)) ?? unknownValue(name, type);
}

/** The overload that takes these arguments. Types are seldom known, so only a plain mismatch rules one out. */
export function overloadFor(targets: readonly Callable[], given: readonly CallArgument[]): Callable | undefined {
  const applicable = targets.filter((target) => isApplicable(target, given));
  return applicable.find((target) => matchesTypes(target, given)) ?? applicable[0];
}

function isApplicable(target: Callable, given: readonly CallArgument[]): boolean {
  const parameters = parametersOf(target);
  if (given.length > parameters.length && !parameters.at(-1)?.has("params")) return false;
  if (given.some(({ name }) => name !== undefined && !parameters.some((each) => each.name === name))) return false;
  return parameters.every((parameter, index) => {
    if (parameter.has("params")) return true;
    const value = argumentFor(parameter, index, given);
    return value ? mayTake(parameter, value, target) : initializerOf(parameter) !== undefined;
  });
}

function mayTake(parameter: Syntax, value: AbstractValue, { scope }: Callable): boolean {
  const type = typeWritten(parameter.field("type"), { scope, typeArguments: new Map() });
  const name = nameOfType(type);
  if (!type || type.kind === "parameter" || name === "Object" || isNullConstant(value)) return true;
  if (textIn(value) !== undefined) return ["String", "Char", "PathString", "ReadOnlySpan"].includes(name ?? "");
  if (value.kind === "delegate") return name !== "String" && type.kind !== "array" && !sourceTypeOf(type, scope);
  return name !== "String" || (value.kind === "object" && !value.origin.creation);
}

function matchesTypes(target: Callable, given: readonly CallArgument[]): boolean {
  const { scope } = target;
  return parametersOf(target).every((parameter, index) => {
    const actual = nameOfType(typeOfObject(argumentFor(parameter, index, given)));
    const declared = typeWritten(parameter.field("type"), { scope, typeArguments: new Map() });
    return actual === undefined || actual === nameOfType(declared);
  });
}

/** A generic method with the type arguments that its call writes out. */
export function instantiated(target: Callable, written: readonly TypeReference[]): Callable {
  const names = target.syntax.field("type_parameters")?.children.map(({ name }) => name) ?? [];
  return { ...target, typeArguments: new Map([...(target.typeArguments ?? []), ...paired(names, written)]) };
}

export function paired(names: readonly string[], types: readonly TypeReference[]): TypeArguments {
  return new Map(names.flatMap((name, index) => (types[index] ? [[name, types[index]]] : [])));
}
