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

/** The options of a ValidationPipe, given as an instance or as a class. Any other pipe has none. */
export function settingsOf(
  pipe: Value,
  source: SourcePosition,
  { diagnostics, settings }: Reading,
): ValidationPipeSettings | undefined {
  const assume: Assume = (what, assumed) => {
    if (!settings.validationPipe) diagnostics.report("pipe-not-understood", source, { what, assumed });
  };
  const instance = pipe instanceof DeclaredClass ? settled(() => blankInstanceOf(pipe)) : pipe;
  const made = instance instanceof Instance ? instance.base : instance;
  if (!(made instanceof External) || !pipeNames.has(`${made.specifier} ${made.path.join(".")}`)) {
    if (mayValidate(instance)) assume("This pipe", "the defaults of ValidationPipe are");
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
  const transform = pipe.get("transform");
  return transform instanceof Closure && transform.node.getSourceFile().text.includes("class-validator");
}
