/** What start-up code sets for all FluentValidation validators, and which of them it registers. */
import type { FluentOptions } from "../../dotnet/application.js";
import type { TypeReference } from "../../dotnet/declarations.js";
import { foreignBaseOf } from "../fluent/library.js";
import { cascadeSetBy } from "../fluent/walk/validator-calls.js";
import { notFollowed } from "../fluent/walk/walk.js";
import { hasModifier } from "../heirs.js";
import { type Machine, sourceTypeOf } from "../interpret/activation.js";
import { callWith } from "../interpret/calls.js";
import { typeConstant } from "../interpret/reflection.js";
import {
  type AbstractValue,
  constantIn,
  type ExternalCall,
  flagIn,
  HeapObject,
  nameOfType,
  typeIn,
  typeOfObject,
} from "../interpret/values.js";
import type { SourceType } from "../symbols/symbols.js";
import { namedType } from "../symbols/types.js";
import type { StartupHost } from "./host.js";
import { membersCalled, type OptionsReader } from "./options-reader.js";

/** These change only what a client never sees. */
const harmless = membersCalled("Global Severity ErrorCodeResolver DisableAccessorCache");

export function fluentOptionsOf(machine: Machine, reader: OptionsReader): FluentOptions {
  // Before version 9, the options were static members of the class itself.
  const statics = machine.staticsOf("ValidatorOptions");
  const holders = [statics, statics.part("Global")];
  let options: FluentOptions = {
    translates: holders.every((holder) => reader.flag(holder.part("LanguageManager"), "Enabled") !== false),
  };
  for (const holder of holders) {
    for (const { name, source } of reader.unknownChanges(holder, harmless)) {
      const value = reader.value(holder, name);
      const mode = value && cascadeModeOf(value);
      const cascade = cascadeSetBy(name, mode ?? "");
      if (cascade && (mode || !value)) options = value ? { ...options, ...cascade } : options;
      else if (cascade || name === "ValidatorSelectors") options = { doubt: notFollowed(name, source), ...options };
      else if (!onlySwitchesTranslation(holder, name))
        reader.diagnostics.report("validator-option", source, { option: name });
    }
  }
  return options;
}

function cascadeModeOf(value: AbstractValue): string | undefined {
  const constant = constantIn(value);
  if (constant?.kind === "enum") return constant.value === 0n ? "Continue" : "Stop";
  const [type, name] = value.kind === "object" ? value.path.slice(-2) : [];
  return type === "CascadeMode" ? name : undefined;
}

function onlySwitchesTranslation(holder: HeapObject, option: string): boolean {
  const manager = holder.part(option);
  const isDefaultManager = option === "LanguageManager" && manager.origin.owner === holder;
  return isDefaultManager && manager.calls.length === 0 && manager.assignments.every(({ name }) => name === "Enabled");
}

export function registersValidator(validator: SourceType, host: StartupHost, machine: Machine): boolean {
  const isFound = (call: ExternalCall): boolean => isScanOf(validator, call) && passesFilter(validator, call, machine);
  return (
    isFoundByFastEndpoints(validator, host) ||
    host.calls.some((call) => isFound(call) || typesNamedIn(call).some((type) => names(type, validator)))
  );
}

/** It takes only the heirs of its own `Validator<T>`, unless it is told otherwise. */
function isFoundByFastEndpoints(validator: SourceType, host: StartupHost): boolean {
  const takesAll = flagIn(host.options("fastEndpointsDiscovery").members.get("IncludeAbstractValidators")) === true;
  const isOwn = foreignBaseOf(validator)?.syntax.name === "Validator";
  return (takesAll || isOwn) && host.callsOf("AddFastEndpoints").length > 0;
}

/** A scan may be given a lambda that picks among what it has found. */
function passesFilter({ fullName }: SourceType, { arguments: given }: ExternalCall, machine: Machine): boolean {
  const found = new HeapObject({ name: "a scan's result" });
  found.members.set("ValidatorType", typeConstant(namedType(fullName)));
  return given.every(({ value }) => flagIn(callWith(value, [found], machine)) !== false);
}

function names(type: TypeReference, validator: SourceType): boolean {
  return (
    (type.kind === "named" && type.name === validator.fullName) ||
    (nameOfType(type) === "IValidator" && !hasArguments(type))
  );
}

/** `typeof(IValidator<>)` is how a container's own scan asks for all of them. */
function hasArguments(type: TypeReference): boolean {
  return "arguments" in type && type.arguments.length > 0;
}

export function typesNamedIn({ typeArguments, arguments: given }: ExternalCall): TypeReference[] {
  return [...typeArguments, ...given.flatMap(({ value }) => typeIn(value) ?? typeOfObject(value) ?? [])];
}

function isScanOf(validator: SourceType, call: ExternalCall): boolean {
  const { name, arguments: given, scope } = call;
  if (!/^(?:Add|Register|Find)ValidatorsFrom|^FindValidatorsIn/.test(name)) return false;
  const marker = name.endsWith("Containing") ? sourceTypeOf(typesNamedIn(call)[0], scope) : undefined;
  const projectOf = (type: SourceType): unknown => type.parts[0]?.scope.compilation;
  const includesInternal = given.some(({ value }) => flagIn(value) === true);
  return (
    (!marker || projectOf(marker) === projectOf(validator)) && (includesInternal || hasModifier(validator, "public"))
  );
}
