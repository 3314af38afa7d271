/** Route templates. */
import type { ConventionalRoute } from "../application.js";

/** From the root, with one slash between the parts and none at the end. */
export function joinRoute(...parts: readonly string[]): string {
  const trimmed = parts.map((part) => part.replace(/^~?\/+|\/+$/g, ""));
  return `/${trimmed.filter((part) => part !== "").join("/")}`;
}

/** A template that begins with `/` or `~/` takes no prefix. */
export function routeBelow(prefix: string, template: string): string {
  return /^~?\//.test(template) ? joinRoute(template) : joinRoute(prefix, template);
}

/** A constraint may hold doubled braces, as in `{zip:regex(^\d{{5}}$)}`. */
const parameter = /\{\*{0,2}([^{}:=?]+)((?:\{\{|\}\}|[^{}])*)\}/g;

/** In lower case, since they match members in any case. */
export function parametersOfRoute(route: string): string[] {
  return Array.from(route.matchAll(parameter), ([, name = ""]) => name.toLowerCase());
}

/** With each parameter at its default, or left out where it is optional. Undefined if one needs a value. */
export function pathWithoutValues(route: string): string | undefined {
  const filled = route.replace(parameter, (written, _name: string, rest: string) => {
    const fallback = /=([^=()]*)$/.exec(rest)?.[1];
    if (fallback !== undefined) return fallback;
    return rest.endsWith("?") || written.startsWith("{*") ? "" : written;
  });
  const [path = "", query] = filled.split("?handler=");
  if (path.includes("{")) return undefined;
  return joinRoute(...path.split("/")) + (query === undefined ? "" : `?handler=${encodeURIComponent(query)}`);
}

/** What names an action among those of its application. */
export interface RouteValues {
  readonly area: string | undefined;
  readonly controller: string;
  readonly action: string;
}

/** Fills in `[controller]` and its kin, and `{controller}` too. */
export function withRouteValues(template: string, values: RouteValues): string {
  const filled = (written: string, name: string): string => valueNamed(name.toLowerCase(), values) ?? written;
  return template
    .replace(/\[\[|\]\]|\[(\w+)\]/g, (written, name?: string) => (name ? filled(written, name) : written.charAt(0)))
    .replace(parameter, filled);
}

function valueNamed(name: string, values: RouteValues): string | undefined {
  return name === "area" || name === "controller" || name === "action" ? values[name] : undefined;
}

/** The template of a conventional route for one action, unless the route cannot lead to it. */
export function conventionalRouteTo(values: RouteValues, route: ConventionalRoute): string | undefined {
  const { host, template, defaults } = route;
  const parameters = parametersOfRoute(template);
  const allows = (name: keyof RouteValues): boolean => {
    if (parameters.includes(name)) return values[name] !== undefined;
    // Without an action in the route, Web API 2 picks one by the request's method.
    if (name === "action" && host === "webApi" && !defaults.has(name)) return true;
    return defaults.get(name)?.toLowerCase() === values[name]?.toLowerCase();
  };
  return allows("area") && allows("controller") && allows("action") ? withRouteValues(template, values) : undefined;
}
