/** How well a value suits a parameter, for choosing among overloads. */
import { findDatum } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { isNamed, isSameType, isValueType, nameOf, type Type } from "../core/types.js";
import { type Datum, describe, knownNumber, type Value } from "../core/values.js";
import { otherName } from "./declared-types.js";
import { convertsImplicitly } from "./numbers.js";
import { isInstanceOf, isSubtype } from "./type-tests.js";

/** Where it cannot be told whether a value suits, it ties with `object`, so that neither overload is taken. */
const fits = { none: 0, boxed: 1, unknown: 1, loose: 2, converted: 3, lifted: 3.5, exact: 4 };

/** 0 if it does not, and the more the better. */
export function fitOf(value: Value, target: Type, frame: Frame): number {
  return fits[kindOfFit(value, target, frame)];
}

function kindOfFit(value: Value, target: Type, frame: Frame): keyof typeof fits {
  if (value.kind === "refused" || value.kind === "untyped" || value.kind === "out") return "loose";
  if (otherName(target) === "Object") return "boxed";
  if (value.kind === "series" && isOneObject(value.type, target)) return "none";
  if (value.kind === "series") return target.kind === "list" ? "exact" : target.kind === "other" ? "loose" : "none";
  const given = findDatum(value);
  if (given) return fitOfDatum(given, target, frame);
  // Only an `object` holds values of different types.
  if (value.kind === "choice" && (findDatum(value.yes) ?? findDatum(value.no))?.type.isBoxed && target.kind !== "other")
    return "none";
  if (describe(value) === (otherName(target) ?? nameOf(target))) return "exact";
  return target.kind === "scalar" || target.kind === "enum" ? "none" : "loose";
}

function fitOfDatum(given: Datum, target: Type, frame: Frame): keyof typeof fits {
  const { type } = given;
  if (type.kind === "null") return target.nullable ? "loose" : "none";
  if (target.kind === "other") {
    if (target.reference.kind === "parameter") return "loose";
    const verdict =
      type.isBoxed || (type.kind === "opaque" && !type.fileClass) ? undefined : isSubtype(type, target, frame);
    return verdict === undefined ? "unknown" : verdict ? "loose" : "none";
  }
  if (type.isBoxed || (isValueType(type) && type.nullable && !target.nullable)) return "none";
  if (isSameType(type, target)) return type.nullable === target.nullable ? "exact" : "lifted";
  if (target.kind === "scalar" || target.kind === "enum") {
    const isZeroOfEnum = target.kind === "enum" && knownNumber(given) === 0;
    return convertsImplicitly(given, target) || isZeroOfEnum ? "converted" : "none";
  }
  if (type.kind === "model")
    return target.kind === "model" && isInstanceOf(given, target, frame) ? "converted" : "none";
  const isEnumerated = isNamed(type, "string") && nameOf(target) === "IEnumerable<char>";
  return isEnumerated || (type.kind === target.kind && !isOneObject(type, target)) ? "loose" : "none";
}

/** Only an array of references is an `object[]`. To `params object[]`, any other collection is one item. */
function isOneObject(type: Type | undefined, target: Type): boolean {
  if (type?.kind !== "list" || nameOf(target) !== "object[]") return false;
  return type.collection !== "array" || (isValueType(type.item) && !type.item.isBoxed);
}
