/** The properties and fields of a type with those that it inherits, before anything is made of them. */
import type { Context } from "../context.js";
import type { Attribute, Property, TypeReference } from "../declarations.js";
import { findAttribute, firstArgument } from "../names.js";
import { findClosed, inheritedAttributes, type Lineage, lineageOf, substitute } from "../types/lineage.js";
import type { ClosedType } from "../types/member-type.js";

export interface DeclaredMember {
  /** With the attributes of the properties that it overrides. */
  readonly property: Property;
  readonly declaredType: TypeReference;
  readonly isField: boolean;
  /** Those that are written on this very declaration. */
  readonly ownAttributes: readonly Attribute[];
  readonly overridden?: Property;
}

/** Base classes come first, as a form would show them. */
export function declaredMembers({ layers }: Lineage): DeclaredMember[] {
  const members = new Map<string, DeclaredMember>();
  for (const layer of layers.toReversed()) {
    const { properties, fields } = layer.declaration;
    for (const own of [...properties, ...fields]) {
      const overridden = own.isOverride ? members.get(own.name)?.property : undefined;
      members.set(own.name, {
        property: overridden ? overriding(own, overridden) : own,
        declaredType: substitute(own.type, layer),
        isField: fields.includes(own),
        ownAttributes: own.attributes,
        overridden,
      });
    }
  }
  return [...members.values()];
}

function overriding(own: Property, base: Property): Property {
  const isReplaced = ({ type }: Attribute): boolean =>
    !type.name.endsWith("CustomValidationAttribute") && own.attributes.some((other) => other.type.name === type.name);
  return { ...own, attributes: [...own.attributes, ...base.attributes.filter((attribute) => !isReplaced(attribute))] };
}

/** The class that one of the given attributes names as a type's buddy. */
export function buddyOf(lineage: Lineage, attributeNames: readonly string[], context: Context): ClosedType | undefined {
  const generic = attributeNames.map((name) => `${name}\`1`);
  const attribute = findAttribute(inheritedAttributes(lineage), ...attributeNames, ...generic);
  const argument = firstArgument(attribute);
  return findClosed(argument?.kind === "type" ? argument.type : attribute?.type.arguments[0], context.declarations);
}

/** The attributes that a buddy class lends, by member. */
export function lentAttributes(buddy: ClosedType | undefined, context: Context): Map<string, readonly Attribute[]> {
  const members = buddy ? declaredMembers(lineageOf(buddy, context.declarations)) : [];
  return new Map(members.map(({ property }) => [property.name, property.attributes]));
}
