/** Attributes of the user's that MVC heeds for an interface or a base class, though they are no `ValidationAttribute`. */
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { Attribute, TypeDeclaration } from "../declarations.js";
import { attributeName, mvc, textOf } from "../names.js";
import { findClosed, interfacesOf, type Lineage, lineageOf } from "../types/lineage.js";
import { construct } from "./subclasses.js";

export const modelValidator = `${mvc}.ModelBinding.Validation.IModelValidator`;
const validationFilter = `${mvc}.ModelBinding.Validation.IPropertyValidationFilter`;
const displayName = "System.ComponentModel.DisplayNameAttribute";

function lineageOfAttribute({ type }: Attribute, { declarations }: Context): Lineage | undefined {
  const declared = type.name.startsWith("System.") ? undefined : findClosed(type, declarations);
  return declared && lineageOf(declared, declarations);
}

/** Why a member's rules stay on the server, if one of its attributes can turn them off. */
export function filterAmong(attributes: readonly Attribute[], context: Context): Explanation | undefined {
  const filter = attributes.find((attribute) => {
    const lineage = lineageOfAttribute(attribute, context);
    return lineage && interfacesOf(lineage, context.declarations).has(validationFilter);
  });
  return filter && serverOnly("validation-filtered", { attribute: attributeName(filter) });
}

/** The text of `[DisplayName]`, or of a subclass. One that works its text out is reported. */
export function displayNameAmong(attributes: readonly Attribute[], context: Context): string | undefined {
  for (const attribute of attributes) {
    const lineage = lineageOfAttribute(attribute, context);
    const root = lineage ? lineage.foreignBase : attribute.type;
    if (!root || root.kind === "array" || root.name !== displayName) continue;
    const layers = lineage?.layers.map(({ declaration }) => declaration) ?? [];
    const text = layers.some(computesName)
      ? undefined
      : textOf(construct(layers, attribute.arguments)?.arguments[0]?.value);
    const [own] = layers;
    if (own && text === undefined) context.diagnostics.report("label-computed", own.source, { attribute: own.name });
    return text;
  }
  return undefined;
}

function computesName({ properties }: TypeDeclaration): boolean {
  return properties.some(({ name }) => name === "DisplayName");
}
