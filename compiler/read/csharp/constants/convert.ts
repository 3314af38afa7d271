import type { Constant } from "../../dotnet/declarations.js";
import { numberTypeNamed } from "../../dotnet/number-constants.js";
import { basesOf, resolveTypeSymbol } from "../symbols/names.js";
import type { Scope, TypeSymbol } from "../symbols/symbols.js";
import type { Syntax } from "../syntax/syntax.js";
import { convertNumber } from "./numbers.js";
import { asNumber } from "./operators.js";

/** A constant as a cast to a type, or a declaration of that type, leaves it. */
export function convert(value: Constant, type: Syntax, scope: Scope): Constant | undefined {
  if (type.type === "nullable_type") return convert(value, type.field("type") ?? type, scope);
  if (type.type === "array_type" && value.kind === "array") {
    const items = value.items.map((item) => convert(item, type.field("type") ?? type, scope));
    return items.every((item) => item !== undefined) ? { kind: "array", items } : undefined;
  }
  if (!asNumber(value)) return value;
  const symbol = resolveTypeSymbol(type, scope);
  return symbol ? convertTo(value, symbol) : undefined;
}

export function convertTo(value: Constant, type: TypeSymbol): Constant | undefined {
  const number = asNumber(value);
  if (!number || type.fullName === "System.Object") return value;
  if (type.fullName === "System.Char") return { kind: "char", value: String.fromCharCode(Number(number.text)) };
  const numberType = numberTypeNamed(type.form === "enum" ? underlyingTypeOf(type) : type.fullName);
  const converted = numberType && convertNumber(number, numberType);
  if (type.form !== "enum") return converted;
  return converted && /^-?\d+$/.test(converted.text)
    ? { kind: "enum", type: type.fullName, value: BigInt(converted.text) }
    : undefined;
}

export function underlyingTypeOf(type: TypeSymbol): string {
  return (type.kind === "source" ? basesOf(type)[0]?.symbol?.fullName : undefined) ?? "System.Int32";
}
