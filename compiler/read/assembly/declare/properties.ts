import type { Access, Attribute, Property } from "../../dotnet/declarations.js";
import { compilerServices } from "../assembly.js";
import { effectsOf } from "../il/effects.js";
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
  const rows = metadata
    .ownedBy("PropertyMap", site.type)
    .flatMap(({ token }) => metadata.members("PropertyMap", token, "Property"));
  return rows.flatMap((row) => {
    const { isInstance, parameters, result } = signatureAt(metadata, row.signature);
    if (!isInstance || parameters.length > 0 || row.name.includes(".") || row.name === "EqualityContract") return [];
    const [getter, setter] = [flags.accessor.getter, flags.accessor.setter].map((role) =>
      accessorOf(site, row.token, role),
    );
    const accessors = [getter, setter].filter((accessor) => accessor !== undefined);
    const field = getter && storageOf(site, getter, setter);
    const declared = readDeclared(site, row);
    const property: Property = {
      ...declared,
      attributes: [...declared.attributes, ...accessors.flatMap((accessor) => nullAnnotationsOf(site, accessor))],
      type: referenceTo(site, result, row.token),
      getter: accessOf(getter),
      setter: accessOf(setter),
      isComputed: field === undefined && accessors.some(({ address }) => address !== 0),
      isOverride: accessors.some(isOverride),
      isRequired: isRequired(site, row.token),
    };
    return [{ property, field }];
  });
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

function storageOf({ metadata }: Site, getter: Accessor, setter: Accessor | undefined): string | undefined {
  const read = effectsOf(metadata, getter);
  if (read?.result?.kind !== "field" || read.doesMore || read.stores.length > 0) return undefined;
  if (!setter) return read.result.name;
  const written = effectsOf(metadata, setter);
  const [store, another] = written && !written.doesMore ? written.stores : [];
  return store?.name === read.result.name && store.value.kind === "parameter" && !another ? store.name : undefined;
}
