/** Values that depend on a condition, null among them, and the way from any value to a datum. */
import { binary, call, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { forEffect, freeVariablesOf } from "./flow.js";
import { emit, type Frame, hold, isStable, noteCollection, under } from "./frame.js";
import { always, conditional, decide, isConstant, isSimple, isTotal, method, negate, never } from "./logic.js";
import { refuse, refuseBecause } from "./refusal.js";
import { isNamed, isOwn, isSameType, listType, type Type } from "./types.js";
import {
  certain,
  codesIn,
  type Datum,
  datum,
  isNullLiteral,
  mayBeNull,
  refuseUse,
  type Series,
  type Value,
} from "./values.js";

type Arm = (frame: Frame) => Value;

/** `test ? yes : no`. An arm that a constant rules out is not even looked at. */
export function choose(frame: Frame, test: Expression, yes: Arm, no: Arm): Value {
  if (test.kind === "constant") return (test.value ? yes : no)(frame);
  return joined(test, yes(under(frame, test)), no(under(frame, negate(test))));
}

export function joined(test: Expression, yes: Value, no: Value): Value {
  if (isNullLiteral(yes) !== isNullLiteral(no) || yes.kind !== "datum" || no.kind !== "datum") {
    return { kind: "choice", test, yes, no };
  }
  return merged(test, yes, no) ?? { kind: "choice", test, yes, no };
}

/** The type that holds the values of both, without converting either. */
export function sharedType(a: Type, b: Type): Type | undefined {
  const [main, other] = a.kind === "never" || (a.kind === "null" && b.kind !== "never") ? [b, a] : [a, b];
  const fits = other.kind === "null" || other.kind === "never" || isSameType(main, other);
  return fits ? { ...main, nullable: main.nullable || other.nullable } : undefined;
}

function merged(test: Expression, yes: Datum, no: Datum): Datum | undefined {
  const type = sharedType(yes.type, no.type);
  if (!type) return undefined;
  const isPresent = !mayBeNull(yes) && !mayBeNull(no);
  if (isNullLiteral(yes) && isNullLiteral(no) && isTotal(test)) return datum(type, yes.code);
  const code = (isPresent && isNamed(type, "bool") ? decide : conditional)(test, yes.code, no.code);
  return { ...datum(type, code), isPresent };
}

/** Applies an operation to each arm of a choice, or to any other value itself. */
export function across(value: Value, frame: Frame, work: (value: Value, frame: Frame) => Value): Value {
  if (value.kind === "datum" && value.type.kind === "never") return value;
  if (value.kind !== "choice") return work(value, frame);
  const { test, yes, no } = value;
  return choose(
    frame,
    test,
    (inner) => across(yes, inner, work),
    (inner) => across(no, inner, work),
  );
}

/** The same, for an operation that gives a condition. */
export function holdsAcross(value: Value, frame: Frame, test: (value: Value, frame: Frame) => Expression): Expression {
  return codeOf(across(value, frame, (arm, inner) => datum("bool", test(arm, inner))));
}

export function findDatum(value: Value): Datum | undefined {
  if (value.kind === "series") return value.table ?? listed(value);
  if (value.kind !== "choice") return value.kind === "datum" ? value : undefined;
  const [yes, no] = [findDatum(value.yes), findDatum(value.no)];
  return yes && no && merged(value.test, yes, no);
}

function listed({ items, type }: Series): Datum | undefined {
  let item: Type | undefined = items.length === 0 ? type?.item : undefined;
  const parts: Expression[] = [];
  const isWhole = items.every(({ when }) => isConstant(when, true));
  const list = (...codes: Expression[]): Expression => ({ kind: "list", items: codes });
  for (const { value, when } of items) {
    const found = findDatum(value);
    const own = found && { ...found.type, nullable: mayBeNull(found) };
    item = own && sharedType(item ?? own, own);
    if (!found || !item) return undefined;
    parts.push(isWhole ? found.code : conditional(when, list(found.code), list()));
  }
  return (
    item &&
    certain({ ...(type ?? listType(item)), item }, isWhole ? list(...parts) : method(list(), "concat", ...parts))
  );
}

export function asDatum(value: Value): Datum {
  if (value.kind === "choice" && !findDatum(value)) {
    for (const arm of [value.yes, value.no]) asDatum(arm);
    refuse("a choice between values of different types");
  }
  return findDatum(value) ?? refuseUse(value, "as data");
}

export function codeOf(value: Value): Expression {
  return asDatum(value).code;
}

/** Evaluates a value now, so that it may be used any number of times, or not at all. */
export function held<T extends Value>(value: T, frame: Frame, hint: string): T;
export function held(value: Value, frame: Frame, hint: string): Value {
  switch (value.kind) {
    case "datum": {
      const code = hold(frame, value.code, hint);
      if (isOwn(value.type) && code.kind === "local") noteCollection(frame, code.name);
      return code === value.code ? value : { ...value, code };
    }
    case "choice": {
      const test = hold(frame, value.test, `${hint}Case`);
      const [yes, no] = [under(frame, test), under(frame, negate(test))];
      return { ...value, test, yes: held(value.yes, yes, hint), no: held(value.no, no, hint) };
    }
    case "series": {
      const items = value.items.map((item) => ({ ...item, value: held(item.value, under(frame, item.when), hint) }));
      return { ...value, items, isShared: true };
    }
    case "results":
      return freeVariablesOf(value.steps).every((local) => isStable(local, frame))
        ? value
        : refuse("results that are kept while a variable that they read may change");
    default:
      return codesIn(value).every((code) => isStable(code, frame)) ? value : withPartsHeld(value, frame, hint);
  }
}

function withPartsHeld(value: Value, frame: Frame, hint: string): Value {
  const part = <T extends Value>(each: T): T => held(each, frame, hint);
  if (value.kind === "result") return { ...value, message: part(value.message), members: value.members.map(part) };
  if (value.kind === "range") return { ...value, from: value.from && part(value.from), to: value.to && part(value.to) };
  return value.kind === "fromEnd" ? { ...value, count: part(value.count) } : value;
}

/** The same, as one variable where that can be. */
export function settled(value: Value, frame: Frame, hint: string): Value {
  return held((value.kind === "choice" && findDatum(value)) || value, frame, hint);
}

/** For a value that is not needed, but whose evaluation may throw. */
export function discard(value: Value, frame: Frame): void {
  if (value.kind === "refused") throw value.refusal;
  if (value.kind === "results") refuse("results that are not returned");
  if (value.kind === "datum") emit(frame, forEffect(value.code));
  else if (value.kind === "choice") held(value, frame, "unused");
}

export function isNull(value: Value, frame: Frame): Expression {
  return holdsAcross(value, frame, (arm, inner) => {
    if (arm.kind === "results") refuseUse(arm, "in a comparison");
    if (arm.kind === "datum" && arm.type.kind === "opaque" && !arm.type.nullable && !arm.type.wraps)
      refuseBecause(arm.type.reason);
    if (isNullLiteral(arm)) return always;
    if (arm.kind === "datum" && mayBeNull(refined(arm, inner))) return binary(arm.code, "===", constant(null));
    discard(arm, inner);
    return never;
  });
}

/** The datum, for code that throws if it is null. */
export function dereferenced(value: Datum): Datum {
  return mayBeNull(value) ? { ...value, code: call("present", value.code), isPresent: true } : value;
}

/** The datum, with what the frame knows of it. */
export function refined<T extends Value>(value: T, { facts }: Frame): T {
  if (value.kind !== "datum" || facts.size === 0) return value;
  const { code } = value;
  const first = code.kind === "binary" && code.operator === "??" ? code.left : code;
  return isSimple(first) && facts.has(JSON.stringify(first)) ? { ...value, code: first, isPresent: true } : value;
}

/** A value whose being null has been ruled out. */
export function withoutNull(value: Value): Value {
  if (value.kind === "datum") return { ...value, isPresent: true };
  if (value.kind !== "choice") return value;
  const { test, yes, no } = value;
  if (isNullLiteral(yes) || isNullLiteral(no)) return withoutNull(isNullLiteral(yes) ? no : yes);
  return joined(test, withoutNull(yes), withoutNull(no));
}
