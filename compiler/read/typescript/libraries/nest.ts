import { External, Instance, Native, ObjectValue, optionOf, type Value } from "../evaluate/values.js";
import { applyDecorator } from "../metadata/apply.js";
import { decoratorFactory, type Effect, LibraryFunction, type RequestPart } from "../metadata/registration.js";
import { words } from "../words.js";

const methods = words("Get Post Put Patch Delete Options Head Search Propfind Proppatch Mkcol Copy Move Lock Unlock");

function route(name: string, method: string): Native {
  return decoratorFactory(name, ([path]) => ({ kind: "route", method, path }));
}

function requestMapping([options]: readonly Value[]): Effect {
  const given = optionOf(options, "method");
  const method = (given instanceof External && given.path.at(-1)) || "GET";
  return { kind: "route", method: method === "ALL" ? "ANY" : method, path: optionOf(options, "path") };
}

function controller([options]: readonly Value[]): Effect {
  if (!(options instanceof ObjectValue)) return { kind: "controller", path: options, version: undefined };
  return { kind: "controller", path: options.get("path"), version: options.get("version") };
}

/** Its arguments are the name of a member, then pipes or an object that lists them. */
function parameter(name: string, part: RequestPart): Native {
  const pipesIn = (argument: Value): Value => {
    const isOptions = argument instanceof ObjectValue && !(argument instanceof Instance) && !argument.has("transform");
    return (isOptions ? argument.get("pipes") : argument) ?? [];
  };
  return decoratorFactory(name, (args) => {
    const key = typeof args[0] === "string" ? args[0] : undefined;
    return { kind: "parameter", part, key, pipes: args.flatMap(pipesIn) };
  });
}

function multipart(name: string): Native {
  return decoratorFactory(name, () => ({ kind: "multipart" }));
}

export const nestCommon: readonly Native[] = [
  new Native(
    "applyDecorators",
    (decorators) =>
      new LibraryFunction("applyDecorators", (args, evaluator) => {
        for (const decorator of decorators) applyDecorator(decorator, args, evaluator);
        return undefined;
      }),
  ),
  new Native("mixin", ([type]) => type),
  decoratorFactory("Controller", controller),
  decoratorFactory("RequestMapping", requestMapping),
  ...Array.from(methods, (name) => route(name, name.toUpperCase())),
  route("All", "ANY"),
  route("QueryMethod", "QUERY"),
  route("Sse", "GET"),
  decoratorFactory("Version", ([version]) => ({ kind: "version", version })),
  decoratorFactory("UsePipes", (pipes) => ({ kind: "pipes", pipes })),
  decoratorFactory("UseInterceptors", (interceptors) => ({ kind: "interceptors", interceptors })),
  parameter("Body", "body"),
  parameter("Query", "query"),
  parameter("Param", "param"),
  multipart("UploadedFile"),
  multipart("UploadedFiles"),
];

export const nestFormData: readonly Native[] = [multipart("FormDataRequest")];
