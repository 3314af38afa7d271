import { type ConfigContext, reportUnused } from "../config/context.js";
import type { Diagnostics } from "../diagnostics/index.js";
import type { Endpoint, Program } from "../model/index.js";
import { compareText, positionKey } from "../model/source.js";
import { nameGlob } from "../read/name-glob.js";
import type { ServerSettings } from "../read/reader.js";
import { qualifiedNameOf } from "./selection.js";

/** Each once, by route. Applications that share a library of controllers also share its endpoints. */
export function distinctEndpoints(endpoints: readonly Endpoint[]): Endpoint[] {
  const keyOf = ({ route, method, model, binding, source }: Endpoint): string =>
    [route, method, model, binding, positionKey(source)].join(" ");
  const byKey = new Map(endpoints.map((endpoint) => [keyOf(endpoint), endpoint]));
  return [...byKey].sort(([a], [b]) => compareText(a, b)).map(([, endpoint]) => endpoint);
}

/** Gives each posted model the prefix of its endpoints. Where those differ, the caller has to say which. */
export function withPrefixes(program: Program): Program {
  const prefixes = new Map<string, Set<string | undefined>>();
  for (const { model, binding, prefix } of program.endpoints ?? []) {
    if (binding !== "json") prefixes.set(model, new Set(prefixes.get(model)).add(prefix));
  }
  const models = program.models.map((model) => {
    const [prefix, ...others] = prefixes.get(model.id) ?? [];
    return model.posted && prefix && others.length === 0 ? { ...model, posted: { ...model.posted, prefix } } : model;
  });
  return { ...program, models };
}

/** Tells of each model that endpoints take in several ways, and under which names those are exported. */
export function reportVariants({ models, endpoints = [] }: Program, diagnostics: Diagnostics): void {
  const received = new Set(endpoints.map(({ model }) => model));
  const variants = models.filter(({ id, variantOf }) => variantOf !== undefined && received.has(id));
  const plainIds = new Set(variants.map(({ variantOf }) => variantOf));
  for (const plain of models.filter(({ id }) => plainIds.has(id))) {
    const names = variants.filter(({ variantOf }) => variantOf === plain.id).map(({ name }) => name);
    diagnostics.report("endpoints-differ", plain.source, { model: plain.name, variants: names.join(", ") });
  }
}

/** A glob under `dotnet.models` that matches nothing is most likely a slip. */
export function reportUnusedModelSettings(
  { models }: Program,
  { dotnet }: ServerSettings,
  context: ConfigContext,
): void {
  const names = models.flatMap((model) => [model.name, qualifiedNameOf(model)]);
  for (const glob of Object.keys(dotnet?.models ?? {})) {
    if (!nameGlob(glob)(...names)) reportUnused("dotnet.models", glob, names, context);
  }
}
