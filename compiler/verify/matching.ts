/** Pairs the endpoints that the server lists with those that were read from the source. */
import type { Endpoint, Model } from "../model/index.js";
import { innermostType } from "./bodies/description.js";
import type { Client } from "./client.js";
import type { ListedEndpoint } from "./protocol.js";

export interface Match {
  /** Absent if the source shows no such endpoint. */
  readonly endpoint?: Endpoint | undefined;
  /** Whether its route is the server's, as far as rulecast claims to know it. */
  readonly hasSameRoute: boolean;
  /** Without an endpoint, the model of the same name, if there is just one. */
  readonly model?: Model | undefined;
}

const unknownPart = "{?}";

export function matchEndpoints(listed: readonly ListedEndpoint[], client: Client): Map<ListedEndpoint, Match> {
  const { program, symbols, diagnostics } = client;
  const unclaimed = new Set(program.endpoints);
  const matches = new Map<ListedEndpoint, Match>();
  const isSameModel = (theirs: ListedEndpoint, ours: Endpoint): boolean =>
    isNamedAs(theirs, symbols.model(ours.model), client);
  const isSameAddress = (theirs: ListedEndpoint, ours: Endpoint): boolean =>
    theirs.method === ours.method && routesFit(theirs.route, ours.route);
  const warnsOfRoutes = diagnostics.some(({ code }) =>
    ["convention-not-followed", "route-not-understood"].includes(code),
  );

  function pair(fits: (theirs: ListedEndpoint, ours: Endpoint) => boolean, hasSameRoute = true): void {
    for (const theirs of listed.filter((each) => !matches.has(each))) {
      const endpoint = [...unclaimed].find((ours) => fits(theirs, ours));
      if (!endpoint) continue;
      unclaimed.delete(endpoint);
      matches.set(theirs, { endpoint, hasSameRoute, model: symbols.model(endpoint.model) });
    }
  }

  // An action may take several models, so the surest pairs are made first.
  pair((theirs, ours) => isSameAddress(theirs, ours) && isSameModel(theirs, ours) && theirs.binding === ours.binding);
  pair((theirs, ours) => isSameAddress(theirs, ours) && isSameModel(theirs, ours));
  pair((theirs, ours) => isSameAddress(theirs, ours) && theirs.binding === ours.binding);
  pair(isSameAddress);
  const isRespelled = (theirs: ListedEndpoint, ours: Endpoint): boolean =>
    lettersOf(theirs.route).endsWith(lettersOf(ours.route));
  pair(
    (theirs, ours) => theirs.method === ours.method && isSameModel(theirs, ours) && isRespelled(theirs, ours),
    warnsOfRoutes,
  );
  pair((theirs, ours) => theirs.method === ours.method && isSameModel(theirs, ours), warnsOfRoutes);

  for (const theirs of listed.filter((each) => !matches.has(each))) {
    const named = program.models.filter((model) => model.variantOf === undefined && isNamedAs(theirs, model, client));
    matches.set(theirs, { hasSameRoute: false, model: named.length === 1 ? named[0] : undefined });
  }
  return matches;
}

/** The short and the qualified name of a listed model, as `--model` takes them. */
export function namesOf({ model }: ListedEndpoint): [name: string, qualifiedName: string] {
  const type = innermostType(model.type);
  return [withoutArguments(model.name), withoutArguments(type.kind === "object" ? type.name : model.name)];
}

/** The model with the plain exports, by whose name the config knows its variants. */
export function plainModelOf(model: Model, { symbols }: Client): Model {
  return model.variantOf === undefined ? model : symbols.model(model.variantOf);
}

/** The name that the server's own code has for a model, whatever it is exported as. */
export function declaredNameOf(model: Model, client: Client): string {
  return withoutArguments(plainModelOf(model, client).id);
}

function isNamedAs(listed: ListedEndpoint, model: Model, client: Client): boolean {
  const [name, qualifiedName] = namesOf(listed);
  const declared = declaredNameOf(model, client);
  if (name !== qualifiedName) return declared === qualifiedName;
  return declared.split(/[.#:/]/).at(-1) === name || plainModelOf(model, client).name === name;
}

function withoutArguments(typeName: string): string {
  return typeName.replace(/[`<[].*/, "").replaceAll("+", ".");
}

function routesFit(theirs: string, ours: string): boolean {
  if (!ours.includes(unknownPart)) return normalized(theirs) === normalized(ours);
  const parts = ours.split(unknownPart).map((part) => normalized(part).replace(/[^\w]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`).test(normalized(theirs));
}

function normalized(route: string): string {
  return route.toLowerCase().replace(/^\/+|\/+(?=\?|$)/g, "");
}

/** What is left of a route whichever prefix or hyphens a convention adds. */
function lettersOf(route: string): string {
  return route.toLowerCase().replace(/\{[^}]*\}|[^\p{L}\d]/gu, "");
}
