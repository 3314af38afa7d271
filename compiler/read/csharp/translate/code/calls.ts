/** Calls of the project's own code. What takes and gives only data becomes a helper; the rest is written in line. */
import type { Expression, Steps } from "../../../../model/index.js";
import type { Syntax } from "../../syntax/syntax.js";
import { asDatum, findDatum } from "../core/choices.js";
import { attempt, emit, type Frame, freshName, type Lexical } from "../core/frame.js";
import { always, isSimple, isTotal } from "../core/logic.js";
import { Refusal, refuse } from "../core/refusal.js";
import { isOwn, type Type } from "../core/types.js";
import { type Callable, type Datum, isNullLiteral, knownText, nullValue, type Value } from "../core/values.js";
import { convert } from "../meaning/conversions.js";
import { declaredType, otherName } from "../meaning/declared-types.js";
import { helperCall, type Named } from "../meaning/helpers.js";
import { bodyAsFunction, bodyOf, bodySteps, bodyValue, fileReturned } from "./bodies.js";
import { callWithOutputs } from "./outputs.js";
import { type Binding, chooseOverload, type Routine } from "./overloads.js";
import { define, usesIn } from "./variables.js";

const deepestCall = 40;

/** The frame at the start of a routine. A local function is given the `closure` in which it is written. */
export function enter(routine: Routine, self: Value | undefined, frame: Frame, closure?: Lexical, key = ""): Frame {
  const { syntax, scope, name, owner } = routine;
  const id = `${scope.file.path}:${syntax.start} ${key}`;
  if (frame.callers.includes(id) || frame.callers.length > deepestCall) refuse(`${name}, which calls itself`);
  if (owner) frame.run.session.admit({ name, owner });
  return {
    ...frame,
    ...{ scope, self, isChecked: closure?.isChecked ?? scope.compilation.project.checksOverflow, receivers: undefined },
    variables: new Map(closure?.variables),
    uses: usesIn(syntax),
    callers: [...frame.callers, id],
  };
}

/** The same, with its parameters defined. */
export function enterWith(binding: Binding, self: Value | undefined, frame: Frame, closure?: Lexical): Frame {
  // A walk along a path calls itself with the rest of that, and so comes to an end while translating.
  const texts = binding.parameters.map(({ value }) => knownText(value) ?? "").join("");
  const inner = { ...enter(binding.routine, self, frame, closure, texts), typeArguments: binding.typeArguments };
  for (const { name, value, type } of binding.parameters) {
    if (value.kind === "out") refuse(`${binding.routine.name}, which has an out parameter`);
    define(name, value, type, inner);
  }
  return inner;
}

export function requireBody({ syntax, name }: Routine): Syntax {
  if (syntax.has("async")) refuse(`${name}, which is asynchronous`);
  return bodyOf(syntax) ?? refuse(`${name}, which has no body`);
}

export function callRoutine(binding: Binding, self: Value | undefined, frame: Frame, closure?: Lexical): Value {
  const { routine, typeArguments } = binding;
  const { syntax, scope, name } = routine;
  const body = requireBody(routine);
  const type = declaredType(syntax.field("returns") ?? syntax.field("type"), { ...frame, scope, typeArguments });
  const named = {
    name: name.charAt(0).toLowerCase() + name.slice(1),
    source: scope.file.position(syntax.field("name") ?? syntax),
  };
  const inside = (): Frame => enterWith(binding, self, frame, closure);
  if (type?.kind === "list" && otherName(type.item) === "ValidationResult") {
    const steps = bodySteps(body, inside(), fileReturned);
    // Results are filed one by one, though a list of them is lost as a whole.
    return frame.isInTry && !isTotal(...steps)
      ? refuse(`${name}, which may throw, within try`)
      : { kind: "results", steps };
  }
  if (binding.parameters.some(({ value }) => value.kind === "out"))
    return callWithOutputs(binding, { body, type }, frame, (inputs) => enterWith(inputs, self, frame, closure));
  if (otherName(type) === "Void") {
    emit(frame, bodySteps(body, inside()));
    return nullValue;
  }
  const isData = type?.kind === "scalar" || type?.kind === "enum" || type?.kind === "list";
  const suits = isData && !closure && !frame.isSetup;
  const called = suits ? attempt(frame, () => asHelper(binding, self, { body, type, named }, frame)) : undefined;
  if (called && !(called instanceof Refusal)) return called;
  // What a helper cannot do with a parameter, it may do with the constant that this call passes.
  if (called && !binding.parameters.some(({ value }) => isKnown(value))) throw called;
  return bodyValue(body, type, inside(), named);
}

function isKnown(value: Value): boolean {
  return (
    value.kind === "series" ||
    (value.kind === "datum" && (value.code.kind === "constant" || value.code.kind === "bigint"))
  );
}

/** A value that a helper can use without being passed it. */
function isAmbient(value: Value): boolean {
  return (
    value.kind === "type" ||
    (value.kind === "instance" && value.isConstant) ||
    (value.kind === "datum" && value.code.kind === "self")
  );
}

function isPassable(value: Value): boolean {
  const found = findDatum(value);
  return isAmbient(value) || (found !== undefined && !isOwn(found.type));
}

interface Definition {
  readonly body: Syntax;
  readonly type: Type;
  readonly named: Named;
}

/** Undefined for a call that is better written in line. */
function asHelper(
  binding: Binding,
  self: Value | undefined,
  { body, type, named }: Definition,
  frame: Frame,
): Value | undefined {
  const values = binding.parameters.map(({ value }) => value);
  const isConstantCall = values.every(isKnown) && self?.kind !== "datum";
  if (isConstantCall || ![...values, ...(self ? [self] : [])].every(isPassable)) return undefined;

  const outer: Frame = { ...frame, out: [], guard: always, facts: new Set(), names: new Set(), building: undefined };
  const passed = new Map<string, Expression>();
  const parameterFor = (value: Value, hint: string): Value => {
    if (isAmbient(value) || isNullLiteral(value)) return value;
    const given = asDatum(value);
    const name = freshName(outer, hint);
    passed.set(name, given.code);
    // What is known of one call's argument would make the helper differ from call to call.
    return { kind: "datum", type: given.type, code: { kind: "local", name }, isPresent: value === self };
  };
  const own = self && parameterFor(self, "owner");
  const parameters = binding.parameters.map((parameter) => ({
    ...parameter,
    value: parameterFor(convert(parameter.value, parameter.type, frame), parameter.name),
  }));
  const inner = enterWith({ ...binding, parameters }, own, outer);
  const { steps, result } = bodyAsFunction(body, type, inner);
  const all: Steps = [...inner.out, ...steps];
  const [only] = all;
  const isTrivial =
    passed.size === 0 && all.length === 1 && only?.kind === "return" && only.value && isSimple(only.value);
  return { ...result, code: isTrivial ? only.value : helperCall(named, passed, all, frame) } satisfies Datum;
}

/** A local function, or with `self` a method group. */
export function callableOf(routines: readonly Routine[], self: Value | undefined, closure?: Lexical): Callable {
  return {
    kind: "callable",
    parameters: undefined,
    invoke(call, frame) {
      const binding = chooseOverload(routines, call, frame) ?? refuse(`such a call of ${routines[0]?.name}`);
      return callRoutine(binding, self, frame, closure);
    },
  };
}
