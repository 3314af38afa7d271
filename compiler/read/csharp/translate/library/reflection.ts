/** Types, enums and patterns, all of which are known while translating. */
import { call, constant, once } from "../../../../model/build.js";
import { membersOf } from "../../../dotnet/members/index.js";
import { derivedTypesOf } from "../../../dotnet/types/derived.js";
import { declaredNames } from "../../../dotnet/types/enums.js";
import { findMembers } from "../../symbols/members.js";
import { readOwn, sourceTypeOf } from "../code/objects.js";
import { across, asDatum, codeOf, dereferenced, discard, held } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { method } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { isNamed, isSameType, isValueType, nameOf, scalarOf, type Type } from "../core/types.js";
import {
  datum,
  knownText,
  nullValue,
  refuseUse,
  type Special,
  seriesOf,
  textValue,
  type Value,
} from "../core/values.js";
import { areEqual } from "../meaning/comparisons.js";
import { defaultOf } from "../meaning/constants.js";
import { boxed } from "../meaning/conversions.js";
import { operate } from "../meaning/operators.js";
import { regexOf } from "../meaning/regexes.js";
import { tryParsed } from "./numbers.js";
import { computed, type Meaning, type Row, typeIn } from "./rows.js";

const typeValue = (type: Type): Value => ({ kind: "type", type: { ...type, isBoxed: false } });

function classOf(frame: Frame, value: Value): Value {
  const own = dereferenced(asDatum(value));
  const isOpen =
    own.type.kind === "model" && own.code.kind !== "self" && derivedTypesOf(own.type.model, frame.run.site);
  if (isOpen || own.type.kind === "opaque") refuseUse(own, "whose class is not known");
  discard(own, frame);
  return typeValue({ ...own.type, nullable: !isValueType(own.type) });
}

/** A `PropertyInfo`, or null. */
function propertyOf(frame: Frame, owner: Value, given: Value): Value {
  const type = typeIn(owner);
  const name = knownText(given) ?? refuse("a property whose name is not constant");
  const source = sourceTypeOf(datum(type, constant(null)), frame);
  if (type.kind !== "model" || !source) return refuse(`the properties of ${nameOf(type)}`);
  const bound = membersOf(type.model, frame.run.site).find((each) => each.name === name);
  const [declared] = findMembers(source, name);
  const isProperty = declared
    ? declared.syntax.type === "property_declaration" && declared.syntax.has("public")
    : bound !== undefined;
  if (!isProperty) return nullValue;
  const read = (from: Value, inner: Frame): Value => {
    const isOwner = from.kind === "datum" && isSameType(from.type, type);
    return boxed(
      asDatum((isOwner ? readOwn(from, name, inner) : undefined) ?? refuseUse(from, `as the owner of ${name}`)),
    );
  };
  const parts: Record<string, Value | undefined> = {
    Name: textValue(name),
    PropertyType: bound && typeValue(bound.type),
  };
  return {
    kind: "special",
    typeName: "PropertyInfo",
    get: (part) => (Object.hasOwn(parts, part) ? parts[part] : undefined),
    call: (part, [from], inner) => (part === "GetValue" && from ? across(from, inner, read) : undefined),
  } satisfies Special;
}

/** Only for a class whose public properties are its own, and none of them static or an indexer. */
function propertiesOf(frame: Frame, owner: Value): Value {
  const type = typeIn(owner);
  const parts = sourceTypeOf(datum(type, constant(null)), frame)?.parts ?? [];
  const text = parts.map(({ outline, scope }) => scope.file.skeleton.slice(outline.body, outline.end)).join("");
  const hasOthers = /\bpublic\s+static\b[^(]*?(?:\{|=>)|\bthis\s*\[/.test(text);
  if (type.kind !== "model" || type.model.declaration.base || hasOthers) refuse(`the properties of ${nameOf(type)}`);
  const properties = type.model.declaration.properties.map(({ name }) => propertyOf(frame, owner, textValue(name)));
  return seriesOf(properties.filter((property) => property !== nullValue));
}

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
  if (isNamed(own.type, "string"))
    return among(
      "texts",
      enumMembers.map((each) => each.name),
    );
  const fits =
    own.type.kind === "enum"
      ? isSameType(own.type, type)
      : scalarOf(own.type) === type.underlying && !isNamed(own.type, "long", "ulong");
  return fits
    ? among(
        "values",
        enumMembers.map((each) => Number(each.value)),
      )
    : refuseUse(own, `as a ${name}`);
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

const valuesOf: Meaning = (_, given) => {
  const type = enumIn(given);
  const unsigned = (value = 0n): bigint => BigInt.asUintN(64, value);
  const ordered = type.declaration.enumMembers.toSorted((a, b) => Number(unsigned(a.value) - unsigned(b.value)));
  return seriesOf(ordered.map(({ value }) => datum({ ...type, nullable: false }, constant(Number(value)))));
};

function onRegex(name: string): Meaning {
  return (frame, text, pattern, ...rest) => {
    const [replacement, options] = name === "Replace" ? rest : [undefined, ...rest];
    return (
      regexOf(pattern, options).call?.(name, replacement ? [text, replacement] : [text], frame) ??
      refuse(`such a call of Regex.${name}`)
    );
  };
}

export const reflection: Row[] = computed({
  "object.GetType()": classOf,
  "Type.GetProperty(string)": propertyOf,
  "Type.GetProperties()": propertiesOf,
  "Type.Name": (_, given) => {
    const type = typeIn(given);
    return type.kind === "model" || (type.kind === "enum" && !type.nullable)
      ? textValue(nameOf(type))
      : refuse(`the name of ${nameOf(type)}`);
  },
  "Type.IsEnum": (_, type) => datum("bool", constant(typeIn(type).kind === "enum" && !typeIn(type).nullable)),
  "Type.IsValueType": (_, type) => datum("bool", constant(isValueType(typeIn(type)))),
  "static Nullable.GetUnderlyingType(Type)": (_, given) => {
    const type = typeIn(given);
    return isValueType(type) && type.nullable ? typeValue({ ...type, nullable: false }) : nullValue;
  },
  "static Activator.CreateInstance(Type)": (_, type) =>
    isValueType(typeIn(type)) ? boxed(defaultOf(typeIn(type))) : refuse("Activator.CreateInstance for a class"),
  "static Enum.IsDefined(Type, T)": isDefined,
  "static Enum.IsDefined(T)": (frame, value) => isDefined(frame, typeValue(asDatum(value).type), value),
  "static Enum.GetValues(Type)": valuesOf,
  "static Enum.TryParse<T>(string?, out)": tryParseEnum,
  "static Enum.TryParse<T>(string?, bool, out)": tryParseEnum,
  "Enum.HasFlag(T)": (frame, value, given) => {
    const flag = held(given, frame, "flag");
    return datum("bool", areEqual(operate("&", value, flag, frame), flag, frame));
  },
  "static Regex.new(string, [RegexOptions], [TimeSpan])": (_, pattern, options?) => regexOf(pattern, options),
  "static Regex.IsMatch(string, string, [RegexOptions], [TimeSpan])": onRegex("IsMatch"),
  "static Regex.Match(string, string, [RegexOptions], [TimeSpan])": onRegex("Match"),
  "static Regex.Matches(string, string, [RegexOptions])": onRegex("Matches"),
  "static Regex.Split(string, string, [RegexOptions])": onRegex("Split"),
  "static Regex.Replace(string, string, string, [RegexOptions])": onRegex("Replace"),
});
