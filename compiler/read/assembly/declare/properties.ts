import type { Access, Attribute, Property } from "../../dotnet/declarations.js";
import { compilerServices } from "../assembly.js";
import { type Effects, effectsOf } from "../il/effects.js";
import type { Row } from "../metadata/metadata.js";
import { flags, isOverride, isPublic, type Token } from "../metadata/schema.js";
import { signatureAt } from "../metadata/signatures.js";
import { readAttributes, readDeclared } from "./attributes.js";
import { referenceTo } from "./references.js";
import type { Site } from "./site.js";

type Accessor = Row<"MethodDef">;

export interface StoredProperty {
  readonly property: Property;
  /** The one field that its accessors do nothing but read and write. */
  readonly field: string | undefined;
}

/** Instance properties, but no indexer, explicit implementation, or record's `EqualityContract`. */
export function readProperties(site: Site): StoredProperty[] {
  const { metadata } = site;
  const all = metadata
    .ownedBy("PropertyMap", site.type)
    .flatMap(({ token }) => metadata.members("PropertyMap", token, "Property"))
    .filter(({ name, signature }) => {
      const { isInstance, parameters } = signatureAt(metadata, signature);
      return isInstance && parameters.length === 0 && !name.includes(".") && name !== "EqualityContract";
    })
    .map((row) => readProperty(site, row));
  // A setter may reach another property through its field.
  const memberNamed = (name: string): string => all.find(({ field }) => field === name)?.property.name ?? name;
  return all.map(({ property, field }) => ({
    property: property.writes ? { ...property, writes: property.writes.map(memberNamed) } : property,
    field,
  }));
}

function readProperty(site: Site, row: Row<"Property">): StoredProperty {
  const { metadata } = site;
  const getter = accessorOf(site, row.token, flags.accessor.getter);
  const setter = accessorOf(site, row.token, flags.accessor.setter);
  const accessors = [getter, setter].filter((accessor) => accessor !== undefined);
  const [read, written] = [getter, setter].map((accessor) => accessor && effectsOf(metadata, accessor));
  const field = read && storageOf(read, written);
  const isComputed = field === undefined && (read ?? written) !== undefined;
  const declared = readDeclared(site, row);
  const property: Property = {
    ...declared,
    attributes: [...declared.attributes, ...accessors.flatMap((accessor) => nullAnnotationsOf(site, accessor))],
    type: referenceTo(site, signatureAt(metadata, row.signature).result, row.token),
    getter: accessOf(getter),
    setter: accessOf(setter),
    isComputed,
    ...(isComputed && written && { writes: written.stores.map(({ name }) => name) }),
    isOverride: accessors.some(isOverride),
    isRequired: isRequired(site, row.token),
  };
  return { property, field };
}

export function readField(site: Site, row: Row<"Field">): Property {
  return {
    ...readDeclared(site, row),
    type: referenceTo(site, signatureAt(site.metadata, row.signature).result, row.token),
    getter: accessOf(row),
    setter: row.flags & flags.field.readOnly ? "none" : accessOf(row),
    isComputed: false,
    isOverride: false,
    isRequired: isRequired(site, row.token),
  };
}

function accessorOf({ metadata }: Site, property: Token, role: number): Accessor | undefined {
  const link = metadata.ownedBy("MethodSemantics", property).find((row) => row.role === role);
  return link && metadata.row("MethodDef", link.method);
}

function accessOf(member: { readonly flags: number } | undefined): Access {
  if (!member) return "none";
  return isPublic(member) ? "public" : "hidden";
}

function isRequired({ assembly }: Site, member: Token): boolean {
  return assembly.attribute(member, `${compilerServices}.RequiredMemberAttribute`) !== undefined;
}

/** C# moves `[AllowNull]` and its kin from a property to the value or the result of an accessor. */
function nullAnnotationsOf(site: Site, accessor: Accessor): Attribute[] {
  return site.metadata
    .members("MethodDef", accessor.token, "Param")
    .flatMap(({ token }) => readAttributes(site, token))
    .filter(({ type }) => type.name.startsWith("System.Diagnostics.CodeAnalysis."));
}

function storageOf(read: Effects, written: Effects | undefined): string | undefined {
  if (read.result?.kind !== "field" || read.doesMore || read.stores.length > 0) return undefined;
  if (!written) return read.result.name;
  const [store, another] = written.doesMore ? [] : written.stores;
  return store?.name === read.result.name && store.value.kind === "parameter" && !another ? store.name : undefined;
}
