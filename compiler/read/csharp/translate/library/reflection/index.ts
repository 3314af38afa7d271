/** Types, their properties and their attributes, all of which are known while translating. */

import { across, asDatum } from "../../core/choices.js";
import type { Frame } from "../../core/frame.js";
import { isConstant } from "../../core/logic.js";
import { refuse } from "../../core/refusal.js";
import { isValueType, listType, nameOf } from "../../core/types.js";
import {
  isNullLiteral,
  knownNumber,
  knownText,
  nullValue,
  seriesOf,
  textValue,
  thrown,
  type Value,
} from "../../core/values.js";
import { defaultOf } from "../../meaning/constants.js";
import { boxed } from "../../meaning/conversions.js";
import { objectType } from "../../meaning/declared-types.js";
import { enumName, parseEnum } from "../enums.js";
import { computed, type Meaning, type Row, typeIn, typeValue } from "../rows.js";
import { changeType, converterFor, defaultComparer, defaultEquality, enumFromNumber } from "./objects.js";
import { flags, propertiesOf, publicInstance, publicMembers, type Search } from "./properties.js";
import {
  classOf,
  fact,
  fullTypeName,
  genericDefinition,
  interfaceNamed,
  interfacesOf,
  isAssignable,
  isClass,
  isInstanceOfType,
  isNullable,
  isPrimitive,
  typeArguments,
  typeArgumentsOf,
  typeCodeOf,
  typeName,
  typesEqual,
} from "./types.js";

function flagsIn(given: Value | undefined): number {
  return given ? (knownNumber(given) ?? refuse("BindingFlags that are not constant")) : publicMembers;
}

function propertyNamed(owner: Value, given: Value, search: Search, frame: Frame): Value {
  if (isNullLiteral(given)) return thrown("ArgumentNullException");
  const name = knownText(given) ?? refuse("a property whose name is not constant");
  const [only = nullValue, another] = propertiesOf(typeIn(owner), { ...search, name }, frame);
  return another ? refuse(`several properties that are called ${name}`) : only;
}

const getProperty: Meaning = (frame, owner, name, given?) =>
  propertyNamed(owner, name, { flags: flagsIn(given), as: "PropertyInfo" }, frame);

function allProperties(owner: Value, search: Search, frame: Frame): Value {
  return seriesOf(propertiesOf(typeIn(owner), search, frame), listType(objectType, "array"));
}

const getProperties: Meaning = (frame, owner, given?) =>
  allProperties(owner, { flags: flagsIn(given), as: "PropertyInfo" }, frame);

/** A `PropertyDescriptorCollection`. */
const descriptorsOf: Meaning = (outer, given) => {
  const owner = given.kind === "type" ? given : classOf(outer, given);
  const search: Search = { flags: publicInstance, as: "PropertyDescriptor" };
  return {
    kind: "special",
    typeName: "PropertyDescriptorCollection",
    items: (frame) => allProperties(owner, search, frame),
    call(method, [name, ignoresCase], frame) {
      if (!name || (method !== "Find" && method !== "[]")) return undefined;
      const code = ignoresCase && asDatum(ignoresCase).code;
      if (code && code.kind !== "constant") return undefined;
      return propertyNamed(
        owner,
        name,
        { ...search, flags: publicInstance | (code?.value ? flags.ignoreCase : 0) },
        frame,
      );
    },
  };
};

/** `Attribute.IsDefined(property, type)` is `property.IsDefined(type)`. */
function onMember(method: string): Meaning {
  return (frame, member, ...rest) =>
    (member.kind === "special" && member.call?.(method, rest, frame)) || refuse(`such a call of Attribute.${method}`);
}

export const reflection: Row[] = computed({
  "object.GetType()": classOf,
  "Type.GetProperty(string)": getProperty,
  "Type.GetProperty(string, BindingFlags)": getProperty,
  "Type.GetRuntimeProperty(string)": getProperty,
  "Type.GetProperties()": getProperties,
  "Type.Name": (_, type) => textValue(typeName(typeIn(type))),
  "Type.IsEnum": fact((type) => type.kind === "enum" && !type.nullable),
  "Type.IsValueType": fact(isValueType),
  "static Nullable.GetUnderlyingType(Type)": (_, given) =>
    isNullable(typeIn(given)) ? typeValue({ ...typeIn(given), nullable: false }) : nullValue,
  "static Activator.CreateInstance(Type)": (_, type) =>
    isValueType(typeIn(type)) ? boxed(defaultOf(typeIn(type))) : refuse("Activator.CreateInstance for a class"),
});

/** These need a model and its attributes, so .NET confirms them in the parity case `custom-reflection`. */
export const modelReflection: Row[] = computed({
  "Type.GetProperties(BindingFlags)": getProperties,
  "Type.GetRuntimeProperties()": (frame, owner) =>
    allProperties(owner, { flags: publicMembers | flags.nonPublic, as: "PropertyInfo" }, frame),
  "Type.GetDeclaredProperty(string)": (frame, owner, name) =>
    propertyNamed(
      owner,
      name,
      { flags: publicMembers | flags.nonPublic | flags.declaredOnly, as: "PropertyInfo" },
      frame,
    ),
  "Type.GetProperty(string, Type)": (frame, owner, name, type) => {
    const found = getProperty(frame, owner, name);
    const own = found.kind === "special" ? found.get?.("PropertyType", frame) : undefined;
    const isOfType = own && asDatum(typesEqual(frame, own, type)).code;
    return !isOfType || isConstant(isOfType, true)
      ? found
      : refuse("GetProperty with another type than the property's");
  },
  "Type.GetMember(string)": (frame, owner, name) => {
    const found = getProperty(frame, owner, name);
    return found.kind === "special"
      ? seriesOf([found], listType(objectType, "array"))
      : refuse("a member that is no property");
  },
  "Type.IsClass": fact(isClass),
  "Type.GetTypeInfo()": (_, type) => type,
  "Type.FullName": (_, type) => textValue(fullTypeName(typeIn(type))),
  "Type.ToString()": (_, type) => textValue(fullTypeName(typeIn(type))),
  "Type.Equals(T)": typesEqual,
  "Type.IsArray": fact((type) => (type.kind === "list" && type.collection === "array") || nameOf(type) === "Byte[]"),
  "Type.IsPrimitive": fact(isPrimitive),
  "Type.IsGenericType": fact((type, frame) => typeArgumentsOf(type, frame).length > 0),
  "Type.GetGenericTypeDefinition()": genericDefinition,
  "Type.GetGenericArguments()": typeArguments,
  "Type.GenericTypeArguments": typeArguments,
  "Type.IsAssignableFrom(Type)": (frame, target, source) =>
    across(source, frame, (arm, inner) => isAssignable(arm, target, inner)),
  "Type.IsAssignableTo(Type)": (frame, source, target) => isAssignable(source, target, frame),
  "Type.IsInstanceOfType(T)": isInstanceOfType,
  "Type.GetInterfaces()": interfacesOf,
  "Type.GetInterface(string)": interfaceNamed,
  "static Type.GetTypeCode(Type)": typeCodeOf,
  "static TypeDescriptor.GetProperties(T)": descriptorsOf,
  "static Attribute.GetCustomAttribute(T, Type, [bool])": onMember("GetCustomAttribute"),
  "static Attribute.GetCustomAttributes(T, [T], [bool])": onMember("GetCustomAttributes"),
  "static Attribute.IsDefined(T, Type, [bool])": onMember("IsDefined"),
  "static CustomAttributeExtensions.GetCustomAttributes(T, [T], [bool])": onMember("GetCustomAttributes"),
  "static TypeDescriptor.GetConverter(Type)": converterFor,
  "static Enum.GetName(Type, T)": enumName,
  "static Enum.Parse(Type, string, [bool])": parseEnum,
  "static Convert.ChangeType(T, Type, [CultureInfo])": changeType,
  "static Enum.ToObject(Type, T)": enumFromNumber,
  "static Comparer.Default": () => defaultComparer,
  "static EqualityComparer.Default": () => defaultEquality,
});
