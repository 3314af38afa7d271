/** Which parameters and properties of a handler are models, and from which part of the request each is bound. */
import type { EndpointBinding } from "../../../model/index.js";
import { type Context, recallFor } from "../context.js";
import type { Attribute, Parameter, TypeReference } from "../declarations.js";
import { bindingAttributeOf, isBoundOnGet, isPageModel } from "../members/bound-properties.js";
import { parameterFor, recordConstructorOf } from "../members/construction.js";
import { declaredMembers } from "../members/declared.js";
import { attributeName, simpleName } from "../names.js";
import { findClosed, inheritedAttributes, lineageOf, shortName } from "../types/lineage.js";
import { type ClosedType, innermost } from "../types/member-type.js";
import { resolveType } from "../types/resolve.js";
import { hostAttributes } from "./attributes.js";
import type { Handler, Receiver } from "./receiver.js";

/** A parameter or a property. */
interface Slot extends Pick<Parameter, "type" | "attributes"> {
  readonly path: readonly string[];
}

type Source = EndpointBinding | "members" | "elsewhere";

const sourcesByAttribute: ReadonlyMap<string, Source> = new Map<string, Source>([
  ["FromBody", "json"],
  ["FromForm", "form"],
  ["FromQuery", "query"],
  ["FromUri", "query"],
  ["AsParameters", "members"],
  ["FromRoute", "elsewhere"],
  ["FromHeader", "elsewhere"],
  ["BindNever", "elsewhere"],
  ["FromServices", "elsewhere"],
  ["FromKeyedServices", "elsewhere"],
]);

export function receiversOf(handler: Handler, context: Context): Receiver[] {
  const slots = handler.parameters.map(({ name, type, attributes }): Slot => ({ path: [name], type, attributes }));
  const bound = [
    ...slots.flatMap((slot) => receiversIn(slot, handler, context)),
    ...boundPropertiesOf(handler, context),
  ];
  const isNew = ({ model }: Receiver): boolean => !bound.some((other) => other.model.id === model.id);
  return [...bound, ...updatedModelsOf(handler, context).filter(isNew)];
}

function updatedModelsOf(handler: Handler, context: Context): Receiver[] {
  return (handler.code?.updatedModels?.() ?? []).flatMap(({ type, members: boundMembers, prefix: statedPrefix }) => {
    const model = modelIn(type, "form", handler, context);
    if (!model) return [];
    const holder = [model.declaration.name];
    return {
      handler,
      model,
      bindings: ["form"],
      holder,
      attributes: [],
      takesRouteValues: true,
      isBoundByHandler: true,
      boundMembers,
      statedPrefix,
    };
  });
}

export function sourceAmong(attributes: readonly Attribute[], { declarations }: Context): Source | undefined {
  for (const attribute of attributes) {
    // Only an attribute of the project's may stand for another.
    const [inherited] = findClosed(attribute.type, declarations) ? hostAttributes([attribute], declarations) : [];
    const source = sourcesByAttribute.get(inherited?.name ?? attributeName(attribute));
    if (source) return source;
  }
  return undefined;
}

function receiversIn(slot: Slot, handler: Handler, context: Context): Receiver[] {
  const source = sourceAmong(slot.attributes, context);
  const model = source === "elsewhere" ? undefined : modelIn(slot.type, source, handler, context);
  if (!model || source === "elsewhere") return [];
  const receiver = (bindings: Receiver["bindings"], takesRouteValues = false): Receiver => {
    const { path: holder, attributes, type } = slot;
    const isList = resolveType(type, context).kind === "list";
    const collection = (type.kind === "array" && "array") || (isList ? "list" : undefined);
    return { handler, model, bindings, holder, attributes, takesRouteValues, collection };
  };
  if (source !== undefined && source !== "members")
    return [receiver([source], handler.host === "webapi2" && source === "query")];

  const { members, sources, hasUpload } = recallFor(model, "sources", context, () => sourcesIn(model, context));
  const bodies = members.filter((_, index) => sources[index] === "json");
  const inMember = (member: Slot): Receiver[] =>
    receiversIn({ ...member, path: [...slot.path, ...member.path] }, handler, context);
  const inBodies = (): Receiver[] => bodies.flatMap(inMember).map((inner) => ({ ...inner, envelope: model }));
  const isRead = handler.addresses.every(({ method }) => method === "GET" || method === "HEAD");
  const hasOnlyQuery = sources.includes("query") && sources.every((each) => each === "query" || each === "elsewhere");
  const byInputs: EndpointBinding = isRead || hasOnlyQuery ? "query" : "form";
  switch (handler.host) {
    case "minimal": {
      if (source === undefined) return infersBody(handler) ? [receiver(["json"])] : [];
      const inner = members.flatMap(inMember);
      if (inner.length > 0) return inner;
      // `[AsParameters]` also bundles the services of a handler.
      const isInput = ({ type }: Slot, index: number): boolean =>
        sources[index] === "form" || ["scalar", "enum"].includes(innermost(resolveType(type, context)).kind);
      return members.some(isInput) ? [receiver([sources.includes("form") ? "form" : "query"], true)] : [];
    }
    case "fastEndpoints":
      if (bodies.length > 0) return inBodies();
      if (handler.takesForm) return [receiver(["form"], true)];
      return [receiver([isRead ? "query" : "json"], true)];
    case "webapi2":
      return [receiver([hasOwnBinder(slot.attributes, context) ? "query" : "json"])];
    case "mvc5":
      return [receiver([byInputs], true)];
    case "mvc": {
      if (bodies.length > 0) return inBodies();
      // A type that says where its members come from is not taken for the body.
      const namesSources = sources.some((each) => each !== undefined) || hasUpload;
      const infers = !handler.application.startups[0].marks.has("noInferredSources") && !namesSources;
      const isBody = handler.isApi && infers && !hasOwnBinder(slot.attributes, context);
      if (!isBody || (handler.isApi === "maybe" && isRead)) return [receiver([byInputs], true)];
      return [receiver(handler.isApi === "maybe" ? ["json", byInputs] : ["json"])];
    }
  }
}

function isUpload(type: TypeReference): boolean {
  if (type.kind === "array") return isUpload(type.element);
  return (
    /^IForm(?:File|FileCollection|Collection)$/.test(simpleName(type.name)) ||
    ("arguments" in type && type.arguments.some(isUpload))
  );
}

/** A minimal API takes a parameter for the body only under a method that has one. */
function infersBody({ addresses }: Handler): boolean {
  return addresses.some(({ method }) => !["GET", "DELETE", "HEAD"].includes(method));
}

export function hasOwnBinder(attributes: readonly Attribute[], { declarations }: Context): boolean {
  const isBinder = (attribute: Attribute): boolean =>
    hostAttributes([attribute], declarations).some(({ name, arguments: given, properties }) => {
      const namesBinder = given?.length !== 0 || properties.has("BinderType") || attribute.type.arguments.length > 0;
      return name === "CustomModelBinder" || (name === "ModelBinder" && namesBinder);
    });
  return attributes.some(isBinder);
}

interface MemberSources {
  readonly members: readonly Slot[];
  /** What each of them says of itself. */
  readonly sources: readonly (Source | undefined)[];
  readonly hasUpload: boolean;
}

function sourcesIn(model: ClosedType, context: Context): MemberSources {
  const positional = recordConstructorOf(model.declaration);
  const properties = declaredMembers(lineageOf(model, context.declarations)).filter(({ isField }) => !isField);
  const members = properties.map(({ property, declaredType }): Slot => {
    const attributes = [...property.attributes, ...(parameterFor(property.name, positional)?.attributes ?? [])];
    return { path: [property.name], type: declaredType, attributes };
  });
  return {
    members,
    sources: members.map(({ attributes }) => sourceAmong(attributes, context)),
    hasUpload: members.some(({ type }) => isUpload(type)),
  };
}

/** The class, record or struct of the project's that a type is, or is a collection of. */
function modelIn(
  type: TypeReference,
  source: Source | undefined,
  handler: Handler,
  context: Context,
): ClosedType | undefined {
  const resolved = innermost(resolveType(type, context));
  if (resolved.kind === "opaque" && resolved.union && handler.application.isInput(handler.source)) {
    context.diagnostics.report("union-not-read", handler.source, { type: resolved.union, member: "the request" });
    return undefined;
  }
  const declared = findClosed(type, context.declarations);
  const isStated = source !== undefined || handler.host === "fastEndpoints";
  // What a converter reads, or what has no member to set, is a model only where the handler asks for it.
  const isOwnBody =
    isStated && resolved.kind === "opaque" && /^(?:class|struct)$/.test(declared?.declaration.kind ?? "");
  const model = resolved.kind === "model" ? resolved.model : undefined;
  if (source !== "json" && declared && isParsedFromText(declared, handler, context)) return undefined;
  if (!model) return isOwnBody ? declared : undefined;
  return isStated || !isService(model, handler, context) ? model : undefined;
}

function isParsedFromText(type: ClosedType, { host }: Handler, { declarations }: Context): boolean {
  const lineage = lineageOf(type, declarations);
  const parsers = host === "minimal" ? ["TryParse", "BindAsync"] : ["TryParse"];
  const methods = lineage.layers.flatMap(({ declaration }) => declaration.methods);
  const hasConverter = inheritedAttributes(lineage).some((attribute) => attributeName(attribute) === "TypeConverter");
  return hasConverter || methods.some(({ name, isStatic }) => isStatic && parsers.includes(name));
}

/** A parameter may also be filled from the container. What a scan registers shows by what it is built from. */
function isService(type: ClosedType, { application }: Handler, { declarations }: Context): boolean {
  if (application.startups[0].services.has(type.declaration.fullName)) return true;
  const { foreignBase } = lineageOf(type, declarations);
  const isInjected = (part: TypeReference): boolean =>
    /^(?:I[A-Z]\w*(?:Service|Repository|Factory|Provider)|ILogger|IMediator|\w*DbContext)/.test(shortName(part));
  const constructors = type.declaration.constructors.filter(({ isPublic }) => isPublic);
  const needsServices = constructors.every(({ parameters }) => parameters.some((each) => isInjected(each.type)));
  return (constructors.length > 0 && needsServices) || (foreignBase !== undefined && isInjected(foreignBase));
}

/** A property of a class is a model by itself. Where a page binds plain values, the page is their model. */
function boundPropertiesOf(handler: Handler, context: Context): Receiver[] {
  const { owner, addresses } = handler;
  if (!owner) return [];
  const lineage = lineageOf(owner, context.declarations);
  const isRead = addresses.every(({ method }) => method === "GET");
  const slots = declaredMembers(lineage).flatMap(({ property, declaredType, isField }): Slot[] => {
    const attribute = isField ? undefined : bindingAttributeOf(property, lineage);
    const isBound = attribute && (!isRead || isBoundOnGet(attribute));
    return isBound ? [{ path: [property.name], type: declaredType, attributes: property.attributes }] : [];
  });
  const found = slots.map((slot) => receiversIn(slot, { ...handler, isApi: false }, context));
  const receivers = found.flat().map((receiver) => ({ ...receiver, handler }));
  if (!isPageModel(lineage) || found.every((each) => each.length > 0)) return receivers;
  const binding = isRead ? "query" : "form";
  return [
    ...receivers,
    { handler, model: owner, bindings: [binding], holder: [], attributes: [], takesRouteValues: true },
  ];
}
