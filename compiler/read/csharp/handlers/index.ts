/** Runs handlers and their filters, to see who validates a model and what is done to it first. */
import { cached } from "../../cached.js";
import type { HandlerCode, RequestEvent } from "../../dotnet/application.js";
import type { Method, TypeReference } from "../../dotnet/declarations.js";
import { textOf } from "../fluent/library.js";
import type { HeirIndex } from "../heirs.js";
import { sourceTypeOf } from "../interpret/activation.js";
import { onNewObject } from "../interpret/calls.js";
import { bodyOf, parametersOf } from "../interpret/functions.js";
import { Interpreter } from "../interpret/index.js";
import { boundTo } from "../interpret/members.js";
import { ancestorsOf } from "../interpret/reflection.js";
import { type Callable, type ExternalCall, HeapObject, nameOfType } from "../interpret/values.js";
import type { StartupRun } from "../startup/runner.js";
import { findMembers, membersNamed } from "../symbols/members.js";
import { lineageOf } from "../symbols/names.js";
import type { MemberSymbol, SourceType } from "../symbols/symbols.js";
import { automaticCheck, Filters } from "./filters.js";
import { Mediator } from "./mediator.js";
import { mayBuildValidators, traceOwnFilter } from "./own-validators/index.js";
import type { KnownRequest } from "./own-validators/request.js";
import { ControllerTracing } from "./own-validators/tracing.js";
import { Tracing, type TracingHost } from "./tracing.js";
import { modelsUpdatedBy } from "./updates.js";

export class HandlerTracer implements TracingHost {
  readonly #run: StartupRun;
  readonly #heirs: HeirIndex;
  readonly #holds: (type: SourceType) => boolean;
  readonly #filters: Filters;
  readonly #mediator: Mediator;
  readonly #buildsValidators = new Map<SourceType, boolean>();

  /** `holds` tells the types of the application from those of others. */
  constructor(run: StartupRun, heirs: HeirIndex, holds: (type: SourceType) => boolean) {
    this.#run = run;
    this.#heirs = heirs;
    this.#holds = holds;
    this.#filters = new Filters(run, this);
    this.#mediator = new Mediator(run, heirs, holds);
  }

  ofAction(controller: TypeReference, action: Method): HandlerCode {
    const type = sourceTypeOf(controller, this.#run.scope);
    const layers = type ? lineageOf(type) : [];
    const isAction = ({ syntax, scope }: MemberSymbol): boolean =>
      scope.file.path === action.source.file &&
      scope.file.position(syntax.field("name") ?? syntax).line === action.source.line;
    const methodIn = (types: readonly SourceType[]): Callable | undefined => {
      const method = types.flatMap((layer) => membersNamed(layer, action.name)).find(isAction);
      return method && boundTo(method, new HeapObject({ name: "this", type: controller }));
    };
    const mayUpdate = ({ parts }: SourceType): boolean =>
      parts.some(({ scope }) => scope.file.skeleton.includes("UpdateModel"));
    const builds = type !== undefined && cached(this.#buildsValidators, type, () => mayBuildValidators(type));
    const builder = builds ? { controller, method: action, scope: this.#run.scope } : undefined;
    return {
      mayBuildValidators: builds,
      filters: (model, request) => {
        const traceOwn =
          builder && ((own: readonly MemberSymbol[]) => traceOwnFilter(own, builder, model, request, this));
        return this.#filters.ofAction(controller, action, model, traceOwn);
      },
      body: (model, { holder, addresses }) => {
        const method = methodIn(layers);
        const request = builds ? { addresses, action, arguments: new Map(), scope: this.#run.scope } : undefined;
        // What cannot be parsed is taken to do what nearly every action does.
        return method ? this.#trace(method, model, holder, request) : [{ kind: "checkModelState" }];
      },
      updatedModels: () => {
        const method = methodIn(layers.filter(mayUpdate));
        return method ? modelsUpdatedBy(method) : [];
      },
    };
  }

  ofMinimalApi(handler: Callable, conventions: readonly ExternalCall[]): HandlerCode {
    return {
      filters: (model) => [automaticCheck, ...conventions.flatMap((call) => this.#filters.ofConvention(call, model))],
      body: (model, { holder }) => this.#trace(handler, model, holder),
    };
  }

  ofFastEndpoint(type: SourceType, configuration: readonly ExternalCall[]): HandlerCode {
    const [chosen] = configuration.findLast(({ name }) => name === "Validator")?.typeArguments ?? [];
    const className = chosen?.kind === "named" ? chosen.name : undefined;
    const asksVerdict = lineageOf(type).some((layer) => /\bValidationFail|\bThrowIfAnyErrors\b/.test(textOf(layer)));
    const goesOn = configuration.some(({ name, isCertain }) => name === "DontThrowIfValidationFails" && isCertain);
    const isHeeded = !goesOn || asksVerdict;
    const validation: RequestEvent[] = isHeeded
      ? [{ kind: "validator", className, fromContainer: !className, isCertain: true }]
      : [];
    const modifier = this.#run.host.options("fastEndpoints").part("Binding").members.get("Modifier");
    const bindingOf = (model: TypeReference): RequestEvent[] => [
      ...(configuration.some(({ name }) => name === "RequestBinder") ? [{ kind: "assign", path: [] } as const] : []),
      ...(modifier ? this.#filters.ofLambda(modifier, model) : []),
    ];
    const traceOf = (names: readonly string[], model: TypeReference, path: readonly string[]): RequestEvent[] =>
      names
        .flatMap((name) => findMembers(type, name))
        .flatMap((method) => {
          const [request] = parametersOf(method);
          return this.#trace(onNewObject(method, type), model, [request?.name ?? "", ...path]);
        });
    return {
      filters: (model) => [
        automaticCheck,
        ...bindingOf(model),
        ...traceOf(["OnBeforeValidate", "OnBeforeValidateAsync"], model, []),
        ...validation,
      ],
      body: (model, { holder: [, ...path] }) => traceOf(["HandleAsync", "ExecuteAsync"], model, path),
    };
  }

  implementationsOf(name: string, declared: SourceType): MemberSymbol[] {
    const heirs = this.#heirs.concreteHeirsOf(declared).filter(this.#holds);
    return [...new Set(heirs.flatMap((heir) => findMembers(heir, name)))].filter(({ syntax }) => bodyOf(syntax));
  }

  mediatorStepsFor(request: TypeReference): MemberSymbol[] {
    return this.#mediator.stepsFor(nameOfType(request) ?? "");
  }

  isKindOf(type: TypeReference, ancestor: TypeReference): boolean {
    const own = sourceTypeOf(type, this.#run.scope);
    const wanted = sourceTypeOf(ancestor, this.#run.scope);
    return own !== undefined && wanted !== undefined && ancestorsOf(own).has(wanted);
  }

  /** `request` is given for the action of a controller that builds validators. */
  #trace(
    handler: Callable,
    modelType: TypeReference,
    [first = "", ...path]: readonly string[],
    request?: KnownRequest,
  ): RequestEvent[] {
    const isParameter = parametersOf(handler).some(({ name }) => name === first);
    const root = new HeapObject({ name: first, type: path.length === 0 ? modelType : undefined });
    const bound = path.reduce((owner, name) => owner.part(name), root);
    bound.origin.type = modelType;
    bound.origin.isBound = true;
    // A page without a bound property of a class is the model itself.
    const model = first === "" && handler.self ? handler.self : bound;
    const controller = handler.self;
    const tracing =
      request && controller
        ? new ControllerTracing({ controller, model, modelType, request, isFilter: false }, this)
        : new Tracing(model, modelType, false, this);
    const interpreter = new Interpreter(tracing);
    if (!isParameter) handler.self?.members.set(first, root);
    interpreter.invoke(handler, isParameter ? [{ name: first, value: root }] : []);
    return tracing.events;
  }
}
