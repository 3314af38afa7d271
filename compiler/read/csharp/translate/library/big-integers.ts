/** The members of `BigInteger`. */
import { binary, call, constant } from "../../../../model/build.js";
import { asDatum, codeOf } from "../core/choices.js";
import { bigIntegerType } from "../core/types.js";
import { datum } from "../core/values.js";
import { asBigInteger, onBigIntegers } from "../meaning/big-integers.js";
import { signsOf, tryParsed } from "./parsing.js";
import { computed, plain, type Row } from "./rows.js";

export const bigIntegers: Row[] = [
  ...plain({
    "static BigInteger.Zero: BigInteger": () => constant(0n),
    "static BigInteger.One: BigInteger": () => constant(1n),
    "BigInteger.IsZero: bool": (value) => binary(value, "===", constant(0n)),
    "BigInteger.IsOne: bool": (value) => binary(value, "===", constant(1n)),
  }),
  ...computed({
    "static BigInteger.new(T)": (_, value) => datum(bigIntegerType, asBigInteger(asDatum(value))),
    "static BigInteger.Remainder(BigInteger, BigInteger)": (frame, left, right) =>
      onBigIntegers("%", asDatum(left), asDatum(right), frame),
    "static BigInteger.Parse(string, [CultureInfo])": (frame, text, provider?) => {
      signsOf(provider, frame);
      return datum(bigIntegerType, call("parsedWith", call("tryParseBigInteger", codeOf(text))));
    },
    "static BigInteger.TryParse(string?, out)": (frame, text, out) => {
      signsOf(undefined, frame);
      return tryParsed(call("tryParseBigInteger", codeOf(text)), bigIntegerType, out, frame);
    },
  }),
];
