import { access, type Code, code, literal } from "../../compiler/emit/code.js";
import { callOf, conditionalOf, jsonOf, orElse } from "../../compiler/emit/layout.js";
import type { Builtin, Expression, Field, Model } from "../../compiler/model/index.js";
import type { CodeModule } from "./code-module.js";
import { type Place, printExpression } from "./expressions.js";
import { printDisplayText, printMessage } from "./messages.js";
import { printShared } from "./shared-values.js";

export interface PrintedBinder {
  /** What takes the place of `json` before any field is read, in order. */
  readonly preparations: readonly Code[];
  readonly fields: readonly BoundField[];
}

/** The bound value of a field, in terms of `json` and `report`. */
export interface BoundField {
  readonly field: Field;
  readonly fromBody: Code;
  /** A form's JSON has exact names. */
  readonly fromForm: Code;
}

/** Searching a body for each absent name costs their product, which beyond this is more than one pass for all. */
const mostSearchedNames = 64;

export function bindingPlace(module: CodeModule, topic: string): Place {
  return { module, subject: code`json`, topic };
}

/** `keepsJson` says that checks look at the JSON itself. */
export function printBinder({ name, fields, binding }: Model, keepsJson: boolean, module: CodeModule): PrintedBinder {
  const preparations = binding.prepare ? [printExpression(binding.prepare, bindingPlace(module, name))] : [];
  const names = fields.map((field) => field.name);
  const areDistinct = new Set(names.map((each) => each.toUpperCase())).size === names.length;
  const searches = binding.ignoresCase === true && areDistinct && !keepsJson && names.length <= mostSearchedNames;
  if (binding.ignoresCase && !searches) {
    const respell = code`/* @__PURE__ */ ${callOf(module.runtime("js", "withNames"), [jsonOf(names)])}`;
    preparations.push(code`${module.hoist("with exact names", respell)}(json)`);
  }
  return { preparations, fields: fields.map((field) => printField(field, searches, module)) };
}

function printField(field: Field, searches: boolean, module: CodeModule): BoundField {
  const found = (finder: string): Code => callOf(module.runtime("js", finder), [code`json`, literal(field.name)]);
  const exact = field.name in Object.prototype ? found("own") : access(code`json`, field.name);
  const shortcut = shortcutFor(field.converter);
  const quick = shortcut === undefined ? undefined : code`${module.runtime("js", shortcut)}(${exact})`;
  const bind = bindingOf(field, module);
  return { field, fromBody: bind(searches ? found("inAnyCase") : exact, quick), fromForm: bind(exact) };
}

/** `quick` gives the same as the converter, where it gives anything. */
function bindingOf(field: Field, module: CodeModule): (sent: Code, quick?: Code) => Code {
  const { whenMissing } = field;
  const place = bindingPlace(module, field.name);
  const name = literal(field.name);
  const converter = field.converter && printShared(field.converter, `convert ${field.name}`, place);
  const label = converter && printDisplayText(field.display, "label", module);
  const missing = printMissing(field, place);
  const isFallback = whenMissing.kind === "json" && converter !== undefined;

  return (sent, quick) => {
    if (!converter || !label) return missing ? conditionalOf(code`${sent} === undefined`, missing, sent) : sent;
    const read = callOf(code`report.read`, [name, label, sent, converter, ...(missing && isFallback ? [missing] : [])]);
    const converted = quick ? orElse(quick, read) : read;
    return missing && !isFallback ? conditionalOf(code`${sent} === undefined`, missing, converted) : converted;
  };
}

function printMissing({ name, whenMissing }: Field, place: Place): Code | undefined {
  switch (whenMissing.kind) {
    case "json":
      return jsonOf(whenMissing.json);
    case "value":
      return whenMissing.value.kind === "undefined" ? undefined : printExpression(whenMissing.value, place);
    case "refused":
      return code`report.fail(${literal(name)}, "required", ${printMessage(whenMissing.message, place)})`;
  }
}

const shortcuts: Partial<Record<Builtin, keyof typeof import("./runtime/dotnet/shortcuts.js")>> = {
  text: "asText",
  int32: "asInt32",
  float64: "asFloat64",
  bool: "asBool",
};

function shortcutFor(converter: Expression | undefined): string | undefined {
  if (converter?.kind === "builtin") return shortcuts[converter.name];
  const takesNull =
    converter?.kind === "call" && converter.callee.kind === "builtin" && converter.callee.name === "orNull";
  return takesNull ? shortcutFor(converter.arguments[0]) : undefined;
}
