/** Reads the options of a pipe from the value that the server's code makes. */
import type { Json, SourcePosition } from "../../../model/index.js";
import { DeclaredClass } from "../evaluate/classes.js";
import { jsonOf } from "../evaluate/json.js";
import {
  Closure,
  External,
  Instance,
  ObjectValue,
  optionOf,
  settled,
  Unknown,
  type Value,
} from "../evaluate/values.js";
import { blankInstanceOf } from "../metadata/mapped-class.js";
import type { Reading } from "../reading.js";
import type { ValidationPipeSettings } from "../settings.js";
import { lenient, lenientTransform } from "./options.js";

type Options = Readonly<Record<string, Json>>;
type Assume = (what: string, assumed: string) => void;

/** What is assumed of an option whose value is not known. */
const assumptions: Options = { ...lenient, groups: [], always: false, strictGroups: false };
const transformAssumptions: Options = { ...lenientTransform, groups: [] };

/** Nest's own pipe, and the one of nestjs-i18n that hands its options to it. */
const pipeNames = new Set(["@nestjs/common ValidationPipe", "nestjs-i18n I18nValidationPipe"]);

/** A pipe, as an instance or as a class, and where it is registered. */
export interface Placed {
  readonly pipe: Value;
  readonly source: SourcePosition;
}

/**
 * The options of the ValidationPipes among pipes that run in this order. A pipe of the project's own is reported if one
 * of those follows it, unless the user has set the options. Global pipes come before those of every route.
 */
export function settingsAmong(
  pipes: readonly Placed[],
  areGlobal: boolean,
  reading: Reading,
): ValidationPipeSettings[] {
  const instances = pipes.map(({ pipe, source }) => ({
    pipe: pipe instanceof DeclaredClass ? settled(() => blankInstanceOf(pipe)) : pipe,
    source,
  }));
  const all = instances.map((each) => settingsOf(each, reading));
  const last = all.findLastIndex(Boolean);
  for (const { pipe, source } of instances.slice(0, last < 0 && areGlobal ? undefined : last + 1)) {
    const mayChangeBody = transformOf(pipe) && !mayValidate(pipe);
    if (mayChangeBody && !reading.settings.validationPipe) reading.diagnostics.report("pipe-before-validation", source);
  }
  return all.filter((each) => each !== undefined);
}

/** The options of a ValidationPipe. Any other pipe has none. */
function settingsOf({ pipe, source }: Placed, { diagnostics, settings }: Reading): ValidationPipeSettings | undefined {
  const assume: Assume = (what, assumed) => {
    if (!settings.validationPipe) diagnostics.report("pipe-not-understood", source, { what, assumed });
  };
  const made = pipe instanceof Instance ? pipe.base : pipe;
  if (!(made instanceof External) || !pipeNames.has(`${made.specifier} ${made.path.join(".")}`)) {
    if (mayValidate(pipe)) assume("This pipe", "the defaults of ValidationPipe are");
    return undefined;
  }
  const [options] = made.args ?? [];
  if (options instanceof Unknown) {
    assume("The pipe's argument", "its defaults are");
    return {};
  }
  const transform = optionOf(options, "transformOptions");
  // Every option that is given is kept, since one that is not understood casts doubt.
  const given = transform instanceof ObjectValue ? transform.entries().map(([name]) => [name, true]) : [];
  const transformOptions = optionsIn(transform, { ...Object.fromEntries(given), ...transformAssumptions }, assume);
  return { ...optionsIn(options, assumptions, assume), transformOptions };
}

function optionsIn(owner: Value, table: Options, assume: Assume): Options {
  const given = Object.entries(table).filter(([name]) => optionOf(owner, name) !== undefined);
  return Object.fromEntries(
    given.map(([name, assumed]) => {
      const json = jsonOf(optionOf(owner, name));
      const isUsable = Array.isArray(assumed) ? Array.isArray(json) : json !== undefined;
      if (!isUsable) assume(`The option ${name}`, `${JSON.stringify(assumed)} is`);
      return [name, isUsable ? (json ?? false) : assumed];
    }),
  );
}

/** A pipe of the project's own that calls class-validator, or one that is not known at all. */
function mayValidate(pipe: Value): boolean {
  if (!(pipe instanceof Instance)) return pipe instanceof Unknown && !(pipe instanceof External);
  return transformOf(pipe)?.node.getSourceFile().text.includes("class-validator") ?? false;
}

function transformOf(pipe: Value): Closure | undefined {
  const transform = pipe instanceof Instance && pipe.get("transform");
  return transform instanceof Closure ? transform : undefined;
}
