/** The routes that start-up code maps: minimal APIs with their groups, and the conventional routes of controllers. */
import { type ConventionalRoute, unknownSegment } from "../../dotnet/application.js";
import { joinRoute } from "../../dotnet/endpoints/routes.js";
import {
  type AbstractValue,
  argumentAt,
  type Callable,
  type ExternalCall,
  HeapObject,
  nameOfType,
  possibilitiesOf,
  spread,
  textIn,
} from "../interpret/values.js";

/** A group of routes, or one route. */
export interface RouteNode {
  readonly parent: RouteNode | undefined;
  readonly route: string;
  /** The calls on it, such as `AddEndpointFilter`. They hold for all that lies below it, whenever they were made. */
  readonly conventions: ExternalCall[];
}

export interface MappedRoute extends RouteNode {
  readonly methods: readonly string[];
  /** Undefined if the handler is a value that was not followed. */
  readonly handler: Callable | undefined;
  readonly call: ExternalCall;
}

const methodsByCall: ReadonlyMap<string, string> = new Map([
  ["MapGet", "GET"],
  ["MapPost", "POST"],
  ["MapPut", "PUT"],
  ["MapPatch", "PATCH"],
  ["MapDelete", "DELETE"],
  ["Map", "ANY"],
]);

/**
 * With the number of arguments from which the first is a template. Without one, a fallback takes no path that ends in
 * a file name, as that of a dry run does.
 */
const anyMethodCalls: ReadonlyMap<string, number> = new Map([
  ["Map", 2],
  ["MapFallback", 2],
  ["MapFallbackToPage", 2],
  ["MapFallbackToAreaPage", 3],
  ["MapFallbackToController", 3],
  ["MapFallbackToAreaController", 4],
  ["MapDynamicControllerRoute", 1],
  ["MapDynamicPageRoute", 1],
]);

const defaultTemplate = "{controller=Home}/{action=Index}/{id?}";

/** For each method that adds a conventional route: the name of its template, and where that stands. */
const templatePlaces: ReadonlyMap<string, readonly [position: number, ...names: string[]]> = new Map([
  ["MapControllerRoute", [1, "pattern"]],
  ["MapAreaControllerRoute", [2, "pattern"]],
  ["MapRoute", [1, "template", "url"]],
  ["MapAreaRoute", [2, "template"]],
  ["MapHttpRoute", [1, "routeTemplate"]],
]);

export class RouteTable {
  readonly mapped: MappedRoute[] = [];
  readonly conventional: ConventionalRoute[] = [];
  /** The templates of the routes that take any method, even if their handlers are not followed. */
  readonly anyMethod: string[] = [];
  /** That of the group on which `MapControllers()` is called. */
  controllerPrefix: string | undefined;
  readonly #nodes = new Map<AbstractValue, RouteNode>();

  /** Gives the result of a call that concerns routes, or undefined. */
  take(call: ExternalCall): AbstractValue | undefined {
    const { name, receiver, arguments: given } = call;
    const parent = this.#nodeOf(receiver);
    const prefix = parent?.route ?? prefixOf(receiver);
    // Some packages have overloads that take the handler first.
    const handler = given.find(({ value }) => value.kind === "delegate")?.value ?? given.at(-1)?.value;
    const pattern = name === "MapGroup" ? given[0] : given.find(({ value }) => value !== handler);
    const route = joinRoute(prefix, textIn(pattern?.value) ?? unknownSegment);
    if (name === "MapGroup") return this.#add({ parent, route, conventions: [] });
    this.#takeAnyMethod(call, prefix);
    const methods = methodsOf(call);
    if (methods && handler && given.length > 1 && !isBranch(call, handler)) {
      const target = handler.kind === "delegate" ? handler.targets[0] : undefined;
      const mapped: MappedRoute = { parent, route, conventions: [], methods, handler: target, call };
      this.mapped.push(mapped);
      return this.#add(mapped);
    }
    if (name === "MapControllers") this.controllerPrefix ??= parent?.route;
    this.#takeConventional(call, prefix);
    parent?.conventions.push(call);
    return parent && receiver;
  }

  #nodeOf(value: AbstractValue): RouteNode | undefined {
    const nodes = possibilitiesOf(value).flatMap((each) => this.#nodes.get(each) ?? []);
    return nodes[0];
  }

  #add(node: RouteNode): HeapObject {
    const builder = new HeapObject({ name: "a route" });
    this.#nodes.set(builder, node);
    return builder;
  }

  #takeAnyMethod({ name, arguments: given }: ExternalCall, prefix: string): void {
    const least = anyMethodCalls.get(name);
    const template = least !== undefined && given.length >= least ? textIn(argumentAt(given, 0, "pattern")) : undefined;
    if (template !== undefined) this.anyMethod.push(joinRoute(prefix, template));
  }

  #takeConventional({ name, arguments: given }: ExternalCall, prefix: string): void {
    if (name === "MapDefaultControllerRoute" || name === "UseMvcWithDefaultRoute") {
      this.conventional.push({ host: "mvc", template: joinRoute(prefix, defaultTemplate), defaults: new Map() });
    }
    const [position, ...names] = templatePlaces.get(name) ?? [];
    if (position === undefined) return;
    const template = names.map((each) => textIn(argumentAt(given, position, each))).find((text) => text !== undefined);
    const written = argumentAt(given, position + 1, "defaults");
    const defaults = new Map<string, string>();
    for (const [key, value] of written?.kind === "object" ? written.members : []) {
      defaults.set(key.toLowerCase(), textIn(value) ?? "");
    }
    const area = name.startsWith("MapArea") ? textIn(argumentAt(given, 1, "areaName")) : undefined;
    if (area) defaults.set("area", area);
    const host = name === "MapHttpRoute" ? "webApi" : "mvc";
    this.conventional.push({
      host,
      name: textIn(argumentAt(given, 0, "name")),
      template: joinRoute(prefix, template ?? `${unknownSegment}/{controller}/{action}`),
      defaults,
    });
  }
}

/** A group that code was handed by reflection has a prefix that was not seen. */
function prefixOf(receiver: AbstractValue): string {
  const isGroup = receiver.kind === "object" && nameOfType(receiver.origin.type) === "RouteGroupBuilder";
  return isGroup ? unknownSegment : "";
}

function methodsOf({ name, arguments: given }: ExternalCall): string[] | undefined {
  const method = methodsByCall.get(name);
  if (method) return [method];
  const list = name === "MapMethods" ? argumentAt(given, 1, "httpMethods") : undefined;
  return list && spread(list).map(methodNamedBy);
}

/** `"POST"`, `HttpMethods.Post`, `HttpMethod.Post.Method`, or FastEndpoints' `Http.POST`. */
export function methodNamedBy(value: AbstractValue): string {
  const names = value.kind === "object" ? value.path : [];
  const known = names
    .map((name) => name.toUpperCase())
    .find((name) => /^(?:GET|POST|PUT|PATCH|DELETE|HEAD)$/.test(name));
  return textIn(value)?.toUpperCase() ?? known ?? "ANY";
}

/** `Map` is also the name of a branch of the pipeline, and of a mapper's method. */
function isBranch({ name, arguments: given }: ExternalCall, handler: AbstractValue): boolean {
  if (name !== "Map") return false;
  const parameters = handler.kind === "delegate" ? handler.targets[0]?.syntax.field("parameters") : undefined;
  const isTyped = parameters?.children.some(
    (each) => each.field("type") && each.field("type")?.name !== "IApplicationBuilder",
  );
  return textIn(argumentAt(given, 0)) === undefined || !isTyped;
}

/** The calls on a route and on the groups above it, outermost first. */
export function conventionsOf(node: RouteNode | undefined): ExternalCall[] {
  return node ? [...conventionsOf(node.parent), ...node.conventions] : [];
}
