/** Between the readers' constants and values. */
import { constant } from "../../../../model/build.js";
import type { Constant } from "../../../dotnet/declarations.js";
import { numberTypeNamed } from "../../../dotnet/number-constants.js";
import { boundValue } from "../../../dotnet/types/scalars.js";
import { namedType } from "../../symbols/types.js";
import type { Frame } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import { isNamed, isValueType, nameOf, scalarType, type Type } from "../core/types.js";
import { type Datum, datum, nullValue, refusedValue, seriesOf, textValue, type Value } from "../core/values.js";
import { typeFrom } from "./declared-types.js";

export function fromConstant(value: Constant, frame: Frame): Value {
  switch (value.kind) {
    case "null":
      return nullValue;
    case "boolean":
      return datum("bool", constant(value.value));
    case "string":
      return textValue(value.value);
    case "char":
      return datum("char", constant(value.value));
    case "number":
      return datum(value.type, boundValue(scalarType(value.type).scalar, value.text));
    case "enum":
      return datum(typeFrom(namedType(value.type), frame), constant(Number(value.value)));
    case "type":
      return { kind: "type", type: typeFrom(value.type, frame) };
    case "array":
      return seriesOf(value.items.map((item) => fromConstant(item, frame)));
    case "unknown":
      return refusedValue(value.text);
  }
}

/** Of a scalar that C# can write as a literal, or of an enum. */
export function findConstant(value: Value): Constant | undefined {
  if (value.kind !== "datum") return undefined;
  const { type, code } = value;
  if (code.kind !== "constant" && code.kind !== "bigint") return undefined;
  const known = code.kind === "bigint" ? code.digits : code.value;
  if (known === null) return { kind: "null" };
  if (typeof known === "boolean") return { kind: "boolean", value: known };
  if (type.kind === "enum") return { kind: "enum", type: type.declaration.fullName, value: BigInt(Number(known)) };
  if (isNamed(type, "string", "char")) return { kind: isNamed(type, "char") ? "char" : "string", value: String(known) };
  const numberType = type.kind === "scalar" ? numberTypeNamed(`System.${type.scalar.name}`) : undefined;
  return numberType && { kind: "number", type: numberType, text: Object.is(known, -0) ? "-0" : String(known) };
}

export function defaultOf(type: Type): Datum {
  if (type.kind === "other" && type.reference.kind === "parameter") refuse(`default(${nameOf(type)})`);
  if (type.nullable || !isValueType(type)) return type.kind === "other" ? nullValue : datum(type, constant(null));
  if (type.kind === "enum") return datum(type, constant(0));
  if (isNamed(type, "BigInteger")) return datum(type, constant(0n));
  const zero = type.kind === "scalar" ? type.scalar.zero : null;
  if (type.kind !== "scalar" || typeof zero === "object") return refuse(`default(${nameOf(type)})`);
  return datum(type, boundValue(type.scalar, zero));
}
