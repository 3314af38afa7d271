/** FastEndpoints: each endpoint is a class, which tells its routes in `Configure` or by attributes. */
import { type MappedHandler, unknownSegment } from "../../dotnet/application.js";
import type { Declarations, TypeReference } from "../../dotnet/declarations.js";
import { joinRoute } from "../../dotnet/endpoints/routes.js";
import { attributeName, textOf } from "../../dotnet/names.js";
import { close, lineageOf } from "../../dotnet/types/lineage.js";
import { foreignBaseOf } from "../fluent/library.js";
import type { HandlerTracer } from "../handlers/index.js";
import { type HeirIndex, isConcrete } from "../heirs.js";
import { type Machine, sourceTypeOf } from "../interpret/activation.js";
import { callWith, onNewObject } from "../interpret/calls.js";
import { construct } from "../interpret/creation.js";
import { Interpreter } from "../interpret/index.js";
import {
  argumentAt,
  constantIn,
  type ExternalCall,
  flagIn,
  type HeapObject,
  spread,
  textIn,
  unknownValue,
} from "../interpret/values.js";
import { findMembers } from "../symbols/members.js";
import type { SourceType } from "../symbols/symbols.js";
import { resolveType } from "../symbols/types.js";
import type { OptionsReader } from "./options-reader.js";
import { methodNamedBy } from "./route-table.js";

const verbs = ["Get", "Post", "Put", "Patch", "Delete"];

/** The bases whose first type argument is the request, as in `Endpoint<T>` and `Ep.Req<T>.Res<R>`. */
const baseWithRequest = /^(?:FastEndpoints\.)?(?:Endpoint|EndpointWithMapper|EndpointWithMapping|Ep\.Req)\b/;

export function endpointClassesIn(heirs: HeirIndex): SourceType[] {
  return heirs.below((name) => /^(?:Endpoint(?:WithMapper|WithMapping)?|Ep)$/.test(name)).filter(isConcrete);
}

export interface FastEndpointsReading {
  readonly config: HeapObject;
  readonly reader: OptionsReader;
  readonly declarations: Declarations;
  readonly tracer: HandlerTracer;
}

export function fastEndpointOf(type: SourceType, reading: FastEndpointsReading): MappedHandler[] {
  const { declarations, tracer } = reading;
  const declaration = declarations.find(type.fullName);
  const request = declaration && requestOf(lineageOf(close(declaration), declarations).foreignBase);
  if (!declaration || !request) return [];

  const calls = configurationOf(type, reading);
  const valuesOf = (...names: string[]): ReturnType<typeof spread> =>
    calls
      .filter(({ name }) => names.includes(name))
      .flatMap((call) => call.arguments.flatMap(({ value }) => spread(value)));
  const attributes = declaration.attributes.filter((each) => verbs.includes(attributeName(each).replace(/^Http/, "")));
  const methods = [
    ...calls.filter(({ name }) => verbs.includes(name)).map(({ name }) => name.toUpperCase()),
    ...valuesOf("Verbs").map(methodNamedBy),
    ...attributes.map((attribute) => attributeName(attribute).slice("Http".length).toUpperCase()),
  ];
  const templates = [
    ...calls.filter(({ name }) => [...verbs, "Routes"].includes(name)).flatMap(templatesIn),
    ...attributes.flatMap((attribute) => attribute.arguments.map(({ value }) => textOf(value) ?? unknownSegment)),
  ];
  const { source } = declaration;
  const isCalled = (pattern: RegExp): boolean =>
    [...calls.map(({ name }) => name), ...declaration.attributes.map(attributeName)].some((name) => pattern.test(name));
  return templates.map((template) => ({
    host: "fastEndpoints",
    methods,
    route: routeOf(template, calls, reading),
    action: type.name,
    parameters: [{ name: "request", type: request, attributes: [], isParams: false, source }],
    source,
    code: tracer.ofFastEndpoint(type, calls),
    takesForm: isCalled(/^Allow(?:FormData|FileUploads)$/),
  }));
}

/** `{@id}` is filled from a lambda that names the request's members in turn. */
function templatesIn({ arguments: given }: ExternalCall): string[] {
  const values = given.flatMap(({ value }) => spread(value));
  const lambdas = values.flatMap((value) => (value.kind === "delegate" ? value.targets : []));
  const members = lambdas.flatMap(({ syntax }) => Array.from(syntax.text.matchAll(/\.(\w+)/g), ([, name]) => name));
  return values
    .filter(({ kind }) => kind !== "delegate")
    .map((value) => textIn(value)?.replace(/\{@(\w+)/g, (_, name) => `{${members.shift() ?? name}`) ?? unknownSegment);
}

function requestOf(base: TypeReference | undefined): TypeReference | undefined {
  return base && "arguments" in base && baseWithRequest.test(base.name) ? base.arguments[0] : undefined;
}

/** The calls that its `Configure` makes, with those of its groups and of the application's `Configurator`. */
function configurationOf(type: SourceType, { config, reader }: FastEndpointsReading): ExternalCall[] {
  const calls: ExternalCall[] = [];
  const runGroup = (call: ExternalCall, machine: Machine): void => {
    const group = sourceTypeOf(call.typeArguments[0], call.scope);
    const [constructorOfGroup] = group ? findMembers(group, group.name) : [];
    if (constructorOfGroup) machine.invoke(onNewObject(constructorOfGroup), []);
    const parent = group && parentGroupOf(group);
    if (parent) runGroup({ ...call, typeArguments: [parent] }, machine);
  };
  const interpreter = new Interpreter({
    external(call, machine) {
      calls.push(call);
      if (call.name === "Group") runGroup(call, machine);
      return undefined;
    },
  });
  const [configure] = findMembers(type, "Configure");
  if (configure) {
    const method = onNewObject(configure, type);
    if (method.self) construct(method.self, [], interpreter.activationIn(configure.scope));
    interpreter.invoke(method, []);
  }
  const configurator = reader.value(config.part("Endpoints"), "Configurator");
  if (configurator) callWith(configurator, [unknownValue("endpoint")], interpreter);
  return calls;
}

/** The `T` of `SubGroup<T>`. */
function parentGroupOf(group: SourceType): TypeReference | undefined {
  const base = foreignBaseOf(group);
  const type = base && resolveType(base.syntax, base.scope);
  return type && "arguments" in type ? type.arguments[0] : undefined;
}

function routeOf(template: string, calls: readonly ExternalCall[], { config, reader }: FastEndpointsReading): string {
  const firstArgumentOf = (name: string): ReturnType<typeof argumentAt> =>
    argumentAt(calls.findLast((call) => call.name === name)?.arguments ?? [], 0);
  const versioning = config.part("Versioning");
  const version = constantIn(firstArgumentOf("Version") ?? reader.value(versioning, "DefaultVersion"));
  const versionSegment =
    version?.kind === "number" && version.text !== "0" ? (reader.text(versioning, "Prefix") ?? "v") + version.text : "";
  const configured = reader.value(config.part("Endpoints"), "RoutePrefix");
  const prefix = configured && (textIn(firstArgumentOf("RoutePrefixOverride") ?? configured) ?? unknownSegment);
  const groups = calls
    .filter(({ name }) => name === "Configure")
    .map((call) => textIn(argumentAt(call.arguments, 0)) ?? unknownSegment);
  const own = joinRoute(...groups.toReversed(), template);
  const placeholder = reader.text(versioning, "RouteTemplate");
  if (placeholder) return joinRoute(prefix ?? "", own.replace(placeholder, versionSegment));
  const isPrepended = flagIn(reader.value(versioning, "PrependToRoute"));
  return isPrepended ? joinRoute(prefix ?? "", versionSegment, own) : joinRoute(prefix ?? "", own, versionSegment);
}
