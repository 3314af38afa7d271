import type { Diagnostics } from "../../../diagnostics/index.js";
import type { MappedHandler } from "../../dotnet/application.js";
import type { Parameter } from "../../dotnet/declarations.js";
import { readParameter } from "../declare/callables.js";
import type { HandlerTracer } from "../handlers/index.js";
import { filledIn } from "../interpret/activation.js";
import { parametersOf } from "../interpret/functions.js";
import type { Callable } from "../interpret/values.js";
import type { StartupHost } from "./host.js";
import { conventionsOf, type MappedRoute } from "./route-table.js";

export function minimalHandlersOf(host: StartupHost, tracer: HandlerTracer, diagnostics: Diagnostics): MappedHandler[] {
  // Its generator sees only the routes that are mapped in the project which calls it.
  const validating = new Set(host.callsOf("AddValidation").map(({ scope }) => scope.compilation));
  return host.routes.mapped.flatMap((mapped) => {
    const { handler, methods, route, call } = mapped;
    if (!handler) {
      if (methods.some((method) => method !== "GET"))
        diagnostics.report("handler-not-followed", call.source, { route });
      return [];
    }
    const conventions = conventionsOf(mapped);
    const isDisabled = conventions.some(({ name }) => name === "DisableValidation");
    const isElsewhere = !validating.has(call.scope.compilation);
    const isGeneric = parametersOf(handler).some((each) => handler.typeArguments?.has(each.field("type")?.text ?? ""));
    return {
      host: "minimal",
      methods,
      route,
      routeName: routeNameOf(mapped),
      action: actionOf(mapped, handler),
      parameters: typedParametersOf(handler),
      source: call.source,
      code: tracer.ofMinimalApi(handler, conventions),
      unvalidatedBy:
        (isDisabled && "disabled") || (isGeneric && "generic") || (isElsewhere ? "otherAssembly" : undefined),
    };
  });
}

function typedParametersOf({ syntax, scope, typeArguments = new Map() }: Callable): Parameter[] {
  const parameters = parametersOf({ syntax }).filter((parameter) => parameter.field("type"));
  return parameters.map((node) => {
    const parameter = readParameter(node, scope);
    return { ...parameter, type: filledIn(parameter.type, typeArguments) };
  });
}

/** A lambda has the name that `WithName` gives it, or else goes by its method and route. */
function actionOf(mapped: MappedRoute, { syntax, scope }: Callable): string {
  const owner = scope.container?.kind === "source" ? `${scope.container.name}.` : "";
  if (syntax.name) return owner + syntax.name;
  return routeNameOf(mapped) ?? `${mapped.methods.join()} ${mapped.route}`;
}

function routeNameOf({ conventions }: MappedRoute): string | undefined {
  const given = conventions.find(({ name }) => name === "WithName")?.arguments[0]?.value;
  return given?.kind === "constant" && given.constant.kind === "string" ? given.constant.value : undefined;
}
