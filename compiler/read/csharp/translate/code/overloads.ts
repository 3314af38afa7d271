/** Which of the project's methods a call means, and what each of its parameters is given. */
import { initializerOf } from "../../symbols/members.js";
import type { Code, SourceType } from "../../symbols/symbols.js";
import type { Syntax } from "../../syntax/syntax.js";
import { findDatum } from "../core/choices.js";
import { evaluate, type Frame } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import type { Type } from "../core/types.js";
import { type Call, refusedValue, seriesOf, type Value } from "../core/values.js";
import { declaredType } from "../meaning/declared-types.js";
import { fitOf } from "../meaning/fit.js";

/** A method, a constructor, a property or a local function. */
export interface Routine extends Code {
  readonly name: string;
  readonly owner?: SourceType;
  /** Those of the extension block in which it lies. */
  readonly receiver?: Syntax;
  readonly blockTypeParameters?: readonly string[];
}

export interface Binding<R extends Routine = Routine> {
  readonly routine: R;
  readonly typeArguments: ReadonlyMap<string, Type>;
  readonly parameters: readonly { readonly name: string; readonly type: Type | undefined; readonly value: Value }[];
  readonly fit: number;
}

export function parametersOf({ syntax, receiver }: Code & Pick<Routine, "receiver">): Syntax[] {
  const own = (syntax.child("parameter_list") ?? syntax.child("bracketed_parameter_list"))?.children ?? [];
  return receiver ? [receiver, ...own] : own;
}

/** `candidates` come nearest first, and the nearer of two that suit equally hides the other. */
export function chooseOverload<R extends Routine>(
  candidates: readonly R[],
  call: Call,
  frame: Frame,
): Binding<R> | undefined {
  const [best, next] = candidates
    .flatMap((routine) => bind(routine, call, frame) ?? [])
    .toSorted((a, b) => b.fit - a.fit);
  const isTie = best && next && best.fit === next.fit && best.routine.owner === next.routine.owner;
  return isTie ? refuse(`${best.routine.name}, of which several overloads may be meant`) : best;
}

function bind<R extends Routine>(routine: R, call: Call, caller: Frame): Binding<R> | undefined {
  const declared = parametersOf(routine);
  const typeArguments = typeArgumentsFor(routine, call, caller);
  const frame = { ...caller, scope: routine.scope, typeArguments, variables: new Map() };
  const left = new Set(call.arguments);
  // A method that needs no type argument, default or expansion wins over one that does.
  let fit = routine.syntax.child("type_parameter_list") ? -0.1 : 0;
  const parameters = [];
  for (const [index, parameter] of declared.entries()) {
    const type = declaredType(parameter.field("type"), frame);
    const positional = call.arguments[index]?.name === undefined ? call.arguments[index] : undefined;
    const given = call.arguments.find(({ name }) => name === parameter.name) ?? positional;
    const isWhole = given && type && call.arguments.length === declared.length && fitOf(given.value, type, frame) > 0;
    const gathers = parameter.has("params") && !isWhole && type?.kind === "list";
    const taken = gathers ? call.arguments.slice(index) : given ? [given] : [];
    const fits = taken.map(({ value }) => (type ? fitOf(value, gathers ? type.item : type, frame) : 1));
    const value = gathers ? seriesOf(taken.map((each) => each.value)) : (given?.value ?? defaultFor(parameter, frame));
    if (!value || fits.includes(0)) return undefined;
    for (const argument of taken) left.delete(argument);
    fit += fits.reduce((sum, each) => sum + each, gathers || !given ? -0.1 : 0);
    parameters.push({ name: parameter.name, type, value });
  }
  return left.size === 0 ? { routine, typeArguments, parameters, fit } : undefined;
}

function defaultFor(parameter: Syntax, frame: Frame): Value | undefined {
  const written = initializerOf(parameter);
  const attributes = parameter.all("attribute_list").flatMap((list) => list.all("attribute"));
  const filler = attributes.find(({ name }) => name.startsWith("Caller"));
  return written && (filler ? refusedValue(`[${filler.name}]`) : evaluate(written, frame));
}

function typeArgumentsFor(routine: Routine, call: Call, caller: Frame): Map<string, Type> {
  const typeArguments = new Map(caller.typeArguments);
  const own = routine.syntax.child("type_parameter_list")?.children.map(({ name }) => name) ?? [];
  for (const [index, name] of [...(routine.blockTypeParameters ?? []), ...own].entries()) {
    const given = call.typeArguments?.[index] ?? inferred(name, parametersOf(routine), call);
    if (given) typeArguments.set(name, given);
    else typeArguments.delete(name);
  }
  return typeArguments;
}

/** From a parameter of the type `T` or `T?`, or a collection of `T`. */
function inferred(name: string, declared: readonly Syntax[], call: Call): Type | undefined {
  for (const [index, parameter] of declared.entries()) {
    const written = parameter.field("type")?.text.replace(/\?$/, "") ?? "";
    const value = call.arguments[index]?.value;
    const type = value && findDatum(value)?.type;
    if (!type || type.kind === "null" || type.isBoxed) continue;
    if (written === name)
      return parameter.field("type")?.text.endsWith("?") && type.kind !== "list" ? { ...type, nullable: false } : type;
    if (type.kind === "list" && (written === `${name}[]` || written.endsWith(`<${name}>`))) return type.item;
  }
  return undefined;
}
