/** Hands what the walk has left as it was written to the translator. */
import type { Explanation, Expression, SourcePosition } from "../../../../model/index.js";
import { nodesIn } from "../../../../model/walk.js";
import type { Constant } from "../../../dotnet/declarations.js";
import {
  areKnown,
  asDatum,
  callOn,
  callWith,
  type Datum,
  type Frame,
  fieldsReadIn,
  findConstant,
  invoke,
  type Task,
  type Value,
} from "../../translate/index.js";
import type { Closure, Held } from "../plan.js";
import { parametersOf } from "../walk/functions.js";
import { membersAt } from "../walk/methods.js";
import { closure } from "../walk/walk.js";
import type { Place, Reading } from "./place.js";
import { Values } from "./values.js";

export function translated(held: Held, { lowering }: Place, frame: Frame): Value {
  const value = new Values(lowering.areLongLived).of(held, frame);
  if (value.kind === "refused") throw value.refusal;
  return value;
}

/** Calls a delegate with the arguments that it takes, of the lists that the library's overloads would pass. */
export function applied(held: Held, lists: readonly (readonly Value[])[], place: Place, frame: Frame): Value {
  const receiver = receiverIn(held);
  if (receiver)
    return callOn(translated(receiver, place, frame), receiver.method, callWith(...(lists[0] ?? [])), frame);
  const value = translated(held, place, frame);
  if (value.kind !== "callable") return value;
  const counts = value.parameters ? [value.parameters.length] : countsOfParameters(held);
  return invoke(value, lists.find(({ length }) => counts.includes(length)) ?? lists[0] ?? [], frame);
}

/** The library's methods that people pass as they are, as in `Must(allowed.Contains)`. */
const passedMethod = /^(?:Contains|ContainsKey|IsMatch)$/;

function receiverIn(held: Held): (Closure & { readonly method: string }) | undefined {
  if (held.kind !== "closure" || held.syntax.type !== "member_access_expression") return undefined;
  const [left] = held.syntax.children;
  const { name } = held.syntax;
  const isOfLibrary = passedMethod.test(name) && membersAt(held.syntax, held.frame).length === 0;
  return left && isOfLibrary ? { ...closure(left, held.frame), method: name } : undefined;
}

function countsOfParameters(held: Held): number[] {
  if (held.kind !== "closure") return [];
  const callables = held.syntax.type === "local_function_statement" ? [held] : membersAt(held.syntax, held.frame);
  return callables.map(({ syntax }) => parametersOf(syntax).length);
}

export function taskOf(rule: string, source: SourcePosition, { lowering: { site, scope }, locals }: Place): Task {
  return { site, scope, rule, source, taken: locals };
}

export interface Result {
  readonly value: Datum;
  /** Whether the client has the fields that it reads. */
  readonly isKnown: Expression;
}

/** What a function of one value gives, as one expression. */
export function resultOf(held: Held, argument: Datum, place: Place): Result | { readonly serverOnly: Explanation } {
  const { site, translator } = place.lowering;
  const source = held.kind === "closure" ? held.frame.scope.file.position(held.syntax) : site.model.declaration.source;
  let value = argument;
  const outcome = translator.expression(taskOf("condition", source, place), (frame) => {
    value = asDatum(applied(held, [[argument], [argument, contextOfCondition(argument)]], place, frame));
    return value.code;
  });
  if ("serverOnly" in outcome) return outcome;
  return {
    value: { ...value, code: outcome.expression },
    isKnown: areKnown(fieldsReadIn(nodesIn([outcome.expression])), site),
  };
}

function contextOfCondition(instance: Datum): Value {
  return {
    kind: "special",
    typeName: "ValidationContext",
    get: (name) => (name === "InstanceToValidate" ? instance : undefined),
  };
}

export function constantOf(held: Held | undefined, { site, translator }: Reading): Constant | undefined {
  if (held?.kind !== "closure") return undefined;
  const { scope } = held.frame;
  const task = { site, scope, rule: "constant", source: scope.file.position(held.syntax) };
  const outcome = translator.run(task, (frame) => findConstant(new Values(true).of(held, frame)));
  return "result" in outcome ? outcome.result : undefined;
}
