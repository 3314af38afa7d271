/** How collections tell their items and keys apart. */
import { call } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum, dereferenced } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { refuse, refuseBecause } from "../core/refusal.js";
import { type DictionaryType, isNamed, isTextClass, nameOf, scalarOf } from "../core/types.js";
import { certain, type Datum, refuseUse, type Special, type Value } from "../core/values.js";
import { convert, lifted } from "./conversions.js";

export const ordinalComparer: Special = { kind: "special", typeName: "StringComparer" };
export const caselessComparer: Special = { kind: "special", typeName: "StringComparer" };

export function ignoresCase(comparer: Value | undefined): boolean {
  if (comparer && comparer !== ordinalComparer && comparer !== caselessComparer) refuseUse(comparer, "as a comparer");
  return comparer === caselessComparer;
}

/** A value that JavaScript's sets and maps take for the same exactly when .NET's do. */
export function identityOf(value: Datum, isCaseless: boolean, frame: Frame): Expression {
  if (value.type.kind === "opaque") refuseBecause(value.type.reason);
  if (!scalarOf(value.type) && value.type.kind !== "null") refuse(`the equality of ${nameOf(value.type)}`);
  if (isTextClass(value.type) && !isNamed(value.type, "IPAddress")) refuse(`the equality of ${nameOf(value.type)}`);
  const plain = isCaseless ? "foldCase" : isNamed(value.type, "decimal") ? "trimDecimal" : undefined;
  return plain
    ? asDatum(lifted([value], frame, (_, sure) => certain("string", call(plain, sure.code)))).code
    : value.code;
}

export function keyIn(dictionary: DictionaryType, key: Value, frame: Frame): Expression {
  if (dictionary.key.kind === "opaque") refuseBecause(dictionary.key.reason);
  return identityOf(dereferenced(asDatum(convert(key, dictionary.key, frame))), dictionary.ignoresCase === true, frame);
}
