/** Chooses the endpoints to which a model's form sends. */
import { wordsOf } from "../../../compiler/emit/names.js";
import type { EmitContext } from "../../../compiler/emit/target.js";
import type { Endpoint, Model } from "../../../compiler/model/index.js";

export interface Destinations {
  /** Takes the form unless `update` does. Absent if no endpoint receives the model. */
  readonly main: Endpoint | undefined;
  /** Takes a form that was given a record. Absent unless there is also an endpoint that creates one. */
  readonly update: Endpoint | undefined;
  /** Those that receive the model too. */
  readonly others: readonly Endpoint[];
}

const creatingWords = new Set(["create", "add", "new", "insert", "register"]);
const updatingWords = new Set(["update", "edit", "change", "modify"]);

export function destinationsOf(model: Model, context: EmitContext): Destinations {
  const all = endpointsFor(model, context).toSorted((a, b) => rankOf(a) - rankOf(b));
  const create = all.find((endpoint) => sendsBody(endpoint) && !isUpdate(endpoint));
  const update = all.find((endpoint) => sendsBody(endpoint) && isUpdate(endpoint));
  const main = create ?? update ?? all[0];
  const others = all.filter(({ action }) => action !== main?.action && action !== update?.action);
  return { main, update: create && update, others };
}

/** A plain model stands for its variants too, and a derived one is taken where its base is. */
function endpointsFor(model: Model, { endpoints, program }: EmitContext): Endpoint[] {
  const takesModel = ({ id, variantOf, derived }: Model): boolean =>
    id === model.id || variantOf === model.id || derived?.includes(model.id) === true;
  const ids = new Set(program.models.filter(takesModel).map(({ id }) => id));
  return endpoints.filter((endpoint) => ids.has(endpoint.model) && !endpoint.dryRun?.takesList);
}

function sendsBody({ method, binding }: Endpoint): boolean {
  return binding !== "query" && ["POST", "PUT", "PATCH", "ANY"].includes(method);
}

/** MVC and Razor Pages post both, and tell them apart only by name or by the record's id in the route. */
function isUpdate(endpoint: Endpoint): boolean {
  if (endpoint.method === "PUT" || endpoint.method === "PATCH") return true;
  if (isNamed(endpoint, creatingWords)) return false;
  return isNamed(endpoint, updatingWords) || /\/(?:\{id(?::[^?/]*)?\}|:id)$/i.test(endpoint.route);
}

/** The name of a controller says nothing of one action. A page's is in its route. */
function isNamed({ action, route }: Endpoint, words: ReadonlySet<string>): boolean {
  const lastSegment = route.split("/").findLast((segment) => /^\w/.test(segment)) ?? "";
  const names = `${action.split(".").at(-1)} ${lastSegment}`;
  return wordsOf(names).some((word) => words.has(word.toLowerCase()));
}

/** `POST /orders` goes before `POST /orders/preview`, and `PUT` before `PATCH`. */
function rankOf(endpoint: Endpoint): number {
  const isNamedForSaving = isNamed(endpoint, creatingWords) || isNamed(endpoint, updatingWords);
  const isLast = endpoint.method === "PATCH" || endpoint.method === "ANY";
  return endpoint.route.split("/").length * 4 + (isLast ? 2 : 0) + (isNamedForSaving ? 0 : 1);
}
