/** C#'s binary operators that evaluate both operands, by the types of those. */
import { binary } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum, codeOf, discard, findDatum, held } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { both, either, negate } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed } from "../core/types.js";
import { datum, describe, isNullLiteral, mayBeNull, nullValue, type Value } from "../core/values.js";
import { type Computing, compute } from "./arithmetic.js";
import { areEqual, areOrdered, orderings } from "./comparisons.js";
import { lifted } from "./conversions.js";
import { promoted } from "./numbers.js";
import { concatenated, textOf } from "./text.js";

const computing: readonly Computing[] = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"];

export function operate(operator: string, left: Value, right: Value, frame: Frame): Value {
  if (operator === "==") return datum("bool", areEqual(left, right, frame));
  if (operator === "!=") return datum("bool", negate(areEqual(left, right, frame)));
  const ordering = orderings.find((each) => each === operator);
  if (ordering) return datum("bool", areOrdered(ordering, left, right, frame));

  const has = (name: string): boolean =>
    [left, right].map(findDatum).some((operand) => operand && !operand.type.isBoxed && isNamed(operand.type, name));
  if (operator === "+" && has("string")) return concatenated([textOf(left, frame), textOf(right, frame)]);
  if (has("bool")) return datum("bool", onBooleans(operator, left, right, frame));
  if (isNullLiteral(left) || isNullLiteral(right)) {
    discard(isNullLiteral(left) ? right : left, frame);
    const type = promoted(asDatum(left), asDatum(right));
    return type ? { ...nullValue, type: { ...type, nullable: true } } : nullValue;
  }
  const known = computing.find((each) => each === operator) ?? refuse(`the operator ${operator} on ${describe(left)}`);
  return lifted([asDatum(left), asDatum(right)], frame, (inner, a, b) => compute(known, a, b, inner));
}

function onBooleans(operator: string, left: Value, right: Value, frame: Frame): Expression {
  if ([left, right].map(asDatum).some(mayBeNull)) refuse(`the operator ${operator} on bool?`);
  if (operator === "^") return binary(codeOf(left), "!==", codeOf(right));
  return (operator === "&" ? both : either)(codeOf(left), codeOf(held(right, frame, "right")));
}
