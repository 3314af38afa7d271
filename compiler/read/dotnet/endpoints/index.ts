/** Finds the handlers of an application, and the models that they receive. */
import type { Endpoint } from "../../../model/index.js";
import { type Application, unknownSegment } from "../application.js";
import { rulesAmong } from "../attributes/classify.js";
import type { Context } from "../context.js";
import type { Declarations } from "../declarations.js";
import { actionsOf } from "./controllers.js";
import { pageHandlersOf } from "./pages.js";
import { prefixOf } from "./prefix.js";
import type { Handler, Receiver } from "./receiver.js";

export function handlersOf(application: Application, declarations: Declarations): Handler[] {
  const ofClasses = application.controllers.flatMap((type) => [
    ...actionsOf(type, application, declarations),
    ...pageHandlersOf(type, application, declarations),
  ]);
  const mapped = application.mappedHandlers.map(({ methods, route, routeName, ...handler }): Handler => {
    return { ...handler, application, addresses: methods.map((method) => ({ method, route, name: routeName })) };
  });
  return [...ofClasses, ...mapped];
}

export function endpointsOf(receiver: Receiver, context: Context): Endpoint[] {
  const {
    handler,
    model,
    bindings: [binding],
  } = receiver;
  const prefix = prefixOf(receiver, context);
  const { addresses, action, source } = handler;
  return addresses.map(({ method, route }) => {
    if (route.includes(unknownSegment)) context.diagnostics.report("route-unknown", source, { route });
    return { method, route, model: model.id, binding, ...(prefix && { prefix }), action, source };
  });
}

/** Rules on plain parameters belong to no model. The user is told so once. */
export function mentionParameterRules(handlers: readonly Handler[], context: Context): void {
  const inputs = handlers.filter(({ application, source }) => application.isInput(source));
  const attributes = new Set(
    inputs.flatMap(({ parameters }) => parameters.flatMap((parameter) => parameter.attributes)),
  );
  const rules = rulesAmong([...attributes], context).filter(({ kind }) => kind !== "foreign");
  const [first] = rules;
  if (first) context.diagnostics.report("parameter-rules", first.attribute.source, { count: rules.length });
}
