/** When a value lies outside a range, for each type that `[Range]` converts it to. Undefined if it cannot be converted. */
import { and, binary, call, constant, member, not, or, subject } from "../../../model/build.js";
import type { BinaryOperator, Expression } from "../../../model/index.js";
import { isScalar, type MemberType } from "../types/member-type.js";
import { isLong, type Scalar } from "../types/scalars.js";
import { decimalAsDouble, type VersionedServer } from "../versions.js";

/** Something for the minimum and for the maximum. */
export type Ends<T> = readonly [min: T, max: T];

type Comparison = (operator: BinaryOperator, bound: Expression) => Expression;

const plainly =
  (value: Expression): Comparison =>
  (operator, bound) =>
    binary(value, operator, bound);
const asDecimal: Comparison = (operator, bound) =>
  binary(call("compareDecimals", subject, bound), operator, constant(0));
const asNumber = call({ kind: "global", name: "Number" }, subject);

function outside(compare: Comparison, [min, max]: Ends<Expression>, exclusive: Ends<boolean>): Expression {
  return or(compare(exclusive[0] ? "<=" : "<", min), compare(exclusive[1] ? ">=" : ">", max));
}

/** As `outside`, for a value that may be NaN, which fails. */
function notInside(value: Expression, [min, max]: Ends<Expression>, exclusive: Ends<boolean>): Expression {
  return not(and(binary(value, exclusive[0] ? ">" : ">=", min), binary(value, exclusive[1] ? "<" : "<=", max)));
}

function constants([min, max]: Ends<number | string>): Ends<Expression> {
  return [constant(min), constant(max)];
}

interface Range {
  readonly bounds: Ends<number>;
  readonly exclusive: Ends<boolean>;
  readonly server: VersionedServer;
  /** Tests a number that needs no conversion. */
  exactly(value: Expression): Expression;
}

/** For the constructors with `int` and with `double` bounds. */
export function outsideAsNumber(
  operand: keyof typeof conversions,
  type: MemberType,
  bounds: Ends<number>,
  exclusive: Ends<boolean>,
  server: VersionedServer,
): Expression | undefined {
  const exactly = (value: Expression): Expression => outside(plainly(value), constants(bounds), exclusive);
  if (type.kind !== "scalar") return type.kind === "enum" ? exactly(subject) : undefined;
  return conversions[operand](type.scalar, { bounds, exclusive, server, exactly });
}

const conversions = { Int32: outsideAsInt32, Double: outsideAsDouble };

/** The value is converted to `int` first, which rounds half to even: 100.5 is within `Range(0, 100)`. */
function outsideAsInt32({ family, name }: Scalar, { bounds, exclusive, exactly }: Range): Expression | undefined {
  const [min, max] = [bounds[0] + Number(exclusive[0]), bounds[1] - Number(exclusive[1])];
  const halvesFail: Ends<boolean> = [min % 2 !== 0, max % 2 !== 0];
  if (family === "integer") return exactly(subject);
  if (family === "boolean") return exactly(asNumber);
  if (family === "float") return notInside(subject, constants([min - 0.5, max + 0.5]), halvesFail);
  if (family === "decimal") return outside(asDecimal, constants([String(min - 0.5), String(max + 0.5)]), halvesFail);
  if (name === "Char") return exactly(call(member(subject, "charCodeAt"), constant(0)));
  return name === "String" ? notInside(call("parseInteger", subject), constants(bounds), exclusive) : undefined;
}

export function overflowsInt32(type: MemberType, server: VersionedServer): Expression | undefined {
  const int32: Ends<number> = [-(2 ** 31), 2 ** 31 - 1];
  if (isScalar(type, "String"))
    return outside(plainly(call("parseInteger", subject)), constants(int32), [false, false]);
  const isWider = isScalar(type, "UInt32", "Int64", "UInt64", "Single", "Double", "Decimal");
  return isWider ? outsideAsNumber("Int32", type, int32, [false, false], server) : undefined;
}

function outsideAsDouble(scalar: Scalar, { bounds, exclusive, server, exactly }: Range): Expression | undefined {
  const { family, name } = scalar;
  if (family === "boolean" || isLong(scalar)) return exactly(asNumber);
  if (family === "integer") return exactly(subject);
  if (family === "decimal") return exactly(decimalAsDouble(subject, server));
  if (family === "float") return notInside(subject, constants(bounds), exclusive);
  return name === "String" ? notInside(call("parseDouble", subject), constants(bounds), exclusive) : undefined;
}

export function outsideAsItself({ family }: Scalar, bounds: Ends<Expression>, exclusive: Ends<boolean>): Expression {
  if (family === "float") return notInside(subject, bounds, exclusive);
  return outside(family === "decimal" ? asDecimal : plainly(subject), bounds, exclusive);
}
