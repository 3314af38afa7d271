/** What a `Type` says of itself. */
import { constant } from "../../../../../model/build.js";
import { simpleName } from "../../../../dotnet/names.js";
import { derivedTypesOf } from "../../../../dotnet/types/derived.js";
import { namedType } from "../../../symbols/types.js";
import { asDatum, dereferenced, discard } from "../../core/choices.js";
import type { Frame } from "../../core/frame.js";
import { refuse } from "../../core/refusal.js";
import {
  isNamed,
  isSameType,
  isTextClass,
  isValueType,
  listType,
  nameOf,
  scalarOf,
  type Type,
} from "../../core/types.js";
import { datum, knownText, nullValue, refuseUse, seriesOf, type Value } from "../../core/values.js";
import { areEqual } from "../../meaning/comparisons.js";
import { objectType, otherName, typeFrom } from "../../meaning/declared-types.js";
import { hasType, isSubtype } from "../../meaning/type-tests.js";
import { type Meaning, typeIn, typeValue } from "../rows.js";

export function classOf(frame: Frame, value: Value): Value {
  const own = dereferenced(asDatum(value));
  const isOpen =
    own.type.kind === "model" && own.code.kind !== "self" && derivedTypesOf(own.type.model, frame.run.site);
  if (isOpen || own.type.kind === "opaque") refuseUse(own, "whose class is not known");
  discard(own, frame);
  return typeValue({ ...own.type, nullable: !isValueType(own.type) });
}

export function isNullable(type: Type): boolean {
  return isValueType(type) && type.nullable;
}

/** A fact about a type of which all is known. */
export function fact(holds: (type: Type, frame: Frame) => boolean): Meaning {
  return (frame, given) => {
    const type = typeIn(given);
    if (type.kind === "opaque") refuse(`the type ${nameOf(type)}`);
    if (type.kind === "other" && !/^(?:Object|I[A-Z]\w+)$/.test(otherName(type) ?? ""))
      refuse(`the type ${nameOf(type)}`);
    return datum("bool", constant(holds(type, frame)));
  };
}

export function typeName(type: Type): string {
  if (isNullable(type)) return "Nullable`1";
  if (type.kind === "scalar") return type.scalar.name;
  const isNamedSo = type.kind === "enum" || (type.kind === "model" && type.model.arguments.length === 0);
  return isNamedSo ? nameOf(type) : refuse(`the name of ${nameOf(type)}`);
}

export function fullTypeName(type: Type): string {
  if (isNullable(type) || isTextClass(type)) refuse(`the full name of ${nameOf(type)}`);
  if (type.kind === "enum") return type.declaration.fullName;
  const name = typeName(type);
  return type.kind === "model" ? type.model.declaration.fullName : `System.${name}`;
}

export function typeArgumentsOf(type: Type, frame: Frame): Type[] {
  if (isNullable(type)) return [{ ...type, nullable: false }];
  if (type.kind === "list") return type.collection === "array" ? [] : [type.item];
  if (type.kind === "dictionary" || type.kind === "pair") return [type.key, type.item];
  if (type.kind === "model") return type.model.arguments.map((argument) => typeFrom(argument, frame));
  return type.kind === "scalar" || type.kind === "enum" ? [] : refuse(`the type arguments of ${nameOf(type)}`);
}

export const typeArguments: Meaning = (frame, type) =>
  seriesOf(typeArgumentsOf(typeIn(type), frame).map(typeValue), listType(objectType, "array"));

export const genericDefinition: Meaning = (_, given) => {
  const type = typeIn(given);
  const className =
    type.kind === "list" && /^(?:List|HashSet)$/.test(type.className ?? "") ? type.className : undefined;
  if (!isNullable(type) && !className) refuse(`the generic definition of ${nameOf(type)}`);
  const name = className ? `System.Collections.Generic.${className}\`1` : "System.Nullable`1";
  return typeValue({ kind: "other", reference: namedType(name), nullable: true });
};

export function isAssignable(from: Value, to: Value, frame: Frame): Value {
  const source = typeIn(from);
  const target = typeIn(to);
  if (source.kind === "other" && otherName(target) !== "Object") refuse(`the base types of ${nameOf(source)}`);
  // `int?` has none of the interfaces of `int`.
  const asNullable = isSameType(source, target)
    ? target.nullable
    : /^(?:Object|ValueType)$/.test(otherName(target) ?? "");
  const verdict = isNullable(source) ? asNullable : isSubtype(source, target, frame);
  return datum("bool", constant(verdict ?? refuse(`a test of whether a ${nameOf(source)} is a ${nameOf(target)}`)));
}

export const isInstanceOfType: Meaning = (frame, type, value) => datum("bool", hasType(value, typeIn(type), frame));

export const typesEqual: Meaning = (frame, type, other) => datum("bool", areEqual(type, other, frame));

/** Only to ask whether one is among them. */
export const interfacesOf: Meaning = (_, type) => ({
  kind: "special",
  typeName: "Type[]",
  call: (method, [sought], frame) =>
    method === "Contains" && sought && /^I[A-Z]/.test(nameOf(typeIn(sought)))
      ? isAssignable(type, sought, frame)
      : undefined,
});

export const interfaceNamed: Meaning = (frame, type, name) => {
  const written = knownText(name) ?? refuse("an interface whose name is not constant");
  const known = [
    "System.IComparable",
    "System.Collections.IEnumerable",
    "System.Collections.ICollection",
    "System.Collections.IList",
  ];
  const fullName =
    known.find((each) => each === written || simpleName(each) === written) ?? refuse(`the interface ${written}`);
  const sought = typeValue(typeFrom(namedType(fullName), frame));
  const { code } = asDatum(isAssignable(type, sought, frame));
  return code.kind === "constant" && code.value ? sought : nullValue;
};

/** In the order of `TypeCode`, from `Boolean`, which is 3. */
const typeCodes =
  "Boolean Char SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Single Double Decimal DateTime _ String";

export const typeCodeOf: Meaning = (frame, given) => {
  const type = typeIn(given);
  if (type.kind === "opaque" || type.kind === "other") refuse(`the type ${nameOf(type)}`);
  const index = isNullable(type) ? -1 : typeCodes.split(" ").indexOf(scalarOf(type)?.name ?? "");
  return datum(typeFrom(namedType("System.TypeCode"), frame), constant(index < 0 ? 1 : index + 3));
};

export function isPrimitive(type: Type): boolean {
  const names = "bool char sbyte byte short ushort int uint long ulong float double".split(" ");
  return !type.nullable && isNamed(type, ...names);
}

export function isClass(type: Type): boolean {
  if (type.kind === "model") return type.model.declaration.kind === "class";
  if (type.kind === "other") return otherName(type) === "Object";
  const isInterface = (type.kind === "list" || type.kind === "dictionary") && /^I[A-Z]/.test(type.className ?? "");
  return isInterface ? refuse(`the class of an ${nameOf(type)}`) : !isValueType(type);
}
