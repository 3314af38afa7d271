/** Prints what forms need to know of a model: the argument of the runtime's `defineSchema`. */
import { type Code, code, literal } from "../../compiler/emit/code.js";
import { jsonOf, listOf, objectOf } from "../../compiler/emit/layout.js";
import type { Field, Model, ValueType } from "../../compiler/model/index.js";
import { fieldsReadBy, testsIn } from "../../compiler/model/walk.js";
import { bindingPlace } from "./binder.js";
import type { PrintedCheck } from "./checker.js";
import type { CodeModule } from "./code-module.js";
import { printText } from "./expressions.js";
import { importOfEnum, importOfModel } from "./paths.js";

export interface BoundField {
  readonly field: Field;
  readonly binding: Code;
}

export function printFieldSchema({ field, binding }: BoundField, module: CodeModule): Code {
  const { whenBlank, display } = field;
  const optional = <T>(value: T | undefined, print: (value: T) => Code): Code | undefined =>
    value === undefined ? undefined : print(value);
  return objectOf({
    name: literal(field.name),
    declaredName: literal(field.declaredName),
    shape: printShape(field.type, module),
    label: literal(display.label),
    description: optional(display.description, literal),
    placeholder: optional(display.placeholder, literal),
    order: optional(display.order, literal),
    input: optional(display.input, literal),
    readOnly: optional(display.readOnly, literal),
    initial: optional(display.initial, jsonOf),
    omitBlank: whenBlank.kind === "omitted" ? literal(true) : undefined,
    blankMessage:
      whenBlank.kind === "refused" ? printText(whenBlank.message.parts, bindingPlace(module, field.name)) : undefined,
    read: code`(json, report) => ${binding}`,
  });
}

export function printCheckSchema({ check, name }: PrintedCheck, model: Model): Code {
  const reads = fieldsReadBy(check, model).map((field) => literal(field.name));
  const limits = testsIn(check.steps).flatMap(({ rule, limits }) => (limits ? [jsonOf({ rule, ...limits })] : []));
  return objectOf({
    field: check.field === undefined ? undefined : literal(check.field),
    run: name,
    reads: reads.length > 0 ? listOf(reads) : undefined,
    limits: limits.length > 0 ? listOf(limits) : undefined,
  });
}

function printShape(type: ValueType, module: CodeModule): Code {
  const shape = (kind: string, details: Record<string, Code | undefined> = {}): Code =>
    objectOf({ kind: literal(kind), ...details, nullable: type.nullable ? literal(true) : undefined });
  switch (type.kind) {
    case "text":
      return shape("text", { format: type.format && literal(type.format) });
    case "number":
      return shape(type.integer ? "integer" : "number");
    case "choice":
      return shape("choice", { options: jsonOf(type.choices.map((value) => ({ value, label: String(value) }))) });
    case "enum":
      return shape("choice", { options: importOfEnum(module, type.id, "options") });
    case "model":
      // Models may hold each other, so the other schema may not exist yet when this one is made.
      return shape("model", { schema: code`() => ${importOfModel(module, type.id, "schema")}` });
    case "list":
      return shape("list", { item: printShape(type.item, module) });
    case "dictionary":
      return shape("dictionary", { item: printShape(type.value, module) });
    case "union":
      return shape("any");
    case "boolean":
    case "file":
    case "any":
      return shape(type.kind);
  }
}
