/** The variables that `core/rebinding.ts` describes. */

import { discard, findDatum, held } from "../core/choices.js";
import { type Frame, isStable, type Variable } from "../core/frame.js";
import { isConstant, isSimple, isTotal } from "../core/logic.js";
import { lostValue, type Rebound } from "../core/rebinding.js";
import { refuse } from "../core/refusal.js";
import { isLazy, isOwn, scalarOf, type Type } from "../core/types.js";
import { codesIn, type Value } from "../core/values.js";
import { convert } from "../meaning/conversions.js";
import { objectType } from "../meaning/declared-types.js";

export function reboundVariable(name: string, initial: Value, declared: Type | undefined, declaredIn: Frame): Variable {
  const state: Rebound = { name, binding: { value: fixed(initial, name, declaredIn) } };
  declaredIn.run.rebound.add(state);
  const first = findDatum(initial)?.type;
  const inferred = first?.isBoxed ? objectType : first && scalarOf(first) && { ...first, nullable: false };
  const type = declared ?? inferred;
  const depth = declaredIn.callers.length;
  const readElsewhere = new Set<"in a loop" | "in a lambda">();
  const isAtHome = ({ repetition, callers }: Frame): boolean =>
    repetition === declaredIn.repetition && callers.length === depth;
  return {
    kind: "variable",
    read(frame = declaredIn) {
      const { value, loop } = state.binding;
      if (loop) return loop === frame.repetition ? value : lostValue(name);
      if (!isAtHome(frame)) readElsewhere.add(frame.callers.length === depth ? "in a loop" : "in a lambda");
      return value;
    },
    assign(given, frame) {
      const { repetition, guard: test } = frame;
      // A lambda may run after the assignment, and so may the next pass of a loop.
      const isCaptured = readElsewhere.has("in a lambda") || (!isAtHome(frame) && readElsewhere.has("in a loop"));
      if (
        isCaptured ||
        frame.callers.length !== depth ||
        frame.isInTry !== declaredIn.isInTry ||
        !isStable(test, frame)
      )
        refuse(`${name}, which holds values of different kinds`);
      const value = fixed(convert(given, type, frame), name, frame);
      const loop = isAtHome(frame) ? undefined : repetition;
      state.binding = {
        value: isConstant(test, true) ? value : { kind: "choice", test, yes: value, no: state.binding.value },
        loop,
      };
      if (loop && !isConstant(test, true)) state.binding = { value: lostValue(name) };
    },
  };
}

/** A value that is given no variable of the output can be used beyond the block in hand. */
function fixed(value: Value, name: string, frame: Frame): Value {
  const type = findDatum(value)?.type;
  const codes = codesIn(value);
  const isCollection = value.kind === "series" || value.kind === "results" || (type && (isOwn(type) || isLazy(type)));
  if (isCollection || !codes.every((code) => isStable(code, frame))) return held(value, frame, name);
  if (!codes.every((code) => isSimple(code) || isTotal(code))) discard(value, frame);
  return value;
}
