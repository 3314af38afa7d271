/** A page model or a controller is bound only in the properties that ask for it, each by itself. */
import type { Attribute, Property } from "../declarations.js";
import { attributeName, flagOf, simpleName } from "../names.js";
import { inheritedAttributes, type Lineage } from "../types/lineage.js";

const sources = ["BindProperty", "FromForm", "FromQuery", "FromBody", "ModelBinder"];

export function isPageModel({ foreignBase }: Lineage): boolean {
  return foreignBase !== undefined && "name" in foreignBase && /PageModel$/.test(simpleName(foreignBase.name));
}

/** The attribute by which a request sets a property: its own, or `[BindProperties]` on the class. */
export function bindingAttributeOf({ attributes, setter }: Property, lineage: Lineage): Attribute | undefined {
  const has = (...names: string[]): boolean => attributes.some((each) => names.includes(attributeName(each)));
  if (setter !== "public" || has("BindNever", "FromServices", "FromRoute", "FromHeader")) return undefined;
  return (
    attributes.find((each) => sources.includes(attributeName(each))) ??
    inheritedAttributes(lineage).find((each) => attributeName(each) === "BindProperties")
  );
}

/** `[BindProperty]` leaves a GET request out, unless it says otherwise. */
export function isBoundOnGet(binding: Attribute): boolean {
  return !attributeName(binding).startsWith("BindPropert") || flagOf(binding.properties.get("SupportsGet")) === true;
}
