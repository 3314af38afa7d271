/** An id or a value object is held as the one value that it wraps. */
import { dereferenced, isNull } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { negate } from "../core/logic.js";
import { datum, type Value } from "../core/values.js";

export function readWrapped(value: Value, name: string, frame: Frame): Value | undefined {
  if (value.kind !== "datum" || value.type.kind !== "opaque" || !value.type.wraps) return undefined;
  const { type } = value;
  const { wraps } = value.type;
  // After `?.`, or a test of its type, a name means a member of the struct and not of its `Nullable`.
  const isNullableStruct = wraps.isStruct && type.nullable && !type.isBoxed;
  if (isNullableStruct && name === "HasValue") return datum("bool", negate(isNull(value, frame)));
  if (isNullableStruct && name === "Value") return { ...dereferenced(value), type: { ...type, nullable: false } };
  return name === wraps.member ? datum(wraps.type, dereferenced(value).code) : undefined;
}

/** The value as `?.` or a pattern gives it on. */
export function outOfNullable(value: Value): Value {
  const isStruct = value.kind === "datum" && value.type.kind === "opaque" && value.type.wraps?.isStruct;
  return isStruct ? { ...value, type: { ...value.type, nullable: false } } : value;
}
