/** Fills in the parameters of a route template. */
import { sampleGuid } from "./bodies/scalars.js";
import type { Host } from "./protocol.js";

export type Parameters = ReadonlyMap<string, string>;

interface RouteParameter {
  readonly name: string;
  readonly constraints: string;
  readonly isOptional: boolean;
}

/** A parameter without a constraint may be of any of these types. */
export const guesses: readonly string[] = ["1", sampleGuid, "true"];

const mostPaths = 27;

/** The paths that may reach the route, the likeliest first. `given` has its names in lower case. */
export function pathsFor(route: string, host: Host, given: Parameters): string[] {
  let paths = [""];
  for (const part of host === "aspnet" ? aspnetParts(route) : nestParts(route)) {
    const texts = typeof part === "string" ? [encodeURI(part)] : valuesFor(part, given).map(encodeURIComponent);
    paths = paths.flatMap((path) => texts.map((text) => path + text)).slice(0, mostPaths);
  }
  return paths.map((path) => path.replace(/\/{2,}/g, "/").replace(/\.$/, ""));
}

/** Braces within a constraint are doubled. */
function aspnetParts(route: string): (string | RouteParameter)[] {
  return route.split(/\{((?:\{\{|\}\}(?=.*\})|[^{}])*)\}/).map((text, index) => {
    if (index % 2 === 0) return text;
    const [, name = "", constraints = ""] = /^\**([^:=?]*)(.*)$/.exec(text) ?? [];
    return { name, constraints, isOptional: constraints.endsWith("?") };
  });
}

/** Express 5 puts an optional part in braces, and Fastify a question mark after it. */
function nestParts(route: string): (string | RouteParameter)[] {
  const marked = route.replace(/\{(\/?)[:*](\w+)\}/g, "$1:$2?").replace(/[{}]/g, "");
  return marked.split(/(:\w+(?:\([^)]*\))?\??|\*\w*|\(\.\*\))/).map((text, index) => {
    if (index % 2 === 0) return text;
    return { name: /\w+/.exec(text)?.[0] ?? "", constraints: "", isOptional: text.endsWith("?") };
  });
}

function valuesFor({ name, constraints, isOptional }: RouteParameter, given: Parameters): readonly string[] {
  const value = given.get(name.toLowerCase());
  if (value !== undefined) return [value];
  if (isOptional) return [""];
  const has = (pattern: string): RegExpExecArray | null =>
    new RegExp(`:(?:${pattern})(?![a-z])`, "i").exec(constraints);
  const [, least] = has("(?:min|range)\\((-?\\d+)") ?? has("max\\((-\\d+|0)") ?? [];
  const [, length] = has("(?:min)?length\\((\\d{1,3})") ?? [];
  if (least !== undefined) return [least];
  if (has("guid")) return [sampleGuid];
  if (has("bool")) return ["true"];
  if (has("datetime")) return ["2021-06-15"];
  const text = (has("alpha") ? "a" : "1").repeat(Math.max(1, Number(length ?? 1)));
  return length !== undefined || has("alpha|int|long|decimal|double|float") ? [text] : [...guesses, "a"];
}
