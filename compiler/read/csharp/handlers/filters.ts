/** Finds the filters of a handler, and watches what each does before the handler runs. */
import { cached } from "../../cached.js";
import type { RequestEvent } from "../../dotnet/application.js";
import type { Attribute, Method, TypeReference } from "../../dotnet/declarations.js";
import { attributeName, firstArgument } from "../../dotnet/names.js";
import { spell } from "../../dotnet/types/lineage.js";
import { readAttributes } from "../declare/attributes.js";
import { textOf } from "../fluent/library.js";
import { type Machine, sourceTypeOf } from "../interpret/activation.js";
import { callWith } from "../interpret/calls.js";
import { Interpreter } from "../interpret/index.js";
import { boundTo } from "../interpret/members.js";
import {
  type AbstractValue,
  constantIn,
  type ExternalCall,
  HeapObject,
  possibilitiesOf,
  typeIn,
  typeOfObject,
  unknownValue,
} from "../interpret/values.js";
import { effectsOf } from "../startup/effects.js";
import type { StartupRun } from "../startup/runner.js";
import { findMembers } from "../symbols/members.js";
import { lineageOf } from "../symbols/names.js";
import type { MemberSymbol, SourceType } from "../symbols/symbols.js";
import { namedType } from "../symbols/types.js";
import { parseHeader } from "../syntax/parse.js";
import { instanceOfAttribute } from "./attributes.js";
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

const filterMethodName = new RegExp(filterMethods.join("|"));

/** The `Order` of the filter by which `[ApiController]` answers an invalid request. */
const automaticCheckOrder = -2000;

export const automaticCheck: RequestEvent = { kind: "automaticCheck" };

export class Filters {
  readonly #run: StartupRun;
  readonly #host: TracingHost;
  readonly #generalRuns = new Map<HeapObject, Tracing>();
  readonly #byType = new Map<string, HeapObject>();
  readonly #byController = new Map<SourceType, readonly HeapObject[]>();
  #global: readonly HeapObject[] | undefined;

  constructor(run: StartupRun, host: TracingHost) {
    this.#run = run;
    this.#host = host;
  }

  /** `traceOwn` runs the controller's own filter methods, where what they do depends on the request. */
  ofAction(
    controller: TypeReference,
    action: Method,
    model: TypeReference,
    traceOwn?: (methods: readonly MemberSymbol[]) => RequestEvent[],
  ): RequestEvent[] {
    const type = sourceTypeOf(controller, this.#run.scope);
    const inherited = type ? cached(this.#byController, type, () => this.#ofController(controller, type)) : [];
    const filters = [...inherited, ...action.attributes.flatMap((each) => this.#inAttribute(each))];
    const eventsOf = (filter: HeapObject): readonly RequestEvent[] =>
      traceOwn && filter === this.#byType.get(spell(controller))
        ? traceOwn(this.#methodsOf(filter))
        : this.#eventsOf(filter, model);
    const isChecked = !filters.some((filter) => this.#removesAutomaticCheck(filter));
    return [
      ...filters.filter(runsFirst).flatMap(eventsOf),
      ...(isChecked ? [automaticCheck] : []),
      ...filters.filter((filter) => !runsFirst(filter)).flatMap(eventsOf),
    ];
  }

  /** For a call on a minimal API's route or group, such as `AddEndpointFilter`. */
  ofConvention(call: ExternalCall, model: TypeReference): readonly RequestEvent[] {
    if (call.name === "AddFluentValidationAutoValidation")
      return [{ kind: "validator", fromContainer: true, isCertain: true }];
    if (call.name === "WithParameterValidation")
      return [{ kind: "annotations", profile: "miniValidation", recurses: true }];
    if (!call.name.startsWith("AddEndpointFilter")) return [];
    return [
      ...this.#inCall(call).flatMap((filter) => this.#eventsOf(filter, model)),
      ...call.arguments.flatMap(({ value }) => this.ofLambda(value, model)),
    ];
  }

  ofLambda(lambda: AbstractValue, model: TypeReference): RequestEvent[] {
    return this.#watch(model, (machine) => {
      // A factory returns the filter.
      const result = callWith(lambda, [], machine);
      for (const filter of result ? possibilitiesOf(result) : []) callWith(filter, [], machine);
    }).events;
  }

  /** A controller or a page may be a filter itself. Conventions are among them, since they add and remove filters. */
  #ofController(controller: TypeReference, type: SourceType): HeapObject[] {
    this.#global ??= this.#globalFilters();
    const attributes = lineageOf(type).flatMap(attributesOf);
    const all = [
      ...this.#global,
      ...this.#ofType(controller),
      ...attributes.flatMap((each) => this.#inAttribute(each)),
    ];
    return all.filter((filter) => this.#methodsOf(filter).length > 0 || this.#removesAutomaticCheck(filter));
  }

  #globalFilters(): HeapObject[] {
    const { host, machine, scope } = this.#run;
    const conventions = [host.options("mvc"), host.options("razorPages")].map((each) => each.part("Conventions"));
    const lists = [
      ...conventions,
      host.options("mvc").part("Filters"),
      host.options("httpConfiguration").part("Filters"),
      host.options("globalFilters"),
      machine.staticsOf("GlobalFilters").part("Filters"),
      machine.staticsOf("GlobalConfiguration").part("Configuration").part("Filters"),
    ];
    const added = conventions
      .flatMap(({ items = [] }) => items)
      .flatMap((convention) => effectsOf(convention, ["Apply"], scope)?.calls ?? [])
      .filter(({ receiver }) => receiver.kind === "object" && receiver.origin.name === "Filters");
    return [...lists.flatMap(({ calls }) => calls), ...added].flatMap((call) => this.#inCall(call));
  }

  /** What a call is given: a filter, its type, or a `TypeFilterAttribute` around that. */
  #inCall({ typeArguments, arguments: given }: ExternalCall): HeapObject[] {
    const objects = given.flatMap(({ value }) => (value.kind === "object" ? value : []));
    const inner = objects.flatMap(({ origin }) => origin.creation ?? []);
    const types = [...given, ...inner].flatMap(({ value }) => typeIn(value) ?? []);
    return [...objects, ...[...typeArguments, ...types].flatMap((type) => this.#ofType(type))];
  }

  /** The attribute itself, the class that `[ServiceFilter]` or `[TypeFilter]` names, and those nested in the attribute. */
  #inAttribute(attribute: Attribute): HeapObject[] {
    const own = sourceTypeOf(attribute.type, this.#run.scope);
    const given = /^(?:Service|Type)Filter$/.test(attributeName(attribute)) ? firstArgument(attribute) : undefined;
    const named = given?.kind === "type" ? [given.type] : attribute.type.arguments;
    const nested = [...(own?.types.values() ?? [])].flat().map(({ fullName }) => namedType(fullName));
    const isPlugIn = own && [...filterMethods, "Apply"].some((name) => findMembers(own, name).length > 0);
    const instance = isPlugIn ? [instanceOfAttribute(attribute, this.#run.scope).made] : [];
    return [...instance, ...[...named, ...nested].flatMap((type) => this.#ofType(type))];
  }

  /** A filter that the container makes. */
  #ofType(type: TypeReference): HeapObject[] {
    if (!sourceTypeOf(type, this.#run.scope)) return [];
    return [cached(this.#byType, spell(type), () => new HeapObject({ name: "a filter", type, creation: [] }))];
  }

  #methodsOf(filter: HeapObject): MemberSymbol[] {
    const type = sourceTypeOf(typeOfObject(filter), this.#run.scope);
    // Nearly every controller shows by its text that it is no filter, and so need not be indexed.
    const mayBeFilter = type && lineageOf(type).some((layer) => filterMethodName.test(textOf(layer)));
    return mayBeFilter ? filterMethods.flatMap((name) => findMembers(type, name)) : [];
  }

  /** The filter's class is internal, so a convention finds it by its name, in a string. */
  #removesAutomaticCheck(convention: HeapObject): boolean {
    const { scope } = this.#run;
    const type = sourceTypeOf(typeOfObject(convention), scope);
    const namesFilter = type?.parts.some(({ outline, scope: { file } }) =>
      file.text.slice(outline.start, outline.end).includes("ModelStateInvalid"),
    );
    const changes = namesFilter ? effectsOf(convention, ["Apply"], scope)?.changes : undefined;
    return changes?.some((change) => change.startsWith("Filters.Remove")) ?? false;
  }

  /** A run that has not met its model holds for every model that it would not meet either. */
  #eventsOf(filter: HeapObject, model: TypeReference): readonly RequestEvent[] {
    const missesModel = ({ soughtTypes }: Tracing): boolean =>
      ![...soughtTypes.values()].some((type) => this.#host.isKindOf(model, type));
    const general = this.#generalRuns.get(filter);
    if (general && missesModel(general)) return general.events;
    const tracing = this.#watch(model, (machine) => {
      for (const method of this.#methodsOf(filter)) machine.invoke(boundTo(method, filter), []);
    });
    if (missesModel(tracing)) this.#generalRuns.set(filter, tracing);
    return tracing.events;
  }

  #watch(model: TypeReference, run: (machine: Machine) => void): Tracing {
    const tracing = new Tracing(unknownValue("model", model), model, true, this.#host);
    run(new Interpreter(tracing));
    return tracing;
  }
}

function runsFirst({ members }: HeapObject): boolean {
  const order = members.get("Order");
  const constant = constantIn(order);
  const isLeast = order?.kind === "object" && order.origin.name === "MinValue";
  return isLeast || (constant?.kind === "number" && Number(constant.text) < automaticCheckOrder);
}

function attributesOf({ parts }: SourceType): Attribute[] {
  return parts.flatMap(({ outline, scope }) => {
    const header = parseHeader(outline, scope).syntax;
    return header ? readAttributes(header, scope, [""]) : [];
  });
}
