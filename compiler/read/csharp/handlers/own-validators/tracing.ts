/** Watches a controller that keeps validators in its own members, to see which of them run for one endpoint. */
import type { ValidatorRun } from "../../../dotnet/application.js";
import type { TypeReference } from "../../../dotnet/declarations.js";
import { scalars } from "../../../dotnet/types/scalars.js";
import { type Machine, sourceTypeOf } from "../../interpret/activation.js";
import {
  type AbstractValue,
  type Assignment,
  type CallArgument,
  type ExternalCall,
  type HeapObject,
  nameOfType,
  possibilitiesOf,
  typeOfObject,
} from "../../interpret/values.js";
import { Tracing, type TracingHost } from "../tracing.js";
import { callsValidator, validatorRunOf } from "../validator-calls.js";
import { listCall, type TypeTest } from "./lists.js";
import { type KnownRequest, requestCall, requestMember } from "./request.js";

export interface ControllerRun {
  readonly controller: HeapObject;
  readonly model: HeapObject;
  readonly modelType: TypeReference;
  readonly request: KnownRequest;
  /** Whether the code is the controller's filter, and not its action. */
  readonly isFilter: boolean;
}

/** The results with which an action turns a request down, or shows its form again. */
const rejection =
  /^(?:BadRequest|ValidationProblem|Problem|UnprocessableEntity|NotFound|Conflict|Unauthorized|Forbid|View|Page)$/;

/** A filter is followed into all that it calls, as far as this. */
const deepestCall = 6;

export class ControllerTracing extends Tracing {
  readonly #run: ControllerRun;
  readonly #host: TracingHost;
  /** Whether the last thing that the code did was to turn the request down. */
  #hasRejected = false;
  #hasReadResult = false;
  /** Whether a failure so far keeps the next validator from running. One in a filter keeps the action from running. */
  #stops = true;

  constructor(run: ControllerRun, host: TracingHost) {
    super(run.model, run.modelType, false, host);
    this.#run = run;
    this.#host = host;
  }

  override follows(receiver: AbstractValue | undefined, given: readonly CallArgument[], machine: Machine): boolean {
    return this.#run.isFilter ? machine.callDepth <= deepestCall : super.follows(receiver, given, machine);
  }

  override read(target: HeapObject, name: string): void {
    super.read(target, name);
    if (name === "IsValid" || name === "Errors") this.#hasReadResult = true;
    if (name === "ActionArguments") this.#fill(target.part(name));
    const known = requestMember(target, name, this.#run.request);
    if (known) target.members.set(name, known);
  }

  override assigned(target: HeapObject, assignment: Assignment): void {
    super.assigned(target, assignment);
    this.#hasRejected = assignment.name === "Result";
  }

  override enterBranch(callDepth: number): (endsRun: boolean) => void {
    const onEnd = super.enterBranch(callDepth);
    this.#hasRejected = false;
    return (endsRun) => {
      onEnd(endsRun);
      this.#stops ||= endsRun && this.#hasReadResult;
      this.#hasRejected = false;
    };
  }

  hasRejected(): boolean {
    return this.#hasRejected;
  }

  tellsApart(value: AbstractValue): boolean {
    return possibilitiesOf(value).some((each) => this.#memberWith(each) !== undefined);
  }

  readonly isOfType: TypeTest = (value, tested) => {
    const type = typeOfObject(value);
    if (value.kind !== "object" || !type || !(value.origin.isBound || value.origin.creation)) return undefined;
    const { scope } = this.#run.request;
    const [item] = value.items ?? [];
    const [testedItem] = tested.kind !== "array" && tested.kind !== "parameter" ? tested.arguments : [];
    if (item && testedItem && nameOfType(tested) === "IEnumerable") return this.isOfType(item, testedItem);
    if (!sourceTypeOf(tested, scope)) return undefined;
    if (item || (type.kind === "named" && scalars.has(type.name))) return false;
    if (this.#host.isKindOf(type, tested)) return true;
    return sourceTypeOf(type, scope) && !this.#host.isKindOf(tested, type) ? false : undefined;
  };

  override external(call: ExternalCall, machine: Machine): AbstractValue | undefined {
    const known = requestCall(call, this.#run.request, this.isOfType) ?? listCall(call, this.isOfType, machine);
    if (known) return known;
    const start = this.events.length;
    const result = super.external(call, machine);
    const seen = this.events.slice(start).find((event) => event.kind === "validator");
    if (callsValidator(call, () => true)) this.#onValidate(call, seen, machine);
    this.#hasRejected = rejection.test(call.name);
    return result;
  }

  /** `seen` is set if it is the model that is validated. An object that is not known may be the model. */
  #onValidate(call: ExternalCall, seen: ValidatorRun | undefined, machine: Machine): void {
    const { isFilter } = this.#run;
    const run = seen ?? { ...validatorRunOf(call, undefined, machine), isCertain: false };
    const receivers = possibilitiesOf(call.receiver);
    if (seen) this.events.splice(this.events.indexOf(seen), 1);
    for (const receiver of receivers.filter((each) => seen || (isFilter && this.#mayBeForModel(each)))) {
      const name = this.#memberWith(receiver);
      const member = name === undefined ? undefined : { name, waits: this.#stops };
      this.events.push({ ...run, member, isCertain: run.isCertain && receivers.length === 1 });
    }
    this.#stops = call.name.includes("AndThrow");
    this.#hasReadResult = false;
  }

  #mayBeForModel(validator: AbstractValue): boolean {
    const type = typeOfObject(validator);
    const [validated] = type && "arguments" in type ? type.arguments : [];
    return validated?.kind !== "named" || this.#host.isKindOf(this.#run.modelType, validated);
  }

  #memberWith(value: AbstractValue): string | undefined {
    return [...this.#run.controller.members].find(([, held]) => held === value && held.kind === "object")?.[0];
  }

  #fill(actionArguments: HeapObject): void {
    for (const [name, value] of this.#run.request.arguments) actionArguments.members.set(`[${name}]`, value);
  }
}
