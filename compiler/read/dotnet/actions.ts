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

function asksForBody({ attributes }: Parameter): boolean {
  return has(attributes, /^From(?:Body|Form)$/);
}

/** The public methods of a controller or a Razor page, and those elsewhere that ask for a body, as endpoints do. */
function actionsOf(declaration: TypeDeclaration, { declarations }: Context): Method[] {
  const lineage = lineageOf(close(declaration), declarations);
  const base = lineage.foreignBase ? shortName(lineage.foreignBase) : "";
  const isController = /Controller(?:Base)?$/.test(base) || has(inheritedAttributes(lineage), /^(?:Api)?Controller$/);
  return declaration.methods.filter(({ name, isPublic, isStatic, attributes, parameters }) => {
    if (parameters.some(asksForBody)) return true;
    const isHandler =
      base === "PageModel" ? /^On(?:Post|Put|Patch)/.test(name) : isController || has(attributes, /^Http[A-Z]/);
    return isHandler && isPublic && !isStatic && !has(attributes, /^NonAction$/);
  });
}

function bodyParametersOf({ attributes, parameters }: Method): Parameter[] {
  // Any other attribute may name another source, as `[FromQuery]` and custom binders do.
  const isUnmarked = (parameter: Parameter): boolean => !has(parameter.attributes, /^(?!Required$|Bind$)/);
  return parameters.filter(
    (parameter) => asksForBody(parameter) || (isUnmarked(parameter) && !has(attributes, /^Http(?:Get|Head)$/)),
  );
}

function allActions(context: Context): Method[] {
  return context.declarations.candidates.flatMap((declaration) => actionsOf(declaration, context));
}

function endpointParameters({ declarations }: Context): Parameter[] {
  return (declarations.endpoints ?? []).flatMap(({ isInput, parameters }) => (isInput ? parameters : []));
}

export function requestBodies(context: Context): ClosedType[] {
  const ofEndpoints = endpointParameters(context).filter(
    (parameter) => asksForBody(parameter) || parameter.attributes.length === 0,
  );
  const types = [...allActions(context).flatMap(bodyParametersOf), ...ofEndpoints].map(({ type }) =>
    innermost(resolveType(type, context)),
  );
  return types.flatMap((type) => (type.kind === "model" && !isService(type.model, context) ? [type.model] : []));
}

/** A parameter may also be filled with a service, which shows by what it is built from. */
function isService(type: ClosedType, { declarations }: Context): boolean {
  const { foreignBase } = lineageOf(type, declarations);
  const parts = [
    ...type.declaration.constructors.flatMap(({ parameters }) => parameters.map((parameter) => parameter.type)),
    ...(foreignBase ? [foreignBase] : []),
  ];
  return parts.some((part) =>
    /^(?:I[A-Z]\w*(?:Service|Repository|Factory|Provider)|ILogger|IMediator|\w*DbContext)/.test(shortName(part)),
  );
}

/** Rules on plain parameters belong to no model. The user is told so once. */
export function mentionParameterRules(context: Context): void {
  const parameters = [...allActions(context).flatMap((action) => action.parameters), ...endpointParameters(context)];
  const rules = parameters
    .flatMap(({ attributes }) => rulesAmong(attributes, context))
    .filter(({ kind }) => kind !== "foreign");
  const [first] = rules;
  if (first) context.diagnostics.report("parameter-rules", first.attribute.source, { count: rules.length });
}
