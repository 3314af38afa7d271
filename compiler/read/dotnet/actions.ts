/** What controllers say of which types are request bodies. */
import { rulesAmong } from "./attributes/classify.js";
import type { Context } from "./context.js";
import type { Attribute, Method, Parameter, TypeDeclaration } from "./declarations.js";
import { attributeName } from "./names.js";
import { close, inheritedAttributes, lineageOf, shortName } from "./types/lineage.js";
import { type ClosedType, innermost } from "./types/member-type.js";
import { resolveType } from "./types/resolve.js";

function has(attributes: readonly Attribute[], pattern: RegExp): boolean {
  return attributes.some((attribute) => pattern.test(attributeName(attribute)));
}

/** The public methods of a controller or a Razor page, and those elsewhere that ask for a body, as endpoints do. */
function actionsOf(declaration: TypeDeclaration, { declarations }: Context): Method[] {
  const lineage = lineageOf(close(declaration), declarations);
  const base = lineage.foreignBase ? shortName(lineage.foreignBase) : "";
  const isController = /Controller(?:Base)?$/.test(base) || has(inheritedAttributes(lineage), /^(?:Api)?Controller$/);
  return declaration.methods.filter(({ name, isPublic, isStatic, attributes, parameters }) => {
    if (parameters.some((parameter) => has(parameter.attributes, /^From(?:Body|Form)$/))) return true;
    const isHandler =
      base === "PageModel" ? /^On(?:Post|Put|Patch)/.test(name) : isController || has(attributes, /^Http[A-Z]/);
    return isHandler && isPublic && !isStatic && !has(attributes, /^NonAction$/);
  });
}

function mayBeBody({ attributes }: Parameter, action: Method): boolean {
  if (has(attributes, /^From(?:Body|Form)$/)) return true;
  // Any other attribute that is not a rule's may name another source, as `[FromQuery]` and custom binders do.
  return !has(attributes, /^(?!Required$|Bind$)/) && !has(action.attributes, /^Http(?:Get|Head)$/);
}

export function bodiesTakenBy(declaration: TypeDeclaration, context: Context): ClosedType[] {
  return actionsOf(declaration, context).flatMap((action) =>
    action.parameters.flatMap((parameter) => {
      const type = mayBeBody(parameter, action) ? innermost(resolveType(parameter.type, context)) : undefined;
      return type?.kind === "model" ? [type.model] : [];
    }),
  );
}

/** Rules on plain parameters belong to no model. The user is told so once. */
export function mentionParameterRules(declarations: readonly TypeDeclaration[], context: Context): void {
  const parameters = declarations
    .flatMap((declaration) => actionsOf(declaration, context))
    .flatMap((action) => action.parameters);
  const rules = parameters
    .flatMap(({ attributes }) => rulesAmong(attributes, context))
    .filter(({ kind }) => kind !== "foreign");
  const [first] = rules;
  if (first) context.diagnostics.report("parameter-rules", first.attribute.source, { count: rules.length });
}
