/** The address that the server would generate for an action, a named route or a page. */
import type { Application, RazorPage } from "../application.js";
import type { Declarations, TypeDeclaration } from "../declarations.js";
import { simpleName } from "../names.js";
import { actionsOf } from "./controllers.js";
import { handlersOf } from "./index.js";
import { pageHandlersOf, routesOfPage } from "./pages.js";
import type { Address, Handler } from "./receiver.js";
import { conventionalRouteTo, joinRoute, parametersOfRoute, pathWithoutValues } from "./routes.js";

export type Link =
  | { readonly url: string; readonly handler?: Handler | undefined; readonly isAssumed?: true }
  /** Why there is no sure address, as a clause. */
  | { readonly url?: undefined; readonly handler?: Handler | undefined; readonly reason: string };

/** The request that a link is for, and the model on whose forms it stands. */
export interface LinkSite {
  readonly method: string;
  readonly model: TypeDeclaration;
  readonly declarations: Declarations;
}

interface Destination extends Address {
  readonly handler?: Handler | undefined;
}

/** Constraints that leave the spelling of a value alone. Any other may be a transformer, such as `slugify`. */
const transformedName = /\{(?:area|controller|action):(?!(?:exists|alpha|required|regex|(?:min|max)?length)\b)/i;

/** Without `area`, the server takes that of the page which shows the form. */
export function linkToAction(action: string, controller: string, area: string | undefined, site: LinkSite): Link {
  const { declarations, model } = site;
  const application = declarations.applicationOf(model);
  const name = `${controller}.${action}`;
  const owners = application.controllers.filter(
    (type) => isSameName(type.name, `${controller}Controller`) || isSameName(type.name, controller),
  );
  if (owners.length === 0 && !application.hasEntryPoint)
    return { url: joinRoute(area ?? "", controller, action), isAssumed: true };

  const named = owners
    .flatMap((type) => actionsOf(type, application, declarations))
    .filter(({ routeValues }) => isSameName(routeValues?.action, action));
  const areas = area === undefined ? likelyAreas(named, application, site) : [area];
  if (areas.length > 1) return { reason: `${name} is in several areas, and the page that shows the form picks one` };
  const handlers = named.filter((handler) => isSameName(areaOf(handler), areas[0]));
  if (handlers.length === 0) return { reason: `the application has no action ${name}` };
  if (handlers.some((handler) => mayBeRespelled(handler, application)))
    return { reason: `a convention or a parameter transformer may change the route of ${name}` };
  return linkAmong(destinationsOf(handlers), name, site);
}

export function linkToRoute(name: string, site: LinkSite): Link {
  const { declarations, model } = site;
  const application = declarations.applicationOf(model);
  const ofHandlers = destinationsOf(handlersOf(application, declarations));
  const conventional = application.startups[0].routes.map((route) => ({
    ...route,
    method: "ANY",
    route: route.template,
  }));
  const named = [...ofHandlers, ...conventional].filter((each) => isSameName(each.name, name));
  if (named.length === 0) return { reason: `no route named "${name}" was found` };
  if (named.some(({ route }) => parametersOfRoute(route).some((each) => each === "controller" || each === "action")))
    return { reason: `the route "${name}" takes its controller or action from the page that shows the form` };
  return linkAmong(named, `the route "${name}"`, site);
}

/** Without a name, it is the page that shows the form, which a relative address reaches. */
export function linkToPage(name: string | undefined, handlerName: string | undefined, site: LinkSite): Link {
  const { declarations, model, method } = site;
  const query = handlerName === undefined ? "" : `?handler=${encodeURIComponent(handlerName)}`;
  if (name === undefined) return { url: query };
  const application = declarations.applicationOf(model);
  const pages = application.code?.pages() ?? [];
  if (pages.length === 0 && !application.hasEntryPoint && name.startsWith("/"))
    return { url: name + query, isAssumed: true };

  const [page, other] = pages.filter((each) => isPageNamed(each, name));
  if (!page) return { reason: `the application has no page ${name}` };
  if (other) return { reason: `several pages are named ${name}, and the page that shows the form picks one` };
  const handlers = application.controllers.flatMap((type) => pageHandlersOf(type, application, declarations));
  // The server prefers the shorter of an index page's two routes.
  const destinations = routesOfPage(page, handlerName)
    .toReversed()
    .map((route) => {
      const isThere = (address: Address): boolean => address.method === method && isSameName(address.route, route);
      return { method: "ANY", route, handler: handlers.find(({ addresses }) => addresses.some(isThere)) };
    });
  return linkAmong(destinations, `the page ${name}`, site);
}

/** A name is relative to the area of the current page and, without a leading slash, to its folder. */
function isPageNamed({ path, area }: RazorPage, name: string): boolean {
  const inArea = area === undefined ? path : path.slice(area.length + 1);
  if (name.startsWith("/")) return isSameName(inArea, name);
  return inArea.toLowerCase().endsWith(`/${name.replace(/^(?:\.\.?\/)+/, "").toLowerCase()}`);
}

function linkAmong(destinations: readonly Destination[], name: string, { method }: LinkSite): Link {
  const accepting = destinations.filter((each) => each.method === "ANY" || each.method === method);
  for (const { route, handler } of accepting) {
    const url = pathWithoutValues(route);
    if (url !== undefined) return { url, handler };
  }
  const [first] = accepting;
  if (!first) return { reason: `${name} does not take ${method}` };
  return { reason: `the route ${first.route} needs a value that only a request has`, handler: first.handler };
}

function destinationsOf(handlers: readonly Handler[]): Destination[] {
  return handlers.flatMap((handler) => handler.addresses.map((address) => ({ ...address, handler })));
}

/** The only area that has the action; else those of the actions that take the model; else the model's own. */
function likelyAreas(named: readonly Handler[], application: Application, { model, declarations }: LinkSite): string[] {
  const offered = [...new Set(named.map(areaOf))];
  if (offered.length <= 1) return offered;
  const takesModel = ({ parameters }: Handler): boolean =>
    parameters.some(({ type }) => "name" in type && simpleName(type.name) === model.name);
  const receiving = handlersOf(application, declarations).filter(takesModel).map(areaOf);
  if (receiving.length > 0) return [...new Set(receiving)];
  return [/(?:^|\.)Areas\.(\w+)/.exec(model.namespace)?.[1] ?? ""];
}

function areaOf({ routeValues }: Handler): string {
  return routeValues?.area ?? "";
}

function mayBeRespelled({ addresses, routeValues }: Handler, { startups: [{ marks, routes }] }: Application): boolean {
  const transforming = routes.filter(({ template }) => transformedName.test(template));
  const transformed = transforming.map((route) => routeValues && conventionalRouteTo(routeValues, route));
  return marks.has("routeConventions") || addresses.some(({ route }) => transformed.includes(route));
}

function isSameName(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && a.toLowerCase() === b?.toLowerCase();
}
