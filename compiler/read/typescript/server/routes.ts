/** The whole routes of an action, as Nest's RoutePathFactory puts them together. */
import { ts } from "ts-morph";
import type { Diagnostics } from "../../../diagnostics/index.js";
import type { RouteSegment } from "../../catch-alls.js";
import { External, isExport, optionOf, Unevaluated, Unknown, type Value } from "../evaluate/values.js";
import { positionOf, unwrapped } from "../project/syntax.js";
import type { Application } from "./applications.js";
import type { Action } from "./controllers.js";

/** None, with a warning, if a part of the action's own path is not known. */
export function routesOf(action: Action, application: Application | undefined, diagnostics: Diagnostics): string[] {
  const { route, mounting } = action;
  if (!route || !mounting) return [];
  const modules = application?.modules?.controllers.get(action.controller) ?? [undefined];
  const modulePaths = modules.map((module) => (module && application?.modules?.paths.get(module)) ?? []);
  const levels = [
    versionsOf(action, application),
    modulePaths.map(joined),
    textsOf(mounting.path),
    textsOf(route.path),
  ];
  if (levels.flat().includes(undefined)) {
    const parameters = {
      what: `The path or the version of ${action.name}`,
      outcome: "it is not listed among the endpoints",
    };
    diagnostics.report("route-not-understood", action.source, parameters);
    return [];
  }
  const [versions = [], ...others] = levels;
  const paths = others.reduce((all, level) => all.flatMap((path) => level.map((part) => joined([path, part]))), [""]);
  const routes = paths.flatMap((path = "") => {
    const prefix = prefixOf(path || "/", route.method, application, diagnostics);
    return versions.map((version) => joined([prefix, version, path]) || "/");
  });
  return [...new Set(routes)];
}

/** Undefined stands for one that is not known. */
function textsOf(value: Value): (string | undefined)[] {
  return (Array.isArray(value) ? value : [value ?? ""]).map((each) => (typeof each === "string" ? each : undefined));
}

function joined(parts: readonly Value[]): string | undefined {
  const texts = parts.flatMap(textsOf);
  if (texts.includes(undefined)) return undefined;
  const trimmed = texts.map((text = "") => text.replace(/^\/|\/$/g, "")).filter(Boolean);
  // An optional group, such as `{/:id}`, brings its own slash.
  return trimmed.map((text) => (text.startsWith("{/") ? text : `/${text}`)).join("");
}

function versionsOf(action: Action, application: Application | undefined): (string | undefined)[] {
  if (!application?.versioning) return [""];
  const [options] = application.versioning.args;
  const type = optionOf(options, "type");
  const isInPath = type === undefined || isExport(type, "@nestjs/common", "VersioningType.URI");
  if (!isInPath) return [type instanceof External ? "" : undefined];
  const version = action.version || action.mounting?.version || optionOf(options, "defaultVersion");
  if (!version) return [""];
  const prefix = optionOf(options, "prefix") ?? "v";
  return (Array.isArray(version) ? version : [version]).map((each) => {
    if (isExport(each, "@nestjs/common", "VERSION_NEUTRAL")) return "";
    return each instanceof Unknown || prefix instanceof Unknown ? undefined : `${prefix || ""}${each}`;
  });
}

function prefixOf(
  path: string,
  method: string,
  application: Application | undefined,
  diagnostics: Diagnostics,
): string {
  if (!application?.prefix) return "";
  const { args, node, isConditional } = application.prefix;
  const [given, options] = args;
  const report = (what: string, outcome: string): void =>
    diagnostics.report("route-not-understood", positionOf(node), { what, outcome });
  const prefix = typeof given === "string" ? given : fallbackOf(given);
  if (prefix !== given || isConditional) {
    report(
      "The global prefix",
      prefix ? `routes are listed with ${JSON.stringify(prefix)}` : "routes are listed without it",
    );
  }
  const exclude = optionOf(options, "exclude") ?? [];
  const verdicts = (Array.isArray(exclude) ? exclude : [exclude]).map((each) => excludes(each, path, method));
  if (verdicts.includes(undefined)) report("A route that the global prefix excludes", "it is listed with the prefix");
  return verdicts.includes(true) ? "" : (prefix ?? "");
}

/** The "api" of `process.env.PREFIX ?? "api"`. */
function fallbackOf(value: Value): string | undefined {
  if (!(value instanceof Unevaluated) || !ts.isExpression(value.node)) return undefined;
  const node = unwrapped(value.node);
  const hasFallback = ts.isBinaryExpression(node) && ["??", "||"].includes(node.operatorToken.getText());
  const fallback = hasFallback ? value.scope.evaluate(node.right) : undefined;
  return typeof fallback === "string" ? fallback : undefined;
}

function excludes(entry: Value, path: string, method: string): boolean | undefined {
  const pattern = typeof entry === "string" ? entry : optionOf(entry, "path");
  const only = optionOf(entry, "method");
  const expression = typeof pattern === "string" ? expressionOf(pattern) : undefined;
  if (!expression || (only !== undefined && !(only instanceof External))) return undefined;
  const isOfMethod =
    only === undefined || isExport(only, "@nestjs/common", "RequestMethod.ALL", `RequestMethod.${method}`);
  return isOfMethod && expression.test(path);
}

const patternParts = /\(\.\*\)|\*\w*|\/:\w+[?*+]|:\w+|[{}]|[^\w/]/g;
const repeatedParameters: Readonly<Record<string, string>> = { "?": "(?:/[^/]+)?", "*": "(?:/.*)?", "+": "/.+" };

/** The patterns of path-to-regexp, in its old and its new spelling. Undefined for one with an expression of its own. */
function expressionOf(pattern: string): RegExp | undefined {
  const opens = pattern.split("{").length;
  if (pattern.replaceAll("(.*)", "").includes("(") || opens !== pattern.split("}").length || /^[^{]*\}/.test(pattern)) {
    return undefined;
  }
  const source = (joined([pattern]) ?? "").replace(patternParts, (part) => {
    if (part === "(.*)" || part === "*") return ".*";
    if (part.startsWith("*")) return ".+";
    if (part.startsWith("/")) return repeatedParameters[part.slice(-1)] ?? "";
    if (part.length > 1) return "[^/]+";
    if (part === "{") return "(?:";
    return part === "}" ? ")?" : `\\${part}`;
  });
  try {
    return new RegExp(`^${source}/?$`, "i");
  } catch {
    return undefined;
  }
}

/** In the spelling of path-to-regexp, old or new. What is in braces is optional. */
export function segmentsOf(route: string): RouteSegment[] {
  const parts = route.replaceAll("{/", "/{").split("/").filter(Boolean);
  return parts.map((part): RouteSegment => {
    if (/[*+]/.test(part)) return { kind: "rest" };
    return /[:{}(]/.test(part)
      ? { kind: "parameter", isOptional: /[{}?]/.test(part) }
      : { kind: "literal", text: part };
  });
}
