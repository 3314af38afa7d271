/** Reads what a pipe does from the value that the server's code makes. */
import { dirname } from "node:path";
import type { Json, SourcePosition } from "../../../model/index.js";
import { anyValue } from "../carry/probe.js";
import { DeclaredClass } from "../evaluate/classes.js";
import { jsonOf } from "../evaluate/json.js";
import { entriesOf } from "../evaluate/language.js";
import {
  ClassValue,
  Closure,
  External,
  Instance,
  isExport,
  ObjectValue,
  optionOf,
  settled,
  Unknown,
  type Value,
} from "../evaluate/values.js";
import { isBefore, releaseAt } from "../libraries/releases.js";
import { blankInstanceOf } from "../metadata/mapped-class.js";
import type { RequestPart } from "../metadata/registration.js";
import type { Reading } from "../reading.js";
import { type HandValidation, Payload, validationsIn } from "../server/by-hand.js";
import type { ValidationPipeSettings } from "../settings.js";
import { words } from "../words.js";
import { lenient, lenientTransform, type Pass } from "./options.js";
import { allowsUnknownValues } from "./releases.js";

type Options = Readonly<Record<string, Json>>;

/** What is assumed of an option whose value is not known. */
const assumptions: Options = { ...lenient, groups: [], always: false, strictGroups: false };
const transformAssumptions: Options = { ...lenientTransform, groups: [] };

/** The options that the pipe keeps for itself. With any other, it hands on plain data that it makes anew. */
const ownOptions = words(`transform disableErrorMessages errorHttpStatusCode expectedType transformOptions
  validateCustomDecorators forbidUnknownValues`);

/** A pipe, as an instance or as a class, and where it is registered. */
export interface Placed {
  readonly pipe: Value;
  readonly source: SourcePosition;
  /** Whether it is registered under a condition that is not known. */
  readonly isConditional?: boolean;
}

/** What pipes are given. */
export interface Piped {
  readonly type: ClassValue;
  /** Whether the compiler records the class as the parameter's type. */
  readonly isRecorded: boolean;
  readonly part: RequestPart;
}

/** The classes that pipes are told to validate, whatever the parameter is declared as. */
export function typesNamedBy(pipes: readonly Placed[], part: RequestPart): ClassValue[] {
  return pipes.flatMap(({ pipe }) => typeNamedBy(instanceOf(pipe), part) ?? []);
}

/** The validations among pipes that run in this order. A pipe of the project's own is reported if one follows it. */
export function passesAmong(pipes: readonly Placed[], { type, isRecorded, part }: Piped, reading: Reading): Pass[] {
  const instances = pipes.map((each) => ({ ...each, pipe: instanceOf(each.pipe) }));
  const passes = instances.map((each) => {
    const named = typeNamedBy(each.pipe, part);
    return (named ? named === type : isRecorded) ? passOf(each, reading) : undefined;
  });
  const earlier = instances.slice(0, Math.max(0, passes.findLastIndex(Boolean)));
  for (const { pipe, source } of earlier) {
    const mayChangeBody = transformOf(pipe) && !mayValidate(pipe) && !builtInOf(pipe);
    if (mayChangeBody && !reading.settings.validationPipe) reading.diagnostics.report("pipe-before-validation", source);
  }
  return passes.filter((pass) => pass !== undefined);
}

function instanceOf(pipe: Value): Value {
  return pipe instanceof DeclaredClass ? settled(() => blankInstanceOf(pipe)) : pipe;
}

/** Nest's own pipes, and the one of nestjs-i18n that hands its options on, whether made directly or extended. */
function builtInOf(pipe: Value): External | undefined {
  const made = pipe instanceof Instance ? pipe.base : pipe;
  if (isExport(made, "@nestjs/common", "ValidationPipe")) return made;
  if (isExport(made, "nestjs-i18n", "I18nValidationPipe")) return made;
  return isListPipe(made) ? made : undefined;
}

function isListPipe(pipe: Value): pipe is External {
  return isExport(pipe, "@nestjs/common", "ParseArrayPipe") && optionOf(pipe.args?.[0], "items") instanceof ClassValue;
}

function typeNamedBy(pipe: Value, part: RequestPart): ClassValue | undefined {
  const made = builtInOf(pipe);
  const own = made && optionOf(made.args?.[0], isListPipe(made) ? "items" : "expectedType");
  const transform = own === undefined && mayValidate(pipe) && transformOf(pipe);
  const type = transform ? validationBy(transform, part)?.validation.payload.type : own;
  return type instanceof ClassValue ? type : undefined;
}

/** Undefined for a pipe that does not validate. */
function passOf(placed: Placed, reading: Reading): Pass | undefined {
  const { pipe, source, isConditional = false } = placed;
  const made = builtInOf(pipe);
  if (!made) return mayValidate(pipe) ? ownPassOf(placed, reading) : undefined;
  const [options] = made.args ?? [];
  const settings = settingsOf(options, optionOf(options, "transformOptions"), source, reading);
  const folder = dirname(source.file);
  const forbidsByDefault =
    !allowsUnknownValues(reading.versions.of("@nestjs/common", folder)) &&
    !isBefore(releaseAt(folder, reading.versions), 14);
  if (isConditional) reportConditional(source, reading);
  return {
    ...(forbidsByDefault && { forbidUnknownValues: true }),
    ...settings,
    handsOn: isListPipe(made) ? "instance" : handedOnUnder(options),
    isConditional,
  };
}

function handedOnUnder(options: Value): Pass["handsOn"] {
  if (!(options instanceof ObjectValue)) return "sent";
  if (options.get("transform")) return "instance";
  return entriesOf(options).some(([name]) => !ownOptions.has(name)) ? "plain" : "sent";
}

/** A pipe that calls class-validator itself, as the manual of NestJS shows. */
function ownPassOf({ pipe, source, isConditional = false }: Placed, reading: Reading): Pass {
  const transform = transformOf(pipe);
  const found = transform && validationBy(transform, "body");
  if (!found) {
    assume("This pipe", "the defaults of ValidationPipe are", source, reading);
    return { handsOn: "sent" };
  }
  // Such a pipe begins by passing over the types that are no models, which is no condition on a model.
  const pass = handPassOf({ ...found.validation, isConditional }, reading);
  return { ...pass, handsOn: found.givesInstance ? "instance" : "sent" };
}

function validationBy(
  transform: Closure,
  part: RequestPart,
): { validation: HandValidation; givesInstance: boolean } | undefined {
  const metadata = new ObjectValue(Object.entries({ type: part, metatype: anyValue, data: anyValue }));
  const { all, result } = validationsIn(transform, [Payload.sent(), metadata]);
  const [validation] = all;
  return validation && all.length === 1 ? { validation, givesInstance: result === validation.payload } : undefined;
}

export function handPassOf(
  { payload, assigned, options, isConditional, isSynchronous, source }: HandValidation,
  reading: Reading,
): Pass {
  const release = releaseAt(dirname(source.file), reading.versions);
  // In 0.14.0 and 0.14.1, this default holds only if there are options at all.
  const forbidsByDefault = !isBefore(release, 14, options === undefined ? 2 : 0);
  if (isConditional) reportConditional(source, reading);
  return {
    ...(forbidsByDefault && { forbidUnknownValues: true }),
    ...settingsOf(options, payload.transformer?.options, source, reading),
    handsOn: "sent",
    isConditional,
    isSynchronous,
    skipsTransformer: !payload.transformer,
    assigned,
  };
}

function reportConditional(source: SourcePosition, { settings, diagnostics }: Reading): void {
  if (!settings.validationPipe) diagnostics.report("validation-under-condition", source);
}

function assume(what: string, assumed: string, source: SourcePosition, { settings, diagnostics }: Reading): void {
  if (!settings.validationPipe) diagnostics.report("pipe-not-understood", source, { what, assumed });
}

function settingsOf(
  options: Value,
  transform: Value,
  source: SourcePosition,
  reading: Reading,
): ValidationPipeSettings {
  if (options instanceof Unknown) {
    assume("The argument with the options", "their defaults are", source, reading);
    return {};
  }
  const optionsIn = (owner: Value, table: Options): Options => {
    const given = Object.entries(table).filter(([name]) => optionOf(owner, name) !== undefined);
    const entries = given.map(([name, assumed]) => {
      const json = jsonOf(optionOf(owner, name));
      const isUsable = Array.isArray(assumed) ? Array.isArray(json) : json !== undefined;
      if (!isUsable) assume(`The option ${name}`, `${JSON.stringify(assumed)} is`, source, reading);
      return [name, isUsable ? (json ?? false) : assumed];
    });
    return Object.fromEntries(entries);
  };
  // Every option that is given is kept, since one that is not understood casts doubt.
  const given = transform instanceof ObjectValue ? transform.entries().map(([name]) => [name, true]) : [];
  const transformOptions = optionsIn(transform, { ...Object.fromEntries(given), ...transformAssumptions });
  return { ...optionsIn(options, assumptions), transformOptions };
}

/** A pipe of the project's own that calls class-validator, or one that is not known at all. */
function mayValidate(pipe: Value): boolean {
  if (!(pipe instanceof ObjectValue)) return pipe instanceof Unknown && !(pipe instanceof External);
  return transformOf(pipe)?.node.getSourceFile().text.includes("class-validator") ?? false;
}

function transformOf(pipe: Value): Closure | undefined {
  const transform = pipe instanceof ObjectValue && pipe.get("transform");
  return transform instanceof Closure ? transform : undefined;
}
