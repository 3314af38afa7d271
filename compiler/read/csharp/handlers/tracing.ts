/** Watches what code does with one bound model, and with `ModelState`. */

import type { RequestEvent } from "../../dotnet/application.js";
import type { TypeReference } from "../../dotnet/declarations.js";
import { spell } from "../../dotnet/types/lineage.js";
import { scalars } from "../../dotnet/types/scalars.js";
import { changingMethods } from "../changes/methods.js";
import type { Machine, Observer } from "../interpret/activation.js";
import { onNewObject } from "../interpret/calls.js";
import {
  type AbstractValue,
  type Assignment,
  argumentAt,
  type CallArgument,
  type ExternalCall,
  flagIn,
  HeapObject,
  nameOfType,
  textIn,
} from "../interpret/values.js";
import type { MemberSymbol, SourceType } from "../symbols/symbols.js";
import { namedType } from "../symbols/types.js";
import { comesFromModelState, isModelState, keyOfEntry, pathOfKey } from "./model-state.js";
import { updatesModel } from "./updates.js";
import { callsValidator, validatorRunOf } from "./validator-calls.js";

export interface TracingHost {
  implementationsOf(name: string, declared: SourceType): readonly MemberSymbol[];
  /** What a mediator runs for a request. */
  mediatorStepsFor(request: TypeReference): readonly MemberSymbol[];
  /** Whether both are types of the project's, and the first is the second or inherits from it. */
  isKindOf(type: TypeReference, ancestor: TypeReference): boolean;
}

/** Validation lies close to the handler: in a helper, a service, or a behaviour and its base. Below that is other work. */
const deepestCall = 4;

const forgetting = new Set(["Clear", "Remove", "ClearValidationState", "MarkFieldSkipped", "MarkFieldValid"]);
const validationContext = namedType("FluentValidation.ValidationContext");

export class Tracing implements Observer {
  readonly events: RequestEvent[] = [];
  /** The types by which a filter has looked for the model. Nothing else in its run depends on the model. */
  readonly soughtTypes = new Map<string, TypeReference>();
  readonly #model: HeapObject;
  readonly #modelType: TypeReference;
  /** A filter gets the model out of a list of arguments, so there any object may be it. */
  readonly #isFilter: boolean;
  readonly #host: TracingHost;
  /** What `ModelState.TryGetValue` has given, with its key. */
  readonly #entries = new Map<AbstractValue, string[]>();
  /** Whether the next branch is decided by a verdict, as in `if (ModelState.IsValid)`. */
  #followsVerdict = false;
  #branchDepth = 0;

  constructor(model: HeapObject, modelType: TypeReference, isFilter: boolean, host: TracingHost) {
    this.#model = model;
    this.#modelType = modelType;
    this.#isFilter = isFilter;
    this.#host = host;
  }

  follows(receiver: AbstractValue | undefined, given: readonly CallArgument[], { callDepth }: Machine): boolean {
    if (callDepth > deepestCall) return false;
    const values = [receiver, ...given.map(({ value }) => value)];
    const matters = (value: AbstractValue | undefined): boolean =>
      value?.kind === "object" && (this.#holdsModel(value) || isModelState(value) || value.origin.name === "this");
    return this.#isFilter || values.some(matters);
  }

  implementations(name: string, declared: SourceType | undefined): readonly MemberSymbol[] {
    return declared ? this.#host.implementationsOf(name, declared) : [];
  }

  assigned(target: HeapObject, { name, value }: Assignment): void {
    const path = this.#pathTo(target);
    if (path) this.events.push({ kind: "assign", path: [...path, name], from: this.#nameOf(value) });
    if (name === "ValidationState") this.#forget(target);
  }

  read(target: HeapObject, name: string): void {
    const asksVerdict = name === "IsValid" || name === "ErrorCount" || name === "ValidationState";
    if (asksVerdict) this.#followsVerdict = true;
    if (asksVerdict && isModelState(target)) this.events.push({ kind: "checkModelState" });
  }

  /** What a branch does to the model just before it ends the request comes too late for the rules after it. */
  enterBranch(callDepth: number): (endsRun: boolean) => void {
    const start = this.events.length;
    // Conditions in filters and behaviours only look for the model and its validators.
    const isOwnCondition = callDepth === 1 && !this.#isFilter && !this.#followsVerdict;
    this.#branchDepth++;
    return (endsRun) => {
      this.#branchDepth--;
      if (isOwnCondition) this.events.push(...this.events.splice(start).map(asConditional));
      this.#followsVerdict = false;
      const isChange = ({ kind }: RequestEvent): boolean => kind === "assign" || kind === "forget";
      if (endsRun) this.events.length = Math.max(start, this.events.findLastIndex((event) => !isChange(event)) + 1);
    };
  }

  external(call: ExternalCall, machine: Machine): AbstractValue | undefined {
    const { name, receiver, arguments: given } = call;
    const target = receiver.kind === "object" ? receiver : undefined;
    const first = argumentAt(given, 0);
    if (name === "CreateWithOptions") return new HeapObject({ name, type: validationContext, creation: given });
    if (name === "Map" || name === "Adapt") return this.#mapped(call);
    if (target && isModelState(target)) this.#onModelState(call);
    else if (target && changingMethods.has(name)) this.#onCollection(target);
    else if (target && name === "Any" && comesFromModelState(target)) this.events.push({ kind: "checkModelState" });
    else if (updatesModel.test(name)) this.events.push({ kind: "checkModelState" });
    else if (first?.kind === "object") this.#onPassed(first, call, machine);
    return undefined;
  }

  #onModelState({ name, arguments: given, isCertain }: ExternalCall): void {
    // A key that is not known may be any.
    const path = pathOfKey(textIn(argumentAt(given, 0)) ?? "");
    const entry = name === "TryGetValue" ? argumentAt(given, 1) : undefined;
    if (entry) this.#entries.set(entry, path);
    const isSure = isCertain && (name === "Clear" || path.length > 0);
    if (forgetting.has(name)) this.events.push({ kind: "forget", path, isSure });
  }

  #onCollection(collection: HeapObject): void {
    const { name, owner } = collection.origin;
    const path = this.#pathTo(collection);
    if (path?.length) this.events.push({ kind: "assign", path });
    if (name === "Errors" && owner) this.#forget(owner);
  }

  #forget(entry: HeapObject): void {
    const path = this.#entries.get(entry) ?? keyOfEntry(entry);
    if (path) this.events.push({ kind: "forget", path, isSure: false });
  }

  /** What AutoMapper or Mapster makes of the model. */
  #mapped({ name, receiver, typeArguments, arguments: given }: ExternalCall): HeapObject | undefined {
    const type = typeArguments.at(-1);
    const source = argumentAt(given, 0) ?? receiver;
    const isOther = source === this.#model && type && spell(type) !== spell(this.#modelType);
    return isOther ? new HeapObject({ name, type, creation: [{ value: source }] }) : undefined;
  }

  #onPassed(value: HeapObject, call: ExternalCall, machine: Machine): void {
    const { name, receiver, arguments: given } = call;
    const context = contextIn(value);
    const subject = subjectOf(value);
    if (!this.#isModel(subject) && !this.#adoptsCopy(subject)) return;
    if (callsValidator(call, (type) => !this.#isFilter || this.#isModelType(type))) {
      this.events.push(validatorRunOf(call, context, machine));
    } else if (name === "TryValidateModel" || name === "ValidateModel") {
      this.events.push({ kind: "revalidate" }, { kind: "checkModelState" });
    } else if (/^(?:Try)?ValidateObject(?:Async)?$/.test(name)) {
      const all = argumentAt(given, name.startsWith("Try") ? 3 : 2, "validateAllProperties");
      const onlyRequired = flagIn(all) !== true;
      this.events.push({ kind: "annotations", profile: "validator", onlyRequired, isAsync: name.endsWith("Async") });
    } else if (
      name.startsWith("TryValidate") &&
      receiver.kind === "object" &&
      receiver.origin.name === "MiniValidator"
    ) {
      const recurses = ![1, 2].some((position) => flagIn(argumentAt(given, position, "recurse")) === false);
      this.events.push({ kind: "annotations", profile: "miniValidation", recurses });
    } else if (name === "Send" && !this.#isFilter) {
      for (const step of this.#host.mediatorStepsFor(this.#modelType))
        machine.invoke(onNewObject(step), [{ value: this.#model }]);
    }
  }

  /**
   * Notes an object that was made from the model. One of the model's own class stands for it from here on, with the
   * members that did not come from the model as assigned.
   */
  #adoptsCopy({ origin: { type, creation }, members }: HeapObject): boolean {
    if (!type || !creation) return false;
    const pathOf = (value: AbstractValue): string[] | undefined =>
      value.kind === "object" ? this.#pathTo(value) : undefined;
    const paths = [...creation.map(({ value }) => value), ...members.values()].map(pathOf);
    if (paths.every((path) => path === undefined)) return false;
    if (spell(type) !== spell(this.#modelType)) {
      this.events.push({ kind: "copy", type, holdsModel: paths.some((path) => path?.length === 0) });
      return false;
    }
    for (const [name, value] of members) {
      if (pathOf(value)?.join() !== name) this.events.push({ kind: "assign", path: [name], from: this.#nameOf(value) });
    }
    return true;
  }

  /** That of a parameter of the handler, perhaps. An assignment in a branch may be skipped, and has none. */
  #nameOf(value: AbstractValue): string | undefined {
    if (this.#isFilter || value.kind !== "object" || this.#branchDepth > 0) return undefined;
    return value.origin.owner || value.origin.creation ? undefined : value.origin.name;
  }

  #isModelType(type: TypeReference): boolean {
    this.soughtTypes.set(spell(type), type);
    return this.#host.isKindOf(this.#modelType, type);
  }

  /** Where a list is received, each of its items is the model. */
  #isModel(value: HeapObject): boolean {
    const isItem = value.origin.name === "[]" && value.origin.owner === this.#model;
    return this.#isFilter || value === this.#model || isItem;
  }

  /** Whether code that is given a value could validate the model, or change it. A scalar in it is only a copy. */
  #holdsModel(value: HeapObject): boolean {
    const { type } = value.origin;
    const isScalar = type?.kind === "named" && scalars.has(type.name);
    return this.#model.origin.owner === value || (!isScalar && this.#pathTo(subjectOf(value)) !== undefined);
  }

  /** The names from the model down to a value that lies in it. A filter shows by a type which argument it means. */
  #pathTo(value: HeapObject): string[] | undefined {
    const { name, owner, type, creation } = value.origin;
    if (value === this.#model) return [];
    if (this.#isFilter && type && !creation && this.#isModelType(type)) return [];
    const above = owner && this.#pathTo(owner);
    return above && [...above, name];
  }
}

function asConditional(event: RequestEvent): RequestEvent {
  const validates = event.kind === "checkModelState" || event.kind === "annotations" || event.kind === "validator";
  return validates ? { ...event, isConditional: true } : event;
}

function contextIn(value: HeapObject): HeapObject | undefined {
  return value.origin.creation && nameOfType(value.origin.type) === "ValidationContext" ? value : undefined;
}

/** The value, or what a `ValidationContext` is around. */
function subjectOf(value: HeapObject): HeapObject {
  const inner = argumentAt(contextIn(value)?.origin.creation ?? [], 0);
  return inner?.kind === "object" ? inner : value;
}
