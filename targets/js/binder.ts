import { access, type Code, code, literal } from "../../compiler/emit/code.js";
import { callOf, conditionalOf, jsonOf } from "../../compiler/emit/layout.js";
import type { Field } from "../../compiler/model/index.js";
import type { CodeModule } from "./code-module.js";
import { type Place, printExpression } from "./expressions.js";
import { printDisplayText, printMessage } from "./messages.js";
import { printShared } from "./shared-values.js";

export function bindingPlace(module: CodeModule, topic: string): Place {
  return { module, subject: code`json`, topic };
}

/** The bound value of a field, in terms of `json` and `report`. */
export function printBinding(field: Field, module: CodeModule): Code {
  const place = bindingPlace(module, field.name);
  const name = literal(field.name);
  const sent =
    field.name in Object.prototype
      ? callOf(module.runtime("js", "own"), [code`json`, name])
      : access(code`json`, field.name);
  const converter = field.converter && printShared(field.converter, `convert ${field.name}`, place);
  const label = (): Code => printDisplayText(field.display, "label", module);
  const read = (...fallback: Code[]): Code =>
    converter ? callOf(code`report.read`, [name, label(), sent, converter, ...fallback]) : sent;
  const unlessMissing = (instead: Code): Code => conditionalOf(code`${sent} === undefined`, instead, read());

  const { whenMissing } = field;
  switch (whenMissing.kind) {
    case "json":
      return converter ? read(jsonOf(whenMissing.json)) : unlessMissing(jsonOf(whenMissing.json));
    case "value":
      return whenMissing.value.kind === "undefined" ? read() : unlessMissing(printExpression(whenMissing.value, place));
    case "refused":
      return unlessMissing(code`report.fail(${name}, "required", ${printMessage(whenMissing.message, place)})`);
  }
}
