/** Prints how a model's forms ask for dry runs: the argument of the runtime's `dryRunAt`. */
import { type Code, code } from "../../compiler/emit/code.js";
import { callOf, jsonOf } from "../../compiler/emit/layout.js";
import type { DryRun, Json } from "../../compiler/model/index.js";
import type { CodeModule } from "./code-module.js";

/** ASP.NET's `{id:int?}`, whose constraint may hold doubled braces. */
const aspnetParameter = /\{(?<stars>\*{0,2})(?<name>[^{}:=?]*)(?<rest>(?:\{\{|\}\}(?=.*\})|[^{}])*)\}/g;

/** Express's `:id`, `:id(\d+)?` and `*path`, and its optional groups, such as `{/:id}`. */
const nestParameter = /(?<group>\{\/?)?(?<mark>[:*])(?<name>\w*)(?:\([^)]*\))?(?<end>[?}])?|\{[^}]*\}/g;

export function printDryRun(dryRun: DryRun, module: CodeModule): Code {
  const { host, method, route, binding, prefix, fields, standIns } = dryRun;
  const [path = "", handler] = route.split("?handler=");
  const endpoint = jsonOf({
    method,
    route: routeParts(path, host),
    ...(handler !== undefined && { query: `handler=${encodeURIComponent(handler)}` }),
    binding,
    ...(prefix !== undefined && { prefix }),
    fields,
    standIns: standIns.map(({ path, value }) => ({ path, value })),
  });
  return code`/* @__PURE__ */ ${callOf(module.runtime("js", "dryRunAt"), [endpoint])}`;
}

/** The texts and the parameters of a route. A part that was not worked out is a parameter that never has a value. */
export function routeParts(path: string, host: DryRun["host"]): Json[] {
  const parts: Json[] = [];
  let position = 0;
  for (const match of path.matchAll(host === "aspnet" ? aspnetParameter : nestParameter)) {
    const { name = "", stars, rest = "", mark, group, end } = match.groups ?? {};
    const isRest = Boolean(stars) || mark === "*";
    const isOptional =
      name !== "" && (Boolean(stars) || /^[^(]*=|\?$/.test(rest) || group !== undefined || end === "?");
    parts.push(path.slice(position, match.index) + (group === "{/" ? "/" : ""));
    parts.push({ name, ...(isOptional && { isOptional }), ...(isRest && { isRest }) });
    position = match.index + match[0].length;
  }
  return [...parts, path.slice(position)].filter((part) => part !== "");
}
