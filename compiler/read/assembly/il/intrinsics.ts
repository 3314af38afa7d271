/** The framework's methods that compilers call to build a constant or a collection. */

import type { Constant } from "../../dotnet/declarations.js";
import { formatDecimal, numberConstant, numberTypeNamed } from "../../dotnet/number-constants.js";
import { constructedStruct } from "../../dotnet/struct-constants.js";
import type { Member } from "../metadata/members.js";
import { type ClrType, isNamed, nullableOf } from "../metadata/types.js";
import { type Fresh, integerIn, itemAddress, known, unknown, type Value } from "./values.js";

/** An instance is the first operand. One that is passed by its address has been read. */
type Intrinsic = (operands: readonly Value[]) => Value | undefined;

const first: Intrinsic = ([operand]) => operand;
const emptyArray: Intrinsic = () => known({ kind: "array", items: [] });

const intrinsics: ReadonlyMap<string, Intrinsic> = new Map<string, Intrinsic>([
  ["System.Type.GetTypeFromHandle", first],
  ["System.Array.Empty", emptyArray],
  ["System.Linq.Enumerable.Empty", emptyArray],
  ["System.Runtime.CompilerServices.RuntimeHelpers.GetObjectValue", first],
  ["System.Runtime.CompilerServices.RuntimeHelpers.InitializeArray", initializeArray],
  ["System.Collections.Generic.List`1.Add", add],
  ["System.Collections.ObjectModel.Collection`1.Add", add],
  // A collection expression fills its list through a span.
  ["System.Runtime.InteropServices.CollectionsMarshal.SetCount", first],
  ["System.Runtime.InteropServices.CollectionsMarshal.AsSpan", first],
  ["System.Span`1.get_Item", ([span, index]) => itemAddress(span, index)],
]);

function initializeArray([array, data]: readonly Value[]): Value | undefined {
  return array?.kind === "fresh" && data?.kind === "data" ? Object.assign(array, { data: data.bytes }) : undefined;
}

function add([list, item = unknown]: readonly Value[]): Value | undefined {
  if (list?.kind !== "fresh") return undefined;
  list.items.push(item);
  return list;
}

/** Gives nothing for a call that is not understood. */
export function callIntrinsic({ owner, name }: Member, operands: readonly Value[]): Value | undefined {
  const read = operands.map((operand) => (operand.kind === "address" ? operand.read() : operand));
  return intrinsics.get(`${owner.name}.${name}`)?.(read);
}

/** Gives nothing for a constructor that is not understood. */
export function construct({ owner, parameters }: Member, operands: readonly Value[]): Value | undefined {
  const [operand = unknown] = operands;
  const fresh = (...items: Value[]): Fresh => ({ kind: "fresh", type: owner, items });
  const wrapped = nullableOf(owner);
  if (wrapped) return { kind: "wrapped", type: wrapped, value: operand };
  if (owner.name.startsWith("<>z__ReadOnlySingleElementList")) return fresh(operand);
  if (owner.name.startsWith("<>z__ReadOnly")) return operand;
  if (operands.length === 0) return fresh();

  const integers = operands.map(integerIn).filter((integer) => integer !== undefined);
  if (integers.length < operands.length) return undefined;
  if (owner.name === "System.Decimal") return known(decimalOf(integers, parameters[0]));
  if (!parameters.every((type) => isNamed(type, "System.Int32"))) return undefined;
  // The one number that a collection takes is its capacity.
  if (owner.name.startsWith("System.Collections.") && integers.length === 1) return fresh();
  const struct = constructedStruct(owner.name, integers.map(String));
  return struct && known(struct);
}

/** From one whole number, or from the parts of `new decimal(low, middle, high, isNegative, scale)`. */
function decimalOf(integers: readonly bigint[], type: ClrType | undefined): Constant | undefined {
  const [low = 0n, middle = 0n, high = 0n, sign = 0n, scale = 0n] = integers;
  if (integers.length > 1) return decimalFromParts([high, middle, low], sign !== 0n, scale);
  const whole = type?.kind === "named" ? numberTypeNamed(type.name) : undefined;
  return whole && { ...numberConstant(whole, low), type: "Decimal" };
}

/** The three words of its digits come highest first. */
export function decimalFromParts(words: readonly bigint[], isNegative: boolean, scale: bigint): Constant | undefined {
  if (scale < 0n || scale > 28n) return undefined;
  const units = words.reduce((sum, word) => (sum << 32n) | BigInt.asUintN(32, word), 0n);
  return {
    kind: "number",
    type: "Decimal",
    text: formatDecimal({ units: isNegative ? -units : units, scale: Number(scale) }),
  };
}
