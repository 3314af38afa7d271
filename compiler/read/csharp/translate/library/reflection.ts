/** Types and their properties, all of which are known while translating. */
import { constant } from "../../../../model/build.js";
import { membersOf } from "../../../dotnet/members/index.js";
import { annotations, findAttribute, textOf } from "../../../dotnet/names.js";
import { derivedTypesOf } from "../../../dotnet/types/derived.js";
import { readAttributes } from "../../declare/attributes.js";
import { findMembers } from "../../symbols/members.js";
import type { MemberSymbol } from "../../symbols/symbols.js";
import { readOwn, sourceTypeOf } from "../code/objects.js";
import { across, asDatum, dereferenced, discard } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import { isSameType, isValueType, nameOf } from "../core/types.js";
import {
  datum,
  knownNumber,
  knownText,
  nullValue,
  refuseUse,
  type Special,
  seriesOf,
  textValue,
  type Value,
} from "../core/values.js";
import { defaultOf } from "../meaning/constants.js";
import { boxed } from "../meaning/conversions.js";
import { computed, type Row, typeIn, typeValue } from "./rows.js";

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
    call(part, [first], inner) {
      if (part === "GetValue" && first) return across(first, inner, read);
      const asksForDisplay =
        part === "GetCustomAttribute" && first?.kind === "type" && nameOf(first.type) === "DisplayAttribute";
      return asksForDisplay && declared ? displayOf(declared) : undefined;
    },
  } satisfies Special;
}

/** A property's `[Display]`, if its name is written out. */
function displayOf({ syntax, scope }: MemberSymbol): Value | undefined {
  const display = findAttribute(readAttributes(syntax, scope, [""]), `${annotations}.DisplayAttribute`);
  // An override inherits the attribute.
  if (!display) return syntax.has("override") ? undefined : nullValue;
  const name = textOf(display.properties.get("Name"));
  if (name === undefined || display.properties.has("ResourceType")) return undefined;
  const part = (own: string) => (wanted: string) => (wanted === own ? textValue(name) : undefined);
  return { kind: "special", typeName: "DisplayAttribute", get: part("Name"), call: part("GetName") };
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

/** Of `BindingFlags`. */
const publicInstance = 16 | 4;

export const reflection: Row[] = computed({
  "object.GetType()": classOf,
  "Type.GetProperty(string)": propertyOf,
  "Type.GetProperty(string, BindingFlags)": (frame, owner, name, flags) =>
    knownNumber(flags) === publicInstance
      ? propertyOf(frame, owner, name)
      : refuse("BindingFlags other than Public | Instance"),
  "Type.GetRuntimeProperty(string)": propertyOf,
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
});
