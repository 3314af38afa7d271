import type { Constructor, Method, Property, TypeDeclaration } from "../../dotnet/declarations.js";
import type { Row } from "../metadata/metadata.js";
import { flags, isOverride, isPublic, isStatic } from "../metadata/schema.js";
import { signatureAt } from "../metadata/signatures.js";
import { isNamed, typeNameOf } from "../metadata/types.js";
import { readDeclared } from "./attributes.js";
import { readConstructors } from "./constructors.js";
import { readParameters } from "./parameters.js";
import { readField, readProperties } from "./properties.js";
import type { Site } from "./site.js";

type Members = Pick<TypeDeclaration, "isRecord" | "properties" | "fields" | "constructors" | "methods">;

/** The members that the user wrote. */
export function readMembers(site: Site): Members {
  const { assembly, metadata } = site;
  const methods = metadata.members("TypeDef", site.type, "MethodDef");
  // A record struct has no clone method.
  const isRecord = methods.some(
    (row) => row.name === "<Clone>$" || (row.name === "PrintMembers" && assembly.isGenerated(row)),
  );
  const fields = metadata
    .members("TypeDef", site.type, "Field")
    .filter((row) => !isStatic(row) && !assembly.isGenerated(row));
  const properties = readProperties(site);

  const isWritten = (field: string): boolean => fields.some(({ name }) => name === field);
  const propertyOf = new Map(
    properties.flatMap(({ property, field }) => (field && !isWritten(field) ? [[field, property.name] as const] : [])),
  );
  const constructorRows = methods.filter((row) => row.name === ".ctor" && !(isRecord && copies(site, row)));
  const { constructors, initializers } = readConstructors(site, constructorRows, propertyOf);
  const initialized = (member: Property, field = member.name): Property => {
    const initializer = initializers.get(member.name) ?? initializers.get(field);
    return initializer ? { ...member, initializer } : member;
  };

  return {
    isRecord,
    properties: properties.map(({ property, field }) =>
      initialized(
        field && isWritten(field) ? { ...property, storage: field } : property,
        field ?? `<${property.name}>k__BackingField`,
      ),
    ),
    fields: fields.map((row) => initialized(readField(site, row))),
    constructors: isImplicit(site, constructors) ? [] : constructors,
    methods: methods
      .filter((row) => !(row.flags & flags.method.special) && !assembly.isGenerated(row))
      .map((row) => readMethod(site, row)),
  };
}

/** Whether there is only the constructor that a class gets where none is written. An abstract class's is protected. */
function isImplicit({ metadata, type }: Site, [only, another]: readonly Constructor[]): boolean {
  if (!only || another || only.parameters.length > 0 || only.chain || only.assignments.size > 0 || only.doesMore)
    return false;
  return only.isPublic || (metadata.row("TypeDef", type).flags & flags.type.abstract) !== 0;
}

/** Whether a constructor is the one through which a record is cloned. */
function copies({ metadata, type }: Site, method: Row<"MethodDef">): boolean {
  const { parameters } = signatureAt(metadata, method.signature);
  return !isPublic(method) && parameters.length === 1 && isNamed(parameters[0], typeNameOf(metadata, type).name);
}

function readMethod(site: Site, row: Row<"MethodDef">): Method {
  return {
    // An explicit implementation is named after its interface too.
    ...readDeclared(site, { ...row, name: row.name.slice(row.name.lastIndexOf(".") + 1) }),
    isPublic: isPublic(row),
    isStatic: isStatic(row),
    isOverride: isOverride(row),
    parameters: readParameters(site, row),
  };
}
