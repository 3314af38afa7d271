/** Watches what code does with one bound model, and with `ModelState`. */
import type { RequestEvent } from "../../dotnet/application.js";
import type { TypeReference } from "../../dotnet/declarations.js";
import { spell } from "../../dotnet/types/lineage.js";
import { scalars } from "../../dotnet/types/scalars.js";
import { isValidator } from "../fluent/library.js";
import { type Machine, type Observer, sourceTypeOf } from "../interpret/activation.js";
import { callWith } from "../interpret/calls.js";
import {
  type AbstractValue,
  type Assignment,
  argumentAt,
  type CallArgument,
  type ExternalCall,
  flagIn,
  HeapObject,
  nameOfType,
  spread,
  textIn,
  typeOfObject,
} from "../interpret/values.js";
import { importsOf } from "../symbols/names.js";
import type { MemberSymbol, Scope, SourceType } from "../symbols/symbols.js";

export interface TracingHost {
  implementationsOf(name: string, declared: SourceType): readonly MemberSymbol[];
  /** Runs what a mediator would run for the model. */
  send(tracing: Tracing, machine: Machine): void;
}

/** Validation lies close to the handler: in a helper, a service, or a behaviour and its base. Below that is other work. */
const deepestCall = 4;

const validateMethods = new Set(["Validate", "ValidateAsync", "ValidateAndThrow", "ValidateAndThrowAsync"]);
const collectionChanges = new Set(["Add", "AddRange", "Insert", "Remove", "RemoveAt", "RemoveAll", "Clear"]);
const forgetting = new Set(["Remove", "ClearValidationState", "MarkFieldSkipped", "MarkFieldValid"]);

export class Tracing implements Observer {
  readonly events: RequestEvent[] = [];
  readonly model: HeapObject;
  readonly modelType: TypeReference;
  /** A filter gets the model out of a list of arguments, so there any object may be it. */
  readonly #isFilter: boolean;
  readonly #host: TracingHost;
  /** What `CreateWithOptions` has returned, with its arguments. */
  readonly #contexts = new Map<AbstractValue, readonly CallArgument[]>();

  constructor(model: HeapObject, modelType: TypeReference, isFilter: boolean, host: TracingHost) {
    this.model = model;
    this.modelType = modelType;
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

  assigned(target: HeapObject, { name, source }: Assignment): void {
    const path = this.#pathTo(target);
    if (path) this.events.push({ kind: "assign", path: [...path, name], source });
    const key = name === "ValidationState" ? keyOfEntry(target) : undefined;
    if (key) this.events.push({ kind: "forget", path: key, source });
  }

  read(target: HeapObject, name: string): void {
    const asksVerdict = name === "IsValid" || name === "ErrorCount" || name === "ValidationState";
    if (asksVerdict && isModelState(target)) this.events.push({ kind: "checkModelState" });
  }

  /** What a branch does to the model just before it ends the request comes too late for the rules after it. */
  enterBranch(): (endsRun: boolean) => void {
    const start = this.events.length;
    return (endsRun) => {
      const isChange = ({ kind }: RequestEvent): boolean => kind === "assign" || kind === "forget";
      if (endsRun) this.events.length = Math.max(start, this.events.findLastIndex((event) => !isChange(event)) + 1);
    };
  }

  external(call: ExternalCall, machine: Machine): AbstractValue | undefined {
    const { name, receiver, arguments: given } = call;
    const target = receiver.kind === "object" ? receiver : undefined;
    const first = argumentAt(given, 0);
    if (target && isModelState(target)) this.#onModelState(call);
    else if (target && collectionChanges.has(name)) this.#onCollection(target, call);
    else if (name === "CreateWithOptions") return this.#contextFor(call);
    else if (!first || !this.#isModel(first)) return undefined;
    else if (validateMethods.has(name) && this.#isValidator(call)) this.#onValidator(call, first, machine);
    else if (name === "TryValidateModel" || name === "ValidateModel") {
      this.events.push({ kind: "revalidate" }, { kind: "checkModelState" });
    } else if (/^(?:Try)?ValidateObject(?:Async)?$/.test(name)) {
      const all = argumentAt(given, name.startsWith("Try") ? 3 : 2, "validateAllProperties");
      this.events.push({
        kind: "annotations",
        profile: "validator",
        onlyRequired: flagIn(all) !== true,
        isAsync: name.endsWith("Async"),
      });
    } else if (name.startsWith("TryValidate") && target?.origin.name === "MiniValidator") {
      const recurses = ![1, 2].some((position) => flagIn(argumentAt(given, position, "recurse")) === false);
      this.events.push({ kind: "annotations", profile: "miniValidation", recurses });
    } else if (name === "Send" && !this.#isFilter) this.#host.send(this, machine);
    return undefined;
  }

  #onModelState({ name, arguments: given, source }: ExternalCall): void {
    // A key that is not known may be any.
    const key = textIn(argumentAt(given, 0));
    if (name === "Clear" || forgetting.has(name))
      this.events.push({ kind: "forget", path: pathOfKey(key ?? ""), source });
  }

  #onCollection(collection: HeapObject, { source }: ExternalCall): void {
    const path = this.#pathTo(collection);
    if (path?.length) this.events.push({ kind: "assign", path, source });
    const key = collection.origin.name === "Errors" && collection.origin.owner && keyOfEntry(collection.origin.owner);
    if (key) this.events.push({ kind: "forget", path: key, source });
  }

  #contextFor({ name, arguments: given }: ExternalCall): HeapObject {
    const context = new HeapObject({ name, creation: given });
    this.#contexts.set(context, given);
    return context;
  }

  #onValidator(call: ExternalCall, subject: AbstractValue, machine: Machine): void {
    const { receiver, isCertain, scope } = call;
    const given = this.#contexts.get(subject) ?? call.arguments;
    const type = sourceTypeOf(typeOfObject(receiver), scope);
    const className = type && isValidator(type) && type.typeParameters.length === 0 ? type.fullName : undefined;
    this.events.push({
      kind: "validator",
      className,
      fromContainer: !className,
      ruleSets: ruleSetsIn(given, machine),
      isCertain,
    });
  }

  /** Many classes have a `Validate`. One of unknown type counts only where FluentValidation is in scope. */
  #isValidator({ receiver, scope }: ExternalCall): boolean {
    const type = typeOfObject(receiver);
    const own = sourceTypeOf(type, scope);
    if (own) return isValidator(own);
    if (!type || type.kind === "parameter") return importsFluentValidation(scope);
    const [validated] = "arguments" in type ? type.arguments : [];
    const isForOther = this.#isFilter && validated?.kind === "named" && spell(validated) !== spell(this.modelType);
    return /^(?:I|Abstract|Inline)Validator$/.test(nameOfType(type) ?? "") && !isForOther;
  }

  /** The model, or a `ValidationContext` around it. */
  #isModel(value: AbstractValue): boolean {
    if (value.kind !== "object") return false;
    const isContext = nameOfType(value.origin.type) === "ValidationContext" || this.#contexts.has(value);
    const inner = isContext ? argumentAt(value.origin.creation ?? [], 0) : undefined;
    return inner ? this.#isModel(inner) : value === this.model || this.#isFilter;
  }

  /** Whether code that is given a value could validate the model, or change it. A scalar in it is only a copy. */
  #holdsModel(value: HeapObject): boolean {
    const { type } = value.origin;
    const isScalar = type?.kind === "named" && scalars.has(type.name);
    return (
      this.model.origin.owner === value || this.#isModel(value) || (!isScalar && this.#pathTo(value) !== undefined)
    );
  }

  /** The names from the model down to a value that lies in it. */
  #pathTo(value: HeapObject): string[] | undefined {
    if (value === this.model) return [];
    const above = value.origin.owner && this.#pathTo(value.origin.owner);
    return above && [...above, value.origin.name];
  }
}

function isModelState({ origin: { name, type } }: HeapObject): boolean {
  return name === "ModelState" || nameOfType(type) === "ModelStateDictionary";
}

/** The path in `ModelState["Address.City"]`. */
function keyOfEntry({ origin: { name, owner } }: HeapObject): string[] | undefined {
  return owner && isModelState(owner) && name.startsWith("[") ? pathOfKey(name.slice(1, -1)) : undefined;
}

function pathOfKey(key: string): string[] {
  return key
    .replace(/\[[^\]]*\]/g, "")
    .split(".")
    .filter(Boolean);
}

function importsFluentValidation(from: Scope | undefined): boolean {
  return (
    from !== undefined &&
    (importsOf(from).namespaces.includes("FluentValidation") || importsFluentValidation(from.parent))
  );
}

/** From `options => options.IncludeRuleSets("Create")`, or from the `ruleSet:` of versions before 10. */
function ruleSetsIn(given: readonly CallArgument[], machine: Machine): readonly string[] | "unknown" | undefined {
  const named = given.find(({ name }) => name === "ruleSet");
  if (named) return textIn(named.value)?.split(/\s*[,;]\s*/) ?? "unknown";
  const configure = given.find(({ value }) => value.kind === "delegate");
  if (!configure) return undefined;
  const strategy = new HeapObject({ name: "options" });
  callWith(configure.value, [strategy], machine);
  const callsOn = (object: HeapObject): ExternalCall[] => [...object.calls, ...object.results.flatMap(callsOn)];
  const sets = callsOn(strategy).flatMap(({ name, arguments: names }) => {
    if (name === "IncludeRuleSets") return names.flatMap(({ value }) => spread(value)).map(textIn);
    if (name === "IncludeRulesNotInRuleSet") return "default";
    if (name === "IncludeAllRuleSets") return "*";
    return name === "ThrowOnFailures" ? [] : undefined;
  });
  if (sets.length === 0) return undefined;
  return sets.every((name) => name !== undefined) ? sets : "unknown";
}
