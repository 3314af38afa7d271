import type { Endpoint } from "../../../model/index.js";
import { isValidation } from "../metadata/registration.js";
import type { Reading } from "../reading.js";
import { dryRunPlanOf } from "./dry-run.js";
import type { Receiver } from "./receivers.js";
import { routesOf } from "./routes.js";

/** One for each of its routes, with the plain id of the model. */
export function endpointsOf(receiver: Receiver, reading: Reading): Endpoint[] {
  const { type, action, application, binding, prefix } = receiver;
  const routes = routesOf(action, application, reading.diagnostics);
  const method = action.route?.method ?? "";
  reportUnvalidated(receiver, routes.length > 0 ? `${method} ${routes[0]}` : action.name, reading);
  if (!binding) return [];
  const model = reading.registry.model(type).id;
  return routes.map((route) => ({
    method,
    route,
    model,
    binding,
    ...(prefix && { prefix }),
    action: action.name,
    source: action.source,
    dryRun: dryRunPlanOf(receiver, route, reading),
  }));
}

const noPipe = {
  cause: "no ValidationPipe was found for it",
  fix: "Call app.useGlobalPipes(new ValidationPipe()), or set validationPipe in the config if the server has a pipe that rulecast does not see.",
} as const;

function reportUnvalidated({ type, action, isValidated, erasure }: Receiver, endpoint: string, reading: Reading): void {
  const { metadata, registry, settings, diagnostics } = reading;
  if (isValidated || (settings.validationPipe && !erasure) || !metadata.all(type).some(isValidation)) return;
  diagnostics.report("rule-not-run", action.source, {
    model: registry.model(type).name,
    endpoint,
    ...(erasure ?? noPipe),
  });
}
