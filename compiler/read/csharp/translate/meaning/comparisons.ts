/** `==`, `<` and their kin, `Equals` and `CompareTo`. */
import { binary, call, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { applyBinary } from "../../constants/operators.js";
import { basesOf, lineageOf } from "../../symbols/names.js";
import type { SourceType } from "../../symbols/symbols.js";
import { asDatum, codeOf, discard, held, holdsAcross, isNull } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { both, conditional, either, global, negate, never } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, isSameType, isTextClass, isValueType, nameOf, scalarOf, type Type } from "../core/types.js";
import { type Datum, datum, describe, isNullLiteral, mayBeNull, type Value } from "../core/values.js";
import { findConstant } from "./constants.js";
import { convert, lifted } from "./conversions.js";
import { collatingCulture } from "./culture.js";
import { promoted } from "./numbers.js";
import { isUniversalTime, universalOrder } from "./universal-time.js";

export const orderings = ["<", "<=", ">", ">="] as const;
export type Ordering = (typeof orderings)[number];

/** Both operands in the type in which C# compares them. */
function aligned(left: Value, right: Value, frame: Frame): [Datum, Datum] {
  if (left.kind === "untyped") return aligned(convert(left, asDatum(right).type, frame), right, frame);
  const [a, b] = [asDatum(left), asDatum(right.kind === "untyped" ? convert(right, asDatum(left).type, frame) : right)];
  if (isSameType(a.type, b.type)) return [a, b];
  const isLeading = ({ type }: Datum): boolean => type.kind === "enum" || isNamed(type, "DateTimeOffset", "BigInteger");
  const type =
    [a, b].find(isLeading)?.type ?? promoted(a, b) ?? refuse(`a comparison of ${describe(a)} with ${describe(b)}`);
  return [asDatum(convert(a, type, frame)), asDatum(convert(b, type, frame))];
}

function folded(operator: string, a: Datum, b: Datum): Expression | undefined {
  const [x, y] = [findConstant(a), findConstant(b)];
  const known = x && y && applyBinary(operator, x, y);
  return known?.kind === "boolean" ? constant(known.value) : undefined;
}

/** Applies a test to each arm of the left operand, which keeps `a?.Length > 3` short. */
function forOperands(
  left: Value,
  right: Value,
  frame: Frame,
  test: (a: Value, b: Value, frame: Frame) => Expression,
): Expression {
  const other = left.kind === "choice" ? held(right, frame, "operand") : right;
  return holdsAcross(left, frame, (arm, inner) => test(arm, other, inner));
}

/** `left == right`. */
export function areEqual(left: Value, right: Value, frame: Frame): Expression {
  return forOperands(left, right, frame, (x, y, inner) => {
    if (isNullLiteral(x) || isNullLiteral(y)) return isNull(isNullLiteral(x) ? y : x, inner);
    if (x.kind === "type" && y.kind === "choice") return areEqual(y, x, inner);
    if (x.kind === "type" && y.kind === "type") return constant(isSameClass(x.type, y.type));
    const [a, b] = aligned(x, y, inner);
    if (isNullLiteral(a) || isNullLiteral(b)) return areEqual(a, b, inner);
    if (a.type.isBoxed || b.type.isBoxed) refuse("== on objects, which compares references");
    return isComparedByReference(a.type, inner) ? binary(a.code, "===", b.code) : sameValue(a, b);
  });
}

/** A model of a class that is all the project's, and has no `==` of its own. */
function isComparedByReference(type: Type, { run }: Frame): boolean {
  const declaration = type.kind === "model" ? type.model.declaration : undefined;
  const source =
    declaration?.kind === "class" && !declaration.isRecord && run.session.codebase.types.get(declaration.fullName);
  if (!source) return false;
  const isPlain = (layer: SourceType): boolean =>
    basesOf(layer).every(({ symbol }) => symbol?.kind === "source" || symbol?.form === "interface") &&
    layer.parts.every(
      ({ outline, scope }) => !/\boperator\s*==/.test(scope.file.skeleton.slice(outline.body, outline.end)),
    );
  return lineageOf(source).every(isPlain);
}

function isSameClass(a: Type, b: Type): boolean {
  const isUnsure =
    a.kind === "opaque" || b.kind === "opaque" || (a.kind === b.kind && (a.kind === "list" || a.kind === "dictionary"));
  if (isUnsure) refuse(`a comparison of the type ${nameOf(a)}`);
  return isSameType(a, b) && (!isValueType(a) || a.nullable === b.nullable);
}

function sameValue(a: Datum, b: Datum): Expression {
  if (!scalarOf(a.type) || isTextClass(a.type)) refuse(`the equality of ${describe(a)}`);
  if (isNamed(a.type, "bool") && !mayBeNull(a) && b.code.kind === "constant")
    return b.code.value ? a.code : negate(a.code);
  return (
    folded("==", a, b) ??
    (isNamed(a.type, "decimal") ? call("sameDecimal", a.code, b.code) : binary(a.code, "===", b.code))
  );
}

/** `object.Equals(left, right)`, for which values of different types differ, and NaN is NaN. */
export function objectsEqual(left: Value, right: Value, frame: Frame): Expression {
  return forOperands(left, right, frame, (x, y, outer) =>
    holdsAcross(y, outer, (arm, inner) => {
      if (isNullLiteral(x) || isNullLiteral(arm) || x.kind === "type") return areEqual(x, arm, inner);
      const [a, b] = [asDatum(x), asDatum(arm)];
      if (!scalarOf(a.type) && !scalarOf(b.type)) refuse(`the equality of ${describe(a)}`);
      if (isNamed(a.type, "IPAddress") && isSameType(a.type, b.type)) return binary(a.code, "===", b.code);
      // A `Uri` or a `MailAddress` may equal a string.
      if (isTextClass(a.type)) refuse(`the equality of ${describe(a)}`);
      if (isSameType(a.type, b.type) && !isNamed(a.type, "float", "double")) return sameValue(a, b);
      const [first, second] = [held(a, inner, "left"), held(b, inner, "right")];
      if (!isSameType(a.type, b.type)) return both(isNull(first, inner), isNull(second, inner));
      return either(sameValue(first, second), call(global("Object", "is"), first.code, second.code));
    }),
  );
}

/** `left < right` and so on, which are false if either is null. */
export function areOrdered(operator: Ordering, left: Value, right: Value, frame: Frame): Expression {
  return forOperands(left, right, frame, (x, y, inner) => {
    if (isNullLiteral(x) || isNullLiteral(y)) {
      discard(isNullLiteral(x) ? y : x, inner);
      return never;
    }
    if (isUniversalTime(x)) return binary(universalOrder(x, y), operator, constant(0));
    if (isUniversalTime(y)) return binary(constant(0), operator, universalOrder(y, x));
    const ordered = (_: Frame, a: Datum, b: Datum): Value => datum("bool", inOrder(operator, a, b));
    return codeOf(lifted(aligned(x, y, inner), inner, ordered, datum("bool", never)));
  });
}

function inOrder(operator: Ordering, a: Datum, b: Datum): Expression {
  if (!scalarOf(a.type) || isTextClass(a.type) || isNamed(a.type, "string", "bool"))
    refuse(`the operator ${operator} on ${describe(a)}`);
  const [left, right] = isNamed(a.type, "decimal")
    ? [call("compareDecimals", a.code, b.code), constant(0)]
    : [a.code, b.code];
  return (
    folded(operator, a, b) ?? {
      kind: "binary",
      operator,
      left,
      right,
      isTotalOrder: !isNamed(a.type, "float", "double"),
    }
  );
}

/** `a.CompareTo(b)`, for two values of one type, of which `a` is not null. Only its sign is .NET's. */
export function compareTo(left: Datum, right: Datum, frame: Frame): Expression {
  if (isNamed(left.type, "string")) return call("collate", left.code, right.code, collatingCulture(frame));
  const [a, b] = [held(left, frame, "left"), held(right, frame, "right")];
  const sign = (before: Expression, after: Expression): Expression =>
    conditional(before, constant(-1), conditional(after, constant(1), constant(0)));
  const [isBefore, isAfter] = [inOrder("<", a, b), inOrder(">", a, b)];
  // NaN comes before every number.
  const comesFirst = (x: Datum, y: Datum): Expression =>
    isNamed(a.type, "float", "double") ? both(isNaNCode(x), negate(isNaNCode(y))) : never;
  const order = sign(either(isBefore, comesFirst(a, b)), either(isAfter, comesFirst(b, a)));
  return mayBeNull(b) ? conditional(isNull(b, frame), constant(1), order) : order;
}

function isNaNCode({ code }: Datum): Expression {
  return code.kind === "constant" ? never : call(global("Number", "isNaN"), code);
}
