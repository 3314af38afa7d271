/** The properties of a class, as `PropertyInfo` and `PropertyDescriptor` show them. */

import { constant } from "../../../../../model/build.js";
import type { Property } from "../../../../dotnet/declarations.js";
import { membersOf } from "../../../../dotnet/members/index.js";
import { findAttribute, firstArgument, textOf } from "../../../../dotnet/names.js";
import { lineageOf } from "../../../../dotnet/types/lineage.js";
import { declaredMembers, findMembers } from "../../../symbols/members.js";
import { lineageOf as sourceLineageOf } from "../../../symbols/names.js";
import { namedType } from "../../../symbols/types.js";
import { isStatic, readOwn, sourceTypeOf } from "../../code/objects.js";
import { across, asDatum, dereferenced } from "../../core/choices.js";
import type { Frame } from "../../core/frame.js";
import { refuse } from "../../core/refusal.js";
import { isNamed, nameOf, type Type } from "../../core/types.js";
import { datum, isNullLiteral, nullValue, type Special, textValue, thrown, type Value } from "../../core/values.js";
import { boxed, lifted } from "../../meaning/conversions.js";
import { typeFrom } from "../../meaning/declared-types.js";
import { isSubtype } from "../../meaning/type-tests.js";
import { count } from "../queries.js";
import { typeValue } from "../rows.js";
import { askAboutAttributes, attributeSeries, attributesAmong } from "./attributes.js";

/** Of `BindingFlags`. */
export const flags = { ignoreCase: 1, declaredOnly: 2, instance: 4, static: 8, public: 16, nonPublic: 32 };
export const publicMembers = flags.public | flags.instance | flags.static;
export const publicInstance = flags.public | flags.instance;

export interface Search {
  readonly flags: number;
  readonly name?: string;
  readonly as: "PropertyInfo" | "PropertyDescriptor";
}

/** The declarations of one property, the most derived first. */
type Overrides = readonly [Property, ...Property[]];

/** Those of a class come before those of its base. */
export function propertiesOf(type: Type, search: Search, frame: Frame): Special[] {
  const { name } = search;
  const fold = (text: string): string => (search.flags & flags.ignoreCase ? text.toLowerCase() : text);
  const matches = (own: string): boolean => name === undefined || fold(own) === fold(name);
  const source = sourceTypeOf(datum(type, constant(null)), frame);
  const unknown = (): never => refuse(`the properties of ${nameOf(type)}`);
  if (type.kind !== "model" || !source) return name === undefined ? unknown() : [sizeProperty(type, name) ?? unknown()];

  const { layers, foreignBase } = lineageOf(type.model, frame.run.site.declarations);
  const searched = search.flags & flags.declaredOnly ? layers.slice(0, 1) : layers;
  const isPublic = ({ getter, setter }: Property): boolean => getter === "public" || setter === "public";
  const all = layers.flatMap(({ declaration }) => declaration.properties).filter((each) => matches(each.name));
  const hasHidden =
    search.flags & flags.nonPublic && (!all.every(isPublic) || (!name && type.model.declaration.isRecord));
  const named =
    name === undefined || search.flags & flags.ignoreCase
      ? sourceLineageOf(source).flatMap(declaredMembers)
      : findMembers(source, name);
  const hasStatic = named.some(
    (each) => each.syntax.type === "property_declaration" && isStatic(each) && matches(each.name),
  );
  const hasIndexer = sourceLineageOf(source)
    .flatMap(({ parts }) => parts)
    .some(({ outline, scope }) =>
      outline.members.some(({ head, code }) => /\bthis\s*\[/.test(scope.file.skeleton.slice(head, code))),
    );
  if (hasHidden || (hasStatic && search.flags & flags.static) || (hasIndexer && matches("Item"))) unknown();
  if ((search.flags & publicInstance) !== publicInstance) return [];

  const own = searched.flatMap(({ declaration }) => declaration.properties).filter((each) => all.includes(each));
  const visible = own.filter((each) => (search.as === "PropertyInfo" ? isPublic(each) : each.getter === "public"));
  if (foreignBase && !(search.flags & flags.declaredOnly) && (name === undefined || visible.length === 0)) {
    const inherited = membersOf(type.model, frame.run.site).find((member) => member.name === name);
    return inherited ? [bareProperty(type, inherited.name, inherited.type)] : unknown();
  }
  return [...new Set(visible.map((each) => each.name))].map((each) => {
    const [first, ...hidden] = all.filter((property) => property.name === each);
    const overrides: Overrides = [first ?? unknown(), ...hidden];
    if (overrides.slice(0, -1).some(({ isOverride }) => !isOverride)) refuse(`${each}, which hides another property`);
    return declaredProperty(type, overrides, search.as, frame);
  });
}

function sizeProperty(type: Type, name: string): Special | undefined {
  const hasLength = isNamed(type, "string") || (type.kind === "list" && type.collection === "array");
  const hasCount = type.kind === "dictionary" || (type.kind === "list" && !hasLength && type.collection !== "lazy");
  const isSize = hasLength ? name === "Length" : hasCount && name === "Count";
  return isSize ? bareProperty(type, name, datum("int", constant(0)).type) : undefined;
}

function bareProperty(owner: Type, name: string, type: Type): Special {
  const read = (from: Value, frame: Frame): Value => {
    if (isNullLiteral(from)) return thrown("TargetException");
    const holder = asDatum(from);
    const isOwner = nameOf(holder.type) === nameOf(owner) || isSubtype(holder.type, owner, frame);
    if (!isOwner) refuse(`a ${nameOf(holder.type)} as the owner of ${name}`);
    if (owner.kind !== "model") return boxed(asDatum(count(frame, holder)));
    const value = readOwn(dereferenced(holder), name, frame, sourceTypeOf(datum(owner, holder.code), frame));
    return boxed(asDatum(value ?? refuse(`${nameOf(owner)}.${name}`)));
  };
  return {
    kind: "special",
    typeName: "PropertyInfo",
    isInstanceOf: (target) => ["PropertyInfo", "MemberInfo"].includes(nameOf(target)),
    get: (part) =>
      new Map([
        ["Name", textValue(name)],
        ["PropertyType", typeValue(type)],
      ]).get(part),
    call(method, [from, index], frame) {
      const hasIndex = index && !isNullLiteral(index) && !(index.kind === "series" && index.items.length === 0);
      if (method === "GetValue" && from && !hasIndex) return across(from, frame, read);
      return method === "GetIndexParameters" ? attributeSeries([]) : undefined;
    },
  };
}

function declaredProperty(owner: Type, overrides: Overrides, as: Search["as"], frame: Frame): Special {
  const [{ name, type, attributes, getter, setter }, overridden] = overrides;
  const bound =
    owner.kind === "model" ? membersOf(owner.model, frame.run.site).find((each) => each.name === name) : undefined;
  const bare = bareProperty(
    owner,
    name,
    bound && bound.type.kind !== "opaque" ? bound.type : typeFrom(bound?.declaredType ?? type, frame),
  );
  // Whether an override has its base's attributes depends on the attribute and on the call.
  const written = (): Property["attributes"] =>
    overrides.slice(1).some((each) => each.attributes.length > 0)
      ? refuse(`the attributes that ${name} inherits`)
      : attributes;
  const found = (wanted: Value | undefined): Value[] => attributesAmong(written(), wanted, name, frame);
  if (as === "PropertyDescriptor") return descriptor(bare, name, written, found);
  const abilities = new Map([
    ["CanRead", getter !== "none"],
    ["CanWrite", setter !== "none"],
  ]);
  return {
    ...bare,
    get(part, inner) {
      const ability = overridden ? undefined : abilities.get(part);
      return ability === undefined ? bare.get?.(part, inner) : datum("bool", constant(ability));
    },
    call: (method, values, inner) =>
      askAboutAttributes(method, () => found(values[0])) ?? bare.call?.(method, values, inner),
  };
}

function descriptor(
  bare: Special,
  name: string,
  written: () => Property["attributes"],
  found: (wanted: Value | undefined) => Value[],
): Special {
  // A descriptor also has the attributes of the property's type, and defaults. None of those is a `[Display]`.
  const ofClass = (wanted: Value | undefined): Value[] =>
    wanted?.kind === "type" && nameOf(wanted.type) === "DisplayAttribute"
      ? found(wanted)
      : refuse("such attributes of a PropertyDescriptor");
  const attributes: Special = {
    kind: "special",
    typeName: "AttributeCollection",
    call(method, [wanted]) {
      if (method === "OfType") return attributeSeries(ofClass(wanted));
      return method === "[]" ? (ofClass(wanted)[0] ?? nullValue) : undefined;
    },
  };
  return {
    kind: "special",
    typeName: "PropertyDescriptor",
    isInstanceOf: (target) => ["PropertyDescriptor", "MemberDescriptor"].includes(nameOf(target)),
    get(part, frame) {
      if (part === "Attributes") return attributes;
      if (part !== "DisplayName") return bare.get?.(part, frame);
      const given = textOf(firstArgument(findAttribute(written(), "System.ComponentModel.DisplayNameAttribute")));
      if (given) return textValue(given);
      // The name may also come from an heir of that attribute, or from the property's class.
      const type = bare.get?.("PropertyType", frame);
      const heirs = found(typeValue(typeFrom(namedType("System.ComponentModel.DisplayNameAttribute"), frame)));
      return heirs.length === 0 && type?.kind === "type" && type.type.kind !== "model" ? textValue(name) : undefined;
    },
    call: (method, [from], frame) =>
      method === "GetValue" && from
        ? lifted([asDatum(from)], frame, (inner, holder) => bare.call?.(method, [holder], inner) ?? nullValue)
        : undefined,
  };
}
