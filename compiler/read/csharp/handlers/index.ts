/** Runs handlers and their filters, to see who validates a model and what is done to it first. */
import { cached } from "../../cached.js";
import type { HandlerCode, RequestEvent } from "../../dotnet/application.js";
import type { Attribute, Method, TypeReference } from "../../dotnet/declarations.js";
import { attributeName, firstArgument } from "../../dotnet/names.js";
import { spell } from "../../dotnet/types/lineage.js";
import { readAttributes } from "../declare/attributes.js";
import { type HeirIndex, isConcrete } from "../heirs.js";
import { type Machine, sourceTypeOf } from "../interpret/activation.js";
import { callWith, onNewObject } from "../interpret/calls.js";
import { bodyOf, parametersOf } from "../interpret/functions.js";
import { Interpreter } from "../interpret/index.js";
import { boundTo } from "../interpret/members.js";
import {
  type AbstractValue,
  type Callable,
  type ExternalCall,
  HeapObject,
  nameOfType,
  possibilitiesOf,
  typeIn,
  unknownValue,
} from "../interpret/values.js";
import { effectsOf } from "../startup/effects.js";
import type { StartupRun } from "../startup/runner.js";
import { findMembers, membersNamed } from "../symbols/members.js";
import { lineageOf } from "../symbols/names.js";
import type { MemberSymbol, SourceType } from "../symbols/symbols.js";
import { namedType } from "../symbols/types.js";
import { parseHeader } from "../syntax/parse.js";
import { Tracing, type TracingHost } from "./tracing.js";

/** The methods of filters that run before the handler. */
const filterMethods = [
  "OnActionExecuting",
  "OnActionExecutingAsync",
  "OnActionExecutionAsync",
  "OnPageHandlerExecuting",
  "OnPageHandlerExecutionAsync",
  "InvokeAsync",
];

const automaticValidator: RequestEvent = { kind: "validator", fromContainer: true, isCertain: true };

export class HandlerTracer implements TracingHost {
  readonly #run: StartupRun;
  readonly #heirs: HeirIndex;
  readonly #holds: (type: SourceType) => boolean;
  readonly #filterEvents = new Map<string, readonly RequestEvent[]>();
  readonly #controllerFilters = new Map<SourceType, readonly TypeReference[]>();
  #global: readonly TypeReference[] | undefined;
  #behaviours: readonly SourceType[] | undefined;

  /** `holds` tells the types of the application from those of others. */
  constructor(run: StartupRun, heirs: HeirIndex, holds: (type: SourceType) => boolean) {
    this.#run = run;
    this.#heirs = heirs;
    this.#holds = holds;
  }

  ofAction(controller: TypeReference, action: Method): HandlerCode {
    const type = sourceTypeOf(controller, this.#run.scope);
    const layers = type ? lineageOf(type) : [];
    return {
      filters: (model) => {
        const ofController = type
          ? cached(this.#controllerFilters, type, () => this.#filtersOf(controller, layers))
          : [];
        const filters = [...ofController, ...action.attributes.flatMap((each) => this.#filtersIn(each))];
        return filters.flatMap((filter) => this.#eventsOfFilter(filter, model));
      },
      body: (model, holder) => {
        const isAction = ({ syntax, scope }: MemberSymbol): boolean =>
          scope.file.path === action.source.file &&
          scope.file.position(syntax.field("name") ?? syntax).line === action.source.line;
        const method = layers.flatMap((layer) => membersNamed(layer, action.name)).find(isAction);
        // What cannot be parsed is taken to do what nearly every action does.
        if (!method) return [{ kind: "checkModelState" }];
        return this.#trace(boundTo(method, new HeapObject({ name: "this", type: controller })), model, holder);
      },
    };
  }

  ofMinimalApi(handler: Callable, conventions: readonly ExternalCall[]): HandlerCode {
    return {
      filters: (model) => conventions.flatMap((call) => this.#eventsOfConvention(call, model)),
      body: (model, holder) => this.#trace(handler, model, holder),
    };
  }

  ofFastEndpoint(type: SourceType, configuration: readonly ExternalCall[]): HandlerCode {
    const [chosen] = configuration.findLast(({ name }) => name === "Validator")?.typeArguments ?? [];
    const validation: RequestEvent = {
      kind: "validator",
      className: chosen?.kind === "named" ? chosen.name : undefined,
      fromContainer: false,
      isCertain: true,
    };
    const traceOf = (names: readonly string[], model: TypeReference, path: readonly string[]): RequestEvent[] =>
      names
        .flatMap((name) => findMembers(type, name))
        .flatMap((method) => {
          const [request] = parametersOf(method);
          return this.#trace(onNewObject(method, type), model, [request?.name ?? "", ...path]);
        });
    return {
      filters: (model) => [...traceOf(["OnBeforeValidate", "OnBeforeValidateAsync"], model, []), validation],
      body: (model, [, ...path]) => traceOf(["HandleAsync", "ExecuteAsync"], model, path),
    };
  }

  implementationsOf(name: string, declared: SourceType): MemberSymbol[] {
    const heirs = this.#heirs.concreteHeirsOf(declared).filter(this.#holds);
    return [...new Set(heirs.flatMap((heir) => findMembers(heir, name)))].filter(({ syntax }) => bodyOf(syntax));
  }

  send({ model, modelType }: Tracing, machine: Machine): void {
    this.#behaviours ??= this.#registeredBehaviours();
    const isHandler = (type: SourceType): boolean => isConcrete(type) && this.#holds(type);
    const handlers = this.#heirs.mentioning(nameOfType(modelType) ?? "").filter(isHandler);
    const takesModel = ({ syntax }: MemberSymbol): boolean =>
      parametersOf({ syntax })[0]?.field("type")?.name === nameOfType(modelType);
    const steps = [
      ...this.#behaviours.flatMap((type) => ["Process", "Handle"].flatMap((name) => findMembers(type, name))),
      ...handlers.flatMap((type) => findMembers(type, "Handle").filter(takesModel)),
    ];
    for (const method of steps) machine.invoke(onNewObject(method), [{ value: model }]);
  }

  /** A container may be set up in code that is no start-up code to us, so any mention outside the class counts. */
  #registeredBehaviours(): SourceType[] {
    const bases = /^(?:IPipelineBehavior|IRequestPreProcessor|MessagePreProcessor)$/;
    const candidates = this.#heirs
      .below((name) => bases.test(name))
      .filter((type) => isConcrete(type) && this.#holds(type));
    const types = [...this.#run.scope.compilation.symbols.sourceTypes.values()].filter(this.#holds);
    const files = new Set([
      ...this.#run.host.calls.map(({ scope }) => scope.file),
      ...types.flatMap(({ parts }) => parts.map(({ scope }) => scope.file)),
    ]);
    return candidates.filter(({ name }) => {
      const mention = new RegExp(String.raw`(?:typeof\s*\(|[<,])\s*(?:[\w.]+\.)?${name}\b`);
      return [...files].some(({ skeleton }) => skeleton.includes(name) && mention.test(skeleton));
    });
  }

  #trace(handler: Callable, modelType: TypeReference, [first = "", ...path]: readonly string[]): RequestEvent[] {
    const isParameter = parametersOf(handler).some(({ name }) => name === first);
    const root = new HeapObject({ name: first, type: path.length === 0 ? modelType : undefined });
    const bound = path.reduce((owner, name) => owner.part(name), root);
    bound.origin.type = modelType;
    // A page without a bound property of a class is the model itself.
    const model = first === "" && handler.self ? handler.self : bound;
    const tracing = new Tracing(model, modelType, false, this);
    const interpreter = new Interpreter(tracing);
    if (!isParameter) handler.self?.members.set(first, root);
    interpreter.invoke(handler, isParameter ? [{ name: first, value: root }] : []);
    return tracing.events;
  }

  /** A controller or a page may be a filter itself. */
  #filtersOf(controller: TypeReference, layers: readonly SourceType[]): TypeReference[] {
    this.#global ??= this.#globalFilters();
    const filters = [
      ...this.#global,
      controller,
      ...layers.flatMap(attributesOf).flatMap((each) => this.#filtersIn(each)),
    ];
    return filters.filter((filter) => this.#methodsOfFilter(filter).length > 0);
  }

  #methodsOfFilter(filter: TypeReference): MemberSymbol[] {
    const type = sourceTypeOf(filter, this.#run.scope);
    return type ? filterMethods.flatMap((name) => findMembers(type, name)) : [];
  }

  #globalFilters(): TypeReference[] {
    const { host, machine } = this.#run;
    const lists = [
      host.options("mvc").part("Filters"),
      host.options("razorPages").part("Conventions"),
      host.options("httpConfiguration").part("Filters"),
      host.options("globalFilters"),
      machine.staticsOf("GlobalFilters").part("Filters"),
      machine.staticsOf("GlobalConfiguration").part("Configuration").part("Filters"),
    ];
    const conventions = [host.options("mvc"), host.options("razorPages")].flatMap(
      (each) => each.part("Conventions").items ?? [],
    );
    const byConventions = conventions.flatMap(
      (convention) => effectsOf(convention, ["Apply"], this.#run.scope)?.calls ?? [],
    );
    const added = byConventions.filter(
      ({ receiver }) => receiver.kind === "object" && receiver.origin.name === "Filters",
    );
    return [...lists.flatMap(({ calls }) => calls), ...added].flatMap(filterTypesIn);
  }

  /** The attribute itself, the class that `[ServiceFilter]` or `[TypeFilter]` names, and those nested in the attribute. */
  #filtersIn(attribute: Attribute): TypeReference[] {
    const given = /^(?:Service|Type)Filter$/.test(attributeName(attribute)) ? firstArgument(attribute) : undefined;
    const nested = [...(sourceTypeOf(attribute.type, this.#run.scope)?.types.values() ?? [])].flat();
    const named = given?.kind === "type" ? [given.type] : attribute.type.arguments;
    return [attribute.type, ...named, ...nested.map(({ fullName }) => namedType(fullName))];
  }

  #eventsOfConvention(call: ExternalCall, model: TypeReference): readonly RequestEvent[] {
    if (call.name === "AddFluentValidationAutoValidation") return [automaticValidator];
    if (call.name === "WithParameterValidation")
      return [{ kind: "annotations", profile: "miniValidation", recurses: true }];
    if (!call.name.startsWith("AddEndpointFilter")) return [];
    const lambdas = call.arguments.flatMap(({ value }) => {
      return this.#watchFilter(model, (machine) => {
        // A factory returns the filter.
        const result = callWith(value, [], machine);
        for (const filter of result ? possibilitiesOf(result) : []) callWith(filter, [], machine);
      });
    });
    return [...filterTypesIn(call).flatMap((filter) => this.#eventsOfFilter(filter, model)), ...lambdas];
  }

  #eventsOfFilter(filter: TypeReference, model: TypeReference): readonly RequestEvent[] {
    const methods = this.#methodsOfFilter(filter);
    if (methods.length === 0) return [];
    return cached(this.#filterEvents, `${spell(filter)} ${spell(model)}`, () =>
      this.#watchFilter(model, (machine) => {
        const instance = new HeapObject({ name: "a filter", type: filter, creation: [] });
        for (const method of methods) machine.invoke(boundTo(method, instance), []);
      }),
    );
  }

  #watchFilter(model: TypeReference, run: (machine: Machine) => void): RequestEvent[] {
    const tracing = new Tracing(unknownValue("model", model), model, true, this);
    run(new Interpreter(tracing));
    return tracing.events;
  }
}

function filterTypesIn({ typeArguments, arguments: given }: ExternalCall): TypeReference[] {
  const typeOf = (value: AbstractValue): TypeReference[] => {
    const origin = value.kind === "object" ? value.origin : undefined;
    const inner = origin?.creation?.flatMap((argument) => typeIn(argument.value) ?? []) ?? [];
    return [typeIn(value) ?? origin?.type ?? [], inner].flat();
  };
  return [...typeArguments, ...given.flatMap(({ value }) => typeOf(value))];
}

function attributesOf({ parts }: SourceType): Attribute[] {
  return parts.flatMap(({ outline, scope }) => {
    const header = parseHeader(outline, scope).syntax;
    return header ? readAttributes(header, scope, [""]) : [];
  });
}
