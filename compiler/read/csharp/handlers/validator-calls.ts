/** What a call of `Validate` tells: whether FluentValidation is meant, and which rule sets it asks for. */
import type { ValidatorRun } from "../../dotnet/application.js";
import type { TypeReference } from "../../dotnet/declarations.js";
import { isValidator } from "../fluent/library.js";
import { type Machine, sourceTypeOf } from "../interpret/activation.js";
import { callWith } from "../interpret/calls.js";
import {
  type CallArgument,
  type ExternalCall,
  HeapObject,
  nameOfType,
  spread,
  textIn,
  typeOfObject,
} from "../interpret/values.js";
import { importsOf } from "../symbols/names.js";
import type { Scope } from "../symbols/symbols.js";

const validateMethods = new Set(["Validate", "ValidateAsync", "ValidateAndThrow", "ValidateAndThrowAsync"]);

/**
 * Many classes have a `Validate`. One of unknown type counts only where FluentValidation is in scope. Nor does one of
 * a type that `mayBeModel` rules out.
 */
export function callsValidator(
  { name, receiver, scope }: ExternalCall,
  mayBeModel: (type: TypeReference) => boolean,
): boolean {
  if (!validateMethods.has(name)) return false;
  const type = typeOfObject(receiver);
  const own = sourceTypeOf(type, scope);
  if (own) return isValidator(own);
  if (!type || type.kind === "parameter") return importsFluentValidation(scope);
  const [validated] = "arguments" in type ? type.arguments : [];
  const isForOther = validated?.kind === "named" && !mayBeModel(validated);
  return /^(?:I|Abstract|Inline)Validator$/.test(nameOfType(type) ?? "") && !isForOther;
}

/** `context` is the `ValidationContext` that the call is given, if any. */
export function validatorRunOf(call: ExternalCall, context: HeapObject | undefined, machine: Machine): ValidatorRun {
  const { receiver, isCertain, scope } = call;
  const type = sourceTypeOf(typeOfObject(receiver), scope);
  const className = type && isValidator(type) && type.typeParameters.length === 0 ? type.fullName : undefined;
  const given = context?.origin.creation ?? call.arguments;
  const hasSelector = context !== undefined && given.length > 2;
  const ruleSets = hasSelector ? "unknown" : ruleSetsIn(given, machine);
  const hasContextData = context?.members.has("RootContextData");
  return { kind: "validator", className, fromContainer: !className, ruleSets, isCertain, hasContextData };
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
