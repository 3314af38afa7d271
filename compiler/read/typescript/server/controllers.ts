/** The actions of a controller, its inherited ones included, and the parameters that take a part of the request. */
import { ts } from "ts-morph";
import type { SourcePosition } from "../../../model/index.js";
import { DeclaredClass } from "../evaluate/classes.js";
import { External, type Value } from "../evaluate/values.js";
import { registrationsOn } from "../metadata/apply.js";
import { lineageOf } from "../metadata/metadata.js";
import { type OfKind, ofKind, type Registration } from "../metadata/registration.js";
import type { Placed } from "../pipes/recognise.js";
import { decoratorsOf, parametersOf, positionOf } from "../project/syntax.js";
import type { Reading } from "../reading.js";
import { words } from "../words.js";

export interface Action {
  /** Such as `OrdersController.create`. */
  readonly name: string;
  readonly source: SourcePosition;
  readonly controller: DeclaredClass;
  /** The class in which the method is written. */
  readonly owner: DeclaredClass;
  readonly method: ts.MethodDeclaration;
  /** The `@Controller` of its class, and its own `@Post` or the like. */
  readonly mounting: OfKind<"controller"> | undefined;
  readonly route: OfKind<"route"> | undefined;
  readonly version: Value;
  readonly isMultipart: boolean;
  readonly parameters: readonly Parameter[];
}

export interface Parameter {
  readonly node: ts.ParameterDeclaration;
  readonly index: number;
  readonly part: OfKind<"parameter">["part"];
  /** The member of that part that it takes, as in `@Body("user")`. */
  readonly key: string | undefined;
  /** Those of the controller, of the method, and its own, in the order in which they run. */
  readonly pipes: readonly Placed[];
}

/** Those of @nestjs/platform-express, whose names the packages for Fastify have too. */
const multipartInterceptors = words(
  "AnyFilesInterceptor FileFieldsInterceptor FileInterceptor FilesInterceptor NoFilesInterceptor",
);

const primitiveTypes = new Set([
  ts.SyntaxKind.StringKeyword,
  ts.SyntaxKind.NumberKeyword,
  ts.SyntaxKind.BooleanKeyword,
]);

export function actionsOf(controller: DeclaredClass, reading: Reading): Action[] {
  const methods = new Map<string, { owner: DeclaredClass; method: ts.MethodDeclaration }>();
  for (const owner of lineageOf(controller)
    .filter((each) => each instanceof DeclaredClass)
    .toReversed()) {
    for (const method of owner.node.members.filter(ts.isMethodDeclaration)) {
      const name = owner.keyOf(method);
      // Nest keeps a route on the function, so a method that overrides another has only its own.
      if (name !== undefined && method.body) methods.set(name, { owner, method });
    }
  }
  return [...methods].flatMap(([name, { owner, method }]) => actionOf(controller, name, owner, method, reading) ?? []);
}

function actionOf(
  controller: DeclaredClass,
  name: string,
  owner: DeclaredClass,
  method: ts.MethodDeclaration,
  { metadata }: Reading,
): Action | undefined {
  const on = (node: ts.Node): Registration[] => registrationsOn(node, owner.name, name, owner.scope);
  const mayTakeModel = (node: ts.ParameterDeclaration): boolean =>
    decoratorsOf(node).length > 0 && !(node.type && primitiveTypes.has(node.type.kind));
  const decorated = parametersOf(method).map((node) => ({ node, registrations: mayTakeModel(node) ? on(node) : [] }));
  const onParameters = decorated.flatMap(({ registrations }) => registrations);
  const takesAnyMethod = (): boolean =>
    /all|query/i.test(
      decoratorsOf(method)
        .map((each) => each.getText())
        .join(),
    ) && isForAnyMethod(ofKind(on(method), "route").at(-1));
  if (ofKind(onParameters, "parameter").length === 0 && !takesAnyMethod()) return undefined;

  const onClass = metadata.all(controller).filter(({ property }) => property === undefined);
  const onMethod = on(method);
  const all = [...onClass, ...onMethod, ...onParameters];
  const interceptors = ofKind(all, "interceptors").flatMap(({ interceptors }) => interceptors);
  return {
    name: `${controller.name}.${name}`,
    source: positionOf(method.name),
    controller,
    owner,
    method,
    mounting: ofKind(onClass, "controller").at(-1),
    route: ofKind(onMethod, "route").at(-1),
    version: ofKind(onMethod, "version").at(-1)?.version,
    isMultipart: ofKind(all, "multipart").length > 0 || interceptors.some(readsMultipart),
    parameters: decorated.flatMap(({ node, registrations }, index) => {
      const [own] = ofKind(registrations, "parameter");
      if (!own) return [];
      const pipes = [...ofKind(all, "pipes"), own].flatMap(({ pipes, written }) =>
        pipes.map((pipe) => ({ pipe, source: written.source })),
      );
      return { node, index, part: own.part, key: own.key, pipes };
    }),
  };
}

/** Whether it would take a request with the method of a dry run. */
export function isForAnyMethod(route: Action["route"]): boolean {
  return route?.method === "ANY" || route?.method === "QUERY";
}

function readsMultipart(interceptor: Value): boolean {
  return interceptor instanceof External && multipartInterceptors.has(interceptor.path.join("."));
}
