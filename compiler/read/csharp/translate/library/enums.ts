/** The members of `Enum`. */

import { call, constant, once } from "../../../../model/build.js";
import type { EnumMemberDeclaration } from "../../../dotnet/declarations.js";
import { declaredNames } from "../../../dotnet/types/enums.js";
import { asDatum, choose, codeOf, dereferenced, held } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { method } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, isSameType, nameOf, scalarOf, type Type } from "../core/types.js";
import { certain, datum, nullValue, refuseUse, seriesOf, textValue, type Value } from "../core/values.js";
import { areEqual } from "../meaning/comparisons.js";
import { operate } from "../meaning/operators.js";
import { textOf } from "../meaning/text.js";
import { tryParsed } from "./parsing.js";
import { computed, type Meaning, type Row, typeIn, typeValue } from "./rows.js";

function enumIn(value: Value): Extract<Type, { kind: "enum" }> {
  const type = typeIn(value);
  return type.kind === "enum" ? type : refuse(`${nameOf(type)} as an enum`);
}

/** Unlike `[EnumDataType]`, it takes no combination of flags. */
const isDefined: Meaning = (_, given, value) => {
  const type = enumIn(given);
  const { name, enumMembers } = type.declaration;
  const own = dereferenced(asDatum(value));
  const among = (hint: string, items: readonly (string | number)[]): Value =>
    datum("bool", method(once(`${name} ${hint}`, constant(items)), "includes", own.code));
  const [names, values] = [enumMembers.map((each) => each.name), enumMembers.map((each) => Number(each.value))];
  if (isNamed(own.type, "string")) return among("texts", names);
  const fits =
    own.type.kind === "enum"
      ? isSameType(own.type, type)
      : scalarOf(own.type) === type.underlying && !isNamed(own.type, "long", "ulong");
  return fits ? among("values", values) : refuseUse(own, `as a ${name}`);
};

function tryParseEnum(frame: Frame, given: Value, text: Value, ...rest: Value[]): Value {
  const type = enumIn(given);
  if (type.underlying.name !== "Int32") refuse(`reading ${nameOf(type)} from text`);
  const options = rest.slice(0, -1).map(codeOf);
  return tryParsed(
    call("tryParseEnum", codeOf(text), declaredNames(type.declaration), ...options),
    { ...type, nullable: false },
    rest.at(-1) ?? nullValue,
    frame,
  );
}

export const parseEnum: Meaning = (frame, given, text, ...ignoresCase) => {
  const type = enumIn(given);
  // .NET throws one exception for an unknown name, and another for a number that is too large.
  if (type.underlying.name !== "Int32" || frame.tellsExceptionsApart)
    refuse(`Enum.Parse of ${nameOf(type)} in such a place`);
  const parsed = call("tryParseEnum", codeOf(text), declaredNames(type.declaration), ...ignoresCase.map(codeOf));
  return datum({ ...type, nullable: false }, call("parsedWith", parsed));
};

export const enumName: Meaning = (frame, given, value) => {
  const own = held(dereferenced(asDatum(value)), frame, "member");
  if (!scalarOf(own.type) || isNamed(own.type, "string")) refuseUse(own, "in Enum.GetName");
  const name = (inner: Frame): Value =>
    certain("string", textOf({ ...own, type: { ...enumIn(given), nullable: false } }, inner));
  return choose(frame, codeOf(isDefined(frame, given, own)), name, () => nullValue);
};

/** This overload gives null for a text that is no member, where the others give zero. */
const onlyAsking: Meaning = (frame, type, text, ...rest) => {
  const out = rest.at(-1);
  if (out?.kind !== "out" || out.name !== "_") refuse("the object that Enum.TryParse gives");
  return tryParseEnum(frame, type, text, ...rest);
};

const tryParseInferred: Meaning = (frame, text, ...rest) => {
  const out = rest.at(-1);
  const type = (out?.kind === "out" && out.type) || refuse("Enum.TryParse without a type");
  return tryParseEnum(frame, typeValue(type), text, ...rest);
};

/** Something of each member, in the order of their values taken as unsigned. */
function ofMembers(part: (member: EnumMemberDeclaration, type: Type) => Value): Meaning {
  return (_, given) => {
    const type = enumIn(given);
    const unsigned = (value = 0n): bigint => BigInt.asUintN(64, value);
    const ordered = type.declaration.enumMembers.toSorted((a, b) => Number(unsigned(a.value) - unsigned(b.value)));
    return seriesOf(ordered.map((member) => part(member, { ...type, nullable: false })));
  };
}

export const enums: Row[] = computed({
  "static Enum.IsDefined(Type, T)": isDefined,
  "static Enum.IsDefined(T)": (frame, value) => isDefined(frame, typeValue(asDatum(value).type), value),
  "static Enum.GetValues(Type)": ofMembers(({ value }, type) => datum(type, constant(Number(value)))),
  "static Enum.GetNames(Type)": ofMembers(({ name }) => textValue(name)),
  "static Enum.TryParse<T>(string?, out)": tryParseEnum,
  "static Enum.TryParse<T>(string?, bool, out)": tryParseEnum,
  "static Enum.TryParse(string?, out)": tryParseInferred,
  "static Enum.TryParse(string?, bool, out)": tryParseInferred,
  "static Enum.TryParse(Type, string?, out)": onlyAsking,
  "static Enum.TryParse(Type, string?, bool, out)": onlyAsking,
  "Enum.HasFlag(T)": (frame, value, given) => {
    const flag = held(given, frame, "flag");
    return datum("bool", areEqual(operate("&", value, flag, frame), flag, frame));
  },
});
