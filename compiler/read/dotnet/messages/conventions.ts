/** The resources that minimal APIs word a failed attribute with, from .NET 11 on. */
import type { Site } from "../checks/custom.js";
import type { Attribute, Constant } from "../declarations.js";
import { declaringLayer } from "../members/generated.js";
import { simpleName, textOf } from "../names.js";
import { lineageOf } from "../types/lineage.js";
import { isMinimal11 } from "../versions.js";
import { setOfLocalizer, textIn } from "./resource-sets.js";

/**
 * The composite format that replaces whatever the attribute says, if a resource has one. `properties` are those in
 * effect, and `defaultKey` is the `ErrorMessage` of an attribute that has one while none is set.
 */
export function localizedTemplate(
  attribute: Attribute,
  properties: ReadonlyMap<string, Constant>,
  defaultKey: string | undefined,
  site: Site,
): string | undefined {
  const { server, model, member } = site;
  if (!isMinimal11(server) || !server.localization.ofAnnotations) return undefined;
  if (properties.has("ErrorMessageResourceType")) return undefined;
  const layers = lineageOf(model, site.declarations).layers.map(({ declaration }) => declaration);
  const declaring = (member && declaringLayer(member.name, layers)) ?? model.declaration;
  const written = simpleName(attribute.type.name);
  const className = attribute.type.kind === "named" || written.endsWith("Attribute") ? written : `${written}Attribute`;
  const keys = [
    textOf(properties.get("ErrorMessage")) ?? defaultKey,
    member && `${declaring.name}_${member.name}_${className}_Error`,
    `${declaring.name}_${className}_Error`,
    `${className}_Error`,
  ];
  const set = setOfLocalizer(server.localization.sharedResource ?? declaring.fullName, site);
  for (const key of keys) {
    const text = key ? textIn(set, key, site) : undefined;
    if (text !== undefined) return text;
  }
  return undefined;
}
