/** `Math`, and the members of `decimal` and `double` that compute. */
import { binary, call, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { hasExactFloats } from "../../../dotnet/versions.js";
import { choose, codeOf, held } from "../core/choices.js";
import { conditional, global } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { scalarType } from "../core/types.js";
import { certain, datum, knownNumber, type Value } from "../core/values.js";
import { areOrdered } from "../meaning/comparisons.js";
import { limitsOf } from "../meaning/numbers.js";
import { computed, type Meaning, plain, type Row } from "./rows.js";

const math =
  (name: string) =>
  (...operands: Expression[]) =>
    call(global("Math", name), ...operands);
const isA = (name: string) => (value: Expression) => call(global("Number", name), value);
/** `mode` is a `MidpointRounding`. */
export const rounding = (mode: number) => (value: Expression) =>
  call("roundDecimal", value, constant(0), constant(mode));

export function absoluteLong(value: Expression): Expression {
  const size = conditional(binary(value, "<", constant(0n)), { kind: "unary", operator: "-", operand: value }, value);
  return call("checkedWithin", size, ...limitsOf(scalarType("long").scalar));
}

function extreme(operator: "<=" | ">="): Meaning {
  return (frame, left, right) => {
    const [a, b] = [held(left, frame, "left"), held(right, frame, "right")];
    return choose(
      frame,
      areOrdered(operator, a, b, frame),
      () => a,
      () => b,
    );
  };
}

/** Only where the result is a whole number that a double holds. Elsewhere, libraries differ in the last digit. */
function power(base: Value, exponent: Value): Value {
  const [a = Number.NaN, b = Number.NaN] = [knownNumber(base), knownNumber(exponent)];
  const exact =
    Number.isInteger(a) && Number.isInteger(b) && b >= 0 && b < 64 ? Number(BigInt(a) ** BigInt(b)) : Number.NaN;
  return Number.isSafeInteger(exact)
    ? datum("double", constant(exact))
    : refuse("Math.Pow of other than small whole constants");
}

const onDecimals = (owner: string): Row[] =>
  plain({
    [`static ${owner}.Truncate(decimal): decimal`]: rounding(2),
    [`static ${owner}.Floor(decimal): decimal`]: rounding(3),
    [`static ${owner}.Ceiling(decimal): decimal`]: rounding(4),
    [`static ${owner}.Round(decimal, MidpointRounding): decimal`]: (value, mode) =>
      call("roundDecimal", value, constant(0), mode),
    [`static ${owner}.Round(decimal, [int], [MidpointRounding]): decimal`]: (
      value,
      places = constant(0),
      mode = constant(0),
    ) => call("roundDecimal", value, places, mode),
  });

export const numbers: Row[] = [
  ...plain({
    "static Math.Abs(int): int": (value) =>
      call("checkedWithin", math("abs")(value), ...limitsOf(scalarType("int").scalar)),
    "static Math.Abs(long): long": absoluteLong,
    "static Math.Abs(float): float": math("abs"),
    "static Math.Abs(double): double": math("abs"),
    "static Math.Abs(decimal): decimal": (value) => call("replaceText", value, constant("-"), constant("")),
    "static Math.Sign(int): count": math("sign"),
    "static Math.Sign(decimal): count": (value) =>
      call(global("Math", "sign"), call("compareDecimals", value, constant("0"))),
    "static Math.Min(int, int): int": math("min"),
    "static Math.Max(int, int): int": math("max"),
  }),
  ...computed({
    "static Math.Pow(double, double)": (_, base, exponent) => power(base, exponent),
    "static Math.Min(uint, uint)": extreme("<="),
    "static Math.Max(uint, uint)": extreme(">="),
    "static Math.Min(long, long)": extreme("<="),
    "static Math.Max(long, long)": extreme(">="),
    "static Math.Min(ulong, ulong)": extreme("<="),
    "static Math.Max(ulong, ulong)": extreme(">="),
    "static Math.Min(decimal, decimal)": (frame, a, b) => extreme("<=")(frame, b, a),
    "static Math.Max(decimal, decimal)": extreme(">="),
  }),
  ...onDecimals("Math"),
  ...onDecimals("decimal"),
  ...plain({
    "static Math.Min(float, float): float": math("min"),
    "static Math.Max(float, float): float": math("max"),
    "static Math.Min(double, double): double": math("min"),
    "static Math.Max(double, double): double": math("max"),
    "static Math.Truncate(double): double": math("trunc"),
    "static Math.Floor(double): double": math("floor"),
    "static Math.Ceiling(double): double": math("ceil"),
    "static Math.Round(double): double": "roundToEven",
    "static Math.Round(double, MidpointRounding): double": (value, mode) =>
      call("roundDouble", value, constant(0), mode),
  }),
  ...computed({
    "static Math.Round(double, int, [MidpointRounding]): double": (frame, value, places, mode?) => {
      const round = hasExactFloats(frame.run.site.server) ? "roundDoubleExactly" : "roundDouble";
      return certain("double", call(round, codeOf(value), codeOf(places), mode ? codeOf(mode) : constant(0)));
    },
  }),
  ...plain({
    "static Math.Sqrt(double): double": math("sqrt"),
    "static double.IsNaN(double): bool": isA("isNaN"),
    "static double.IsFinite(double): bool": isA("isFinite"),
    "static double.IsInfinity(double): bool": (value) => binary(math("abs")(value), "===", constant(Infinity)),
    "decimal.Scale: count": (value) => call("scaleOf", value),
  }),
];
