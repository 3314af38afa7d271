import { access, code, identifier, literal, propertyKey } from "../../compiler/emit/code.js";
import { jsonOf } from "../../compiler/emit/layout.js";
import type { Symbols } from "../../compiler/emit/symbols.js";
import type { Field, Model } from "../../compiler/model/index.js";
import { optionalDoc } from "../js/declarations.js";
import { innermost, limitsOf } from "../js/field-facts.js";
import { modelExports } from "../js/paths.js";
import type { FieldContext, ModelContext } from "../template-contexts.js";

export function modelContext(model: Model, symbols: Symbols): ModelContext {
  const stems = symbols.stems(model.id);
  const { type, validator, schema } = modelExports(stems);
  return {
    name: identifier(type),
    camelName: identifier(stems.camel),
    file: identifier(stems.file),
    validator: identifier(validator),
    schema: identifier(schema),
    doc: optionalDoc(model.description),
    fields: model.fields.map((field) => fieldContext(field, model, symbols)),
  };
}

function fieldContext(field: Field, model: Model, symbols: Symbols): FieldContext {
  const { name, type, display } = field;
  const limits = limitsOf(field, model);
  const inner = innermost(type);
  const kinds = {
    text: type.kind === "text",
    number: type.kind === "number",
    boolean: type.kind === "boolean",
    choice: type.kind === "choice" || type.kind === "enum",
    model: type.kind === "model",
    list: type.kind === "list",
    dictionary: type.kind === "dictionary",
  };
  return {
    name: literal(name),
    key: propertyKey(name),
    access: access(code``, name),
    label: literal(display.label),
    doc: optionalDoc(display.description),
    is: { ...kinds, other: !Object.values(kinds).includes(true) },
    required: limits.required ?? false,
    limits: jsonOf({ ...limits }),
    holds: inner.kind === "model" ? identifier(symbols.stems(inner.id).pascal) : undefined,
  };
}
