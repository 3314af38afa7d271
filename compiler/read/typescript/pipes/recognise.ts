/** Reads the options of a pipe from the value that the server's code makes. */
import type { Diagnostics } from "../../../diagnostics/index.js";
import type { Json, SourcePosition } from "../../../model/index.js";
import { DeclaredClass } from "../evaluate/classes.js";
import { entriesOf } from "../evaluate/language.js";
import { Closure, External, Instance, optionOf, settled, Unknown, type Value } from "../evaluate/values.js";
import { jsonOf } from "../json.js";
import { blankInstanceOf } from "../metadata/mapped-class.js";
import type { ValidationPipeSettings } from "../settings.js";
import { lenient, lenientTransform } from "./options.js";

const selectors = { groups: [], always: false, strictGroups: false };

/** Nest's own pipe, and the one of nestjs-i18n that hands its options to it. */
const pipeNames = new Set(["@nestjs/common ValidationPipe", "nestjs-i18n I18nValidationPipe"]);

/** The options of a ValidationPipe, given as an instance or as a class. Any other pipe has none. */
export function settingsOf(
  pipe: Value,
  source: SourcePosition,
  diagnostics: Diagnostics,
): ValidationPipeSettings | undefined {
  const instance = pipe instanceof DeclaredClass ? settled(() => blankInstanceOf(pipe)) : pipe;
  const made = instance instanceof Instance ? instance.base : instance;
  const assume = (what: string, assumed: string): void =>
    diagnostics.report("pipe-not-understood", source, { what, assumed });
  if (!(made instanceof External) || !pipeNames.has(`${made.specifier} ${made.path.join(".")}`)) {
    if (mayValidate(instance)) assume("This pipe", "the defaults of ValidationPipe are");
    return undefined;
  }
  const options = made.args?.[0];
  if (options instanceof Unknown) assume("The pipe's argument", "its defaults are");
  const read = (owner: Value, name: string, otherwise: Json): [string, Json][] => {
    const value = owner instanceof Unknown ? undefined : optionOf(owner, name);
    if (value === undefined) return [];
    if (jsonOf(value) === undefined) assume(`The option ${name}`, `${JSON.stringify(otherwise)} is`);
    return [[name, jsonOf(value) ?? otherwise]];
  };
  const transform = optionOf(options, "transformOptions");
  const transformOptions = (transform instanceof Unknown ? [] : entriesOf(transform)).flatMap(([name]) =>
    read(transform, name, Reflect.get(lenientTransform, name) ?? true),
  );
  const switches = Object.entries({ ...lenient, ...selectors }).flatMap(([name, value]) => read(options, name, value));
  return { ...Object.fromEntries(switches), transformOptions: Object.fromEntries(transformOptions) };
}

/** A pipe of the project's own that calls class-validator, or one that is not known at all. */
function mayValidate(pipe: Value): boolean {
  if (!(pipe instanceof Instance)) return pipe instanceof Unknown && !(pipe instanceof External);
  const transform = pipe.get("transform");
  return transform instanceof Closure && transform.node.getSourceFile().text.includes("class-validator");
}
