/** What a member holds before it is set, and whether anything but the request sets it. */

import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation } from "../../../model/index.js";
import { keptBecauseOf } from "../../kept-names.js";
import type { Context } from "../context.js";
import type { ConstructorValue, Initializer, Parameter, Property } from "../declarations.js";
import { keptNameOfKey } from "../kept.js";
import { findAttribute } from "../names.js";
import { shortName } from "../types/lineage.js";
import { isScalar, type MemberType } from "../types/member-type.js";
import { changes, fromConstructor, isNameOf, valueAfter } from "./constructor-chain.js";
import type { Contract, Member } from "./member.js";
import type { Owner } from "./owner.js";

/** `parameter` is the one that the binder passes the member's value to. */
export function initialOf(
  property: Property,
  parameter: Parameter | undefined,
  owner: Owner,
  { server }: Context,
): Initializer {
  if (property.constant) return property.constant;
  // Newtonsoft passes the default of the type, and not that of the parameter.
  if (parameter) return (server.binder !== "newtonsoft" && parameter.defaultValue) || { kind: "default" };
  // Generated code sets each of these in one object initialiser, whether it was sent or not.
  if (server.isSourceGenerated && property.isInitOnly && property.setter === "public") {
    return server.version <= 10 ? { kind: "default" } : fromConstructor;
  }
  const { declaration, called } = owner;
  // A struct that is made without a constructor runs no initialisers.
  if (!called && declaration.kind === "struct") return { kind: "default" };
  if (!called && declaration.constructors.length > 0) return fromConstructor;

  const assigned = constructed(property, owner);
  // A constructor may go through the setter, or past it.
  if (assigned && property.storing && !property.storing.isInGetter) return fromConstructor;
  const value = assigned ?? property.initializer ?? { kind: "default" };
  return value.kind === "parameter" ? fromConstructor : value;
}

function constructed(property: Property, { steps, layers, members }: Owner): ConstructorValue | undefined {
  if (steps.length === 0) return undefined;
  // A base's constructor reaches an override, but not a member that hides its own.
  const declares = ({ name, isOverride }: Property): boolean => name === property.name && !isOverride;
  const layer = layers.findIndex(({ properties, fields }) => properties.some(declares) || fields.some(declares));
  const siblings = members.map((member) => member.property);
  return valueAfter(steps, property, layer < 0 ? layers.length : layer, siblings);
}

function takesAsItIs(property: Property, parameter: Parameter, owner: Owner): boolean {
  const value = constructed(property, owner);
  return value?.kind === "parameter" && value.name === parameter.name;
}

export function doubtAbout(
  property: Property,
  member: Contract & {
    readonly initial: Initializer;
    readonly parameter: Parameter | undefined;
    readonly type: MemberType;
  },
  owner: Owner,
  context: Context,
): Explanation | undefined {
  const { initial, parameter, otherSource } = member;
  if (otherSource) return serverOnly("member-supplied", { member: property.name, source: `[${otherSource}]` });
  const keptName = context.kept.isEmpty ? undefined : keptNameOfKey(property.attributes);
  if (keptName) {
    context.diagnostics.report("kept-field-name", property.source, { name: keptName, member: property.name });
    return keptBecauseOf(keptName);
  }
  const guard = parameter && owner.called?.unknownGuards?.get(parameter.name);
  if (guard) context.diagnostics.report("constructor-may-throw", guard, { member: property.name });
  const { converter } = owner;
  const startsEmpty = initial.kind === "new" || (initial.kind === "array" && initial.items.length === 0);
  const writer = owner.members.find(
    ({ property: other }) => other.setter === "public" && other !== property && changes(other, property),
  );
  const code = [
    property.isComputed && !property.constant && "its accessors",
    member.unknownOption,
    converter && shortName(converter),
    writer && `the setter of ${writer.property.name}`,
    context.server.binder !== "form" && callbackChanging(property, owner),
    !isStoredExactly(property, member, owner, context) && (property.storing ? "its accessors" : "the constructor"),
    parameter && !takesAsItIs(property, parameter, owner) && "the constructor",
    member.isFilledInPlace && !startsEmpty && "its initial value, which is added to",
  ].find(Boolean);
  return code ? serverOnly("value-changed", { member: property.name, code }) : undefined;
}

/** What its accessors or its constructor do with a member's value, and whether with the initial one too. */
export function storingFor(property: Property, parameter: Parameter | undefined, { called }: Owner): Member["storing"] {
  const ofParameter = parameter && called?.storing?.get(parameter.name);
  if (ofParameter) return { ...ofParameter, takesInitial: true };
  return property.storing && { ...property.storing, takesInitial: property.storing.isInGetter === true };
}

function isStoredExactly(
  property: Property,
  {
    parameter,
    onNull,
    isFilledInPlace,
    type,
  }: Contract & { readonly parameter: Parameter | undefined; readonly type: MemberType },
  owner: Owner,
  { server }: Context,
): boolean {
  const storing = storingFor(property, parameter, owner);
  if (!storing) return true;
  if ((parameter && property.storing) || onNull === "ignored" || isFilledInPlace) return false;
  // A form's binder catches the exception, words it itself, and goes on to run the rules.
  if (server.binder === "form" && [storing.ofNull, storing.ofEmpty, storing.ofBlank].includes(false)) return false;
  const isCultural = storing.steps.some((step) => step === "ToUpper" || step === "ToLower");
  if (isCultural && /^(?:tr|az)\b/i.test(server.culture)) return false;
  return isScalar(type, "String") || (server.binder !== "form" && type.kind !== "opaque");
}

/** Code that runs after the members are set. */
function callbackChanging(property: Property, { layers }: Owner): string | undefined {
  const marker = "System.Runtime.Serialization.OnDeserializedAttribute";
  const callbacks = layers
    .flatMap((layer) => layer.methods)
    .filter(({ name, attributes }) => name.endsWith("OnDeserialized") || findAttribute(attributes, marker));
  return callbacks.find(({ writes }) => writes?.some((name) => isNameOf(property, name)) ?? true)?.name;
}
