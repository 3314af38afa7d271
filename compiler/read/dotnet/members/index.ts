import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { Attribute, Constructor, Initializer, Parameter, TypeDeclaration } from "../declarations.js";
import { findAttribute } from "../names.js";
import { metadataType, modelMetadataType } from "../profiles.js";
import { converterAmong, withConverter } from "../types/converters.js";
import { inheritedAttributes, lineageOf } from "../types/lineage.js";
import type { ClosedType, MemberType } from "../types/member-type.js";
import { resolveType } from "../types/resolve.js";
import {
  callbackAmong,
  constructorOf,
  hidesInitialValues,
  parameterFor,
  passesOn,
  recordConstructorOf,
} from "./construction.js";
import { contractOf } from "./contracts.js";
import { buddyOf, type DeclaredMember, declaredMembers, lentAttributes } from "./declared.js";
import { labelOf } from "./display.js";
import type { Contract, Member } from "./member.js";

/** What a type's members have in common. */
interface Owner {
  readonly declaration: TypeDeclaration;
  readonly layers: readonly TypeDeclaration[];
  readonly attributes: readonly Attribute[];
  readonly called: Constructor | undefined;
  readonly lent: ReadonlyMap<string, readonly Attribute[]>;
  /** From a buddy class that this server does not read. */
  readonly lentInVain: ReadonlyMap<string, readonly Attribute[]>;
}

export function membersOf(type: ClosedType, context: Context): readonly Member[] {
  const members = context.members.get(type.id) ?? workOutMembers(type, context);
  context.members.set(type.id, members);
  return members;
}

function workOutMembers(type: ClosedType, context: Context): Member[] {
  const lineage = lineageOf(type, context.declarations);
  const lentBy = (isRead: boolean): Owner["lent"] => {
    const names = [modelMetadataType, metadataType].filter(
      (name) => (name === context.server.buddyAttribute) === isRead,
    );
    return lentAttributes(buddyOf(lineage, names, context), context);
  };
  const owner: Owner = {
    declaration: type.declaration,
    layers: lineage.layers.map(({ declaration }) => declaration),
    attributes: inheritedAttributes(lineage),
    called: constructorOf(type.declaration, context),
    lent: lentBy(true),
    lentInVain: lentBy(false),
  };
  return declaredMembers(lineage).map((declared) => memberOf(declared, owner, context));
}

function memberOf(declared: DeclaredMember, owner: Owner, context: Context): Member {
  const { property, declaredType, isField } = declared;
  const { name } = property;
  const parameter = parameterFor(name, owner.called);
  const { attributes, overlooked, positional } = attributesOf(declared, owner, context);
  const forBinding = context.server.binder === "form" ? attributes : property.attributes;
  const converter = converterAmong(forBinding, context);
  const plainType = resolveType(declaredType, context);
  const type = converter ? withConverter(plainType, converter, context) : plainType;
  const contract = contractOf(
    {
      property,
      type: plainType,
      isField,
      isParameter: !!parameter,
      attributes: forBinding,
      ownerAttributes: owner.attributes,
    },
    context,
  );
  const initial = initialOf(declared, parameter, owner);
  const doubt = doubtAbout(declared, { ...contract, initial }, parameter, owner, context);
  const isValidated = !isField && property.getter === "public" && !isExempt(attributes, contract, owner, context);
  const isDeclaredNotNull = property.type.nullability === "notNull" && declaredType.nullability === "notNull";
  const isOpenGeneric = property.type.kind === "parameter" && owner.declaration.properties.includes(property);
  return {
    ...contract,
    name,
    label: labelOf(name, [...attributes, ...attributesOfType(plainType, context)], context),
    type,
    declaredType,
    attributes: isValidated ? attributes : [],
    overlooked: isValidated ? overlooked : [...attributes, ...overlooked],
    isValidated,
    isImplicitlyRequired:
      context.server.implicitRequired &&
      isValidated &&
      type.nullable &&
      isDeclaredNotNull &&
      !isOpenGeneric &&
      !positional?.defaultValue,
    initial,
    ...(doubt && { doubt }),
    ...(property.summary && { summary: property.summary }),
    source: property.source,
  };
}

interface Attributes extends Pick<Member, "attributes" | "overlooked"> {
  /** The record's parameter that stands for the member. */
  readonly positional?: Parameter;
}

function attributesOf({ property }: DeclaredMember, owner: Owner, { server }: Context): Attributes {
  const own = [...property.attributes, ...(owner.lent.get(property.name) ?? [])];
  const inVain = owner.lentInVain.get(property.name) ?? [];
  // MVC knows a record by a method that record structs lack.
  const isSeen =
    server.recordRules === "both" || (server.recordRules === "parameters" && owner.declaration.kind === "class");
  const positional = isSeen ? parameterFor(property.name, recordConstructorOf(owner.declaration)) : undefined;
  const onOtherParameters = owner.layers
    .flatMap(({ constructors }) => constructors.map((other) => parameterFor(property.name, other)))
    .flatMap((parameter) => (parameter && parameter !== positional ? parameter.attributes : []));
  const overlooked = [...inVain, ...onOtherParameters];
  if (!positional) return { attributes: own, overlooked };
  if (server.recordRules === "both") return { attributes: [...own, ...positional.attributes], overlooked, positional };
  return { attributes: positional.attributes, overlooked: [...own, ...overlooked], positional };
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
  return exemption !== undefined && !(isSent && exemption.properties.has("Condition"));
}

function initialOf({ property }: DeclaredMember, parameter: Parameter | undefined, owner: Owner): Initializer {
  if (parameter) return parameter.defaultValue ?? { kind: "default" };
  if (hidesInitialValues(owner.layers, owner.called)) return { kind: "unknown", text: "what the constructor gives it" };
  const assigned = owner.called?.parameters.length ? owner.called.assignments.get(property.name) : undefined;
  if (assigned) return assigned.kind === "parameter" ? { kind: "unknown", text: assigned.name } : assigned;
  // A struct that is made without a constructor runs no initialisers.
  const skipsInitializers = owner.declaration.kind === "struct" && !owner.called;
  return (!skipsInitializers && property.initializer) || { kind: "default" };
}

function doubtAbout(
  { property }: DeclaredMember,
  { unknownOption, isFilledInPlace, initial }: Contract & Pick<Member, "initial">,
  parameter: Parameter | undefined,
  owner: Owner,
  context: Context,
): Explanation | undefined {
  const changedBy = (code: string): Explanation => serverOnly("value-changed", { member: property.name, code });
  if (property.isComputed) return changedBy("its accessors");
  if (unknownOption) return changedBy(unknownOption);
  const converter = converterAmong(owner.declaration.attributes, context);
  if (converter) return changedBy(`the converter of ${owner.declaration.name}`);
  const callback = callbackAmong(owner.layers, context);
  if (callback) return changedBy(callback);
  if (parameter && owner.called && !passesOn(owner.layers, owner.called, parameter.name, property.name)) {
    return changedBy("the constructor");
  }
  const startsEmpty = initial.kind === "new" || (initial.kind === "array" && initial.items.length === 0);
  return isFilledInPlace && !startsEmpty ? changedBy("its initial value, which is added to") : undefined;
}
