import { cached } from "../../cached.js";
import { filterAmong } from "../attributes/extensions.js";
import { type Context, recallFor } from "../context.js";
import type { Attribute, Parameter, TypeReference } from "../declarations.js";
import { annotationsLocalizer } from "../messages/localizer.js";
import { findAttribute, firstArgument, jsonSerialization, textOf } from "../names.js";
import { converterAmong, registeredConverterFor, withConverter } from "../types/converters.js";
import { inheritedAttributes, lineageOf } from "../types/lineage.js";
import type { ClosedType, MemberType } from "../types/member-type.js";
import { resolveType } from "../types/resolve.js";
import { commonMember, type MemberVersion } from "../ways/common.js";
import { serializerAttributes, sortAttributes } from "./attributes.js";
import { parameterFor } from "./construction.js";
import { contractOf } from "./contracts.js";
import type { DeclaredMember } from "./declared.js";
import { labelOf, labelSource, localizingType } from "./display.js";
import { omissionOf } from "./generated.js";
import type { Contract, Member } from "./member.js";
import { type Owner, ownerOf } from "./owner.js";
import { asServed } from "./supplied.js";
import { withMappedFiles } from "./uploads.js";
import { doubtAbout, initialOf, storingFor } from "./values.js";

export function membersOf(type: ClosedType, context: Context): readonly Member[] {
  return recallFor(type, "members", context, () => {
    const { alternatives } = context;
    if (!alternatives) return membersIn(ownerOf(type, context), context);
    const versions = new Map<string, MemberVersion[]>();
    for (const each of alternatives) {
      for (const member of membersOf(type, each))
        cached(versions, member.name, () => []).push({ member, context: each });
    }
    return Array.from(versions.values(), (all) => commonMember(all, alternatives.length));
  });
}

function membersIn(owner: Owner, context: Context): Member[] {
  const jsonNames = new Set<string>();
  const members = owner.members.map((declared) => {
    const member = asServed(memberOf(declared, owner, context), owner, context);
    // The server throws on two members of one name. A model can have but one.
    if (member.isSent && jsonNames.has(member.jsonName))
      return { ...member, isSent: false, isImplicitlyRequired: false };
    if (member.isSent) jsonNames.add(member.jsonName);
    return member;
  });
  return members.map((member) => withMappedFiles(member, members, context));
}

function memberOf(declared: DeclaredMember, owner: Owner, context: Context): Member {
  const { property, declaredType, isField } = declared;
  const { name, summary, source } = property;
  const parameter = isField || property.getter !== "public" ? undefined : parameterFor(name, owner.called);
  const { read, overlooked, positional } = sortAttributes(property, owner, context);
  const attributes = context.server.binder === "form" ? read : serializerAttributes(declared, parameter, context);
  const plainType = resolveType(declaredType, context);
  const converter = converterAmong(attributes, context) ?? binderByAttribute(declared, plainType, attributes, context);
  const type = converter ? withConverter(plainType, converter, context) : plainType;
  const initial = initialOf(property, parameter, owner, context);
  const contract = contractOf(
    { declared, type: plainType, initial, isParameter: !!parameter, attributes, owner },
    context,
  );
  const isSkipped = isExempt(read, contract, owner, context) || omissionOf(property, owner.layers, context);
  const isValidated = !isField && property.getter === "public" && !isSkipped;
  const localizer = annotationsLocalizer(localizingType(name, positional, owner, context), context);
  const shown = labelSource({ name, attributes: read }, positional, context);
  const shownBy = [...shown.attributes, ...attributesOfType(plainType, context)];
  return {
    name,
    ...contract,
    label: jsonLabel(attributes, context) ?? labelOf(shown.name, shownBy, { ...context, localizer }),
    localizer,
    type,
    declaredType,
    attributes: isValidated ? read : [],
    overlooked: isValidated ? overlooked : [...read, ...overlooked],
    isValidated,
    isImplicitlyRequired:
      context.server.implicitRequired &&
      !context.leftToValidators.has(owner.declaration.fullName) &&
      isValidated &&
      type.nullable &&
      isDeclaredNotNull(declared, positional, owner),
    initial,
    storing: storingFor(property, parameter, owner),
    doubt:
      doubtAbout(property, { initial, parameter, type, ...contract }, owner, context) ?? filterAmong(read, context),
    summary,
    source,
  };
}

/** A binder provider may pick its members by an attribute. */
function binderByAttribute(
  { declaredType }: DeclaredMember,
  type: MemberType,
  attributes: readonly Attribute[],
  context: Context,
): TypeReference | undefined {
  const mayBePicked = context.server.binder === "form" && attributes.length > 0 && type.kind !== "opaque";
  return mayBePicked ? registeredConverterFor(declaredType, context, attributes) : undefined;
}

function jsonLabel(attributes: readonly Attribute[], { server }: Context): string | undefined {
  if (!server.labelsByJsonName) return undefined;
  const names = [`${jsonSerialization}.JsonPropertyNameAttribute`, "Newtonsoft.Json.JsonPropertyAttribute"];
  return textOf(firstArgument(findAttribute(attributes, ...names)));
}

/** MVC takes the attributes of a member's class for the member's own. */
function attributesOfType(type: MemberType, { server, declarations }: Context): Attribute[] {
  return server.readsDisplayName && type.kind === "model"
    ? inheritedAttributes(lineageOf(type.model, declarations))
    : [];
}

function isExempt(attributes: readonly Attribute[], { isSent }: Contract, owner: Owner, { server }: Context): boolean {
  const exemption = findAttribute([...attributes, ...owner.attributes], ...server.exemptions);
  // `[JsonIgnore]` with a condition for writing leaves the member in the body, and exempts nothing.
  return owner.isExempt || (exemption !== undefined && !(isSent && exemption.properties.has("Condition")));
}

const notNull = "System.Diagnostics.CodeAnalysis.NotNullAttribute";
const maybeNull = "System.Diagnostics.CodeAnalysis.MaybeNullAttribute";

/** Reflection sees the annotation of a type argument only where a derived class gives it. */
function isDeclaredNotNull(
  { property, declaredType }: DeclaredMember,
  positional: Parameter | undefined,
  owner: Owner,
): boolean {
  const { attributes } = positional ?? property;
  if (positional?.defaultValue) return false;
  if (findAttribute(attributes, notNull)) return true;
  const { type } = property;
  const isOwnParameter = type.kind === "parameter" && owner.declaration.properties.includes(property);
  const isNotNull = isOwnParameter ? type.constraint === "notNull" : declaredType.nullability === "notNull";
  return type.nullability === "notNull" && isNotNull && !findAttribute(attributes, maybeNull);
}
