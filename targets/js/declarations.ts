import { type Code, code, docComment, identifier, join, literal, propertyKey } from "../../compiler/emit/code.js";
import { OutputModule } from "../../compiler/emit/output-module.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";
import type { Model, ValueType } from "../../compiler/model/index.js";
import type { DeclarationsData } from "../template-contexts.js";
import { withDerived } from "./field-facts.js";
import { importOfEnum, importOfModel, modelExports, modelPath } from "./paths.js";

export function declarationPath(path: string): string {
  return path.replace(/\.js$/, ".d.ts");
}

export function optionalDoc(text: string | undefined): Code | undefined {
  return text?.trim() ? docComment(text) : undefined;
}

export function modelDeclarations(model: Model, context: EmitContext): OutputFile {
  const stems = context.symbols.stems(model.id);
  const names = modelExports(stems);
  const module = new OutputModule(context, declarationPath(modelPath(stems)));
  module.scope.reserve(Object.values(names));
  const data: DeclarationsData = {
    doc: optionalDoc(model.description),
    type: identifier(names.type),
    fields: [
      ...discriminatorMember(model),
      ...model.fields.map((field) => ({
        doc: optionalDoc(field.display.description),
        name: propertyKey(field.name),
        optional: field.optional,
        type: printType(field.type, module),
      })),
    ],
    validator: identifier(names.validator),
    schema: identifier(names.schema),
    resultType: module.runtime("js", "ValidationResult", "type"),
    schemaType: module.runtime("js", "ModelSchema", "type"),
  };
  return module.renderModel("js/model-declarations", data, model);
}

function discriminatorMember({ discriminator }: Model): DeclarationsData["fields"] {
  if (!discriminator) return [];
  const doc = docComment("Needed, as the first member, where a base type is declared.");
  return [{ doc, name: propertyKey(discriminator.name), optional: true, type: literal(discriminator.value) }];
}

/** The TypeScript type of a value in JSON. It names no global that a model could hide, such as `Record`. */
export function printType(type: ValueType, module: OutputModule): Code {
  return join(alternativesOf(type, module), " | ");
}

function alternativesOf(type: ValueType, module: OutputModule): Code[] {
  const present = presentAlternativesOf(type, module);
  const all = type.nullable && type.kind !== "any" ? [...present, code`null`] : present;
  const distinct = [...new Map(all.map((alternative) => [String(alternative), alternative])).values()];
  return distinct.length > 0 ? distinct : [code`never`];
}

function presentAlternativesOf(type: ValueType, module: OutputModule): Code[] {
  switch (type.kind) {
    case "text":
      return [code`string`];
    case "number":
      return [code`number`];
    case "boolean":
      return [code`boolean`];
    case "choice":
      return type.choices.map(literal);
    case "enum":
      return [importOfEnum(module, type.id, "type")];
    case "model":
      return withDerived(type.id, module.context.symbols).map((id) => importOfModel(module, id, "type"));
    case "list": {
      const item = alternativesOf(type.item, module);
      return [item.length > 1 ? code`(${join(item, " | ")})[]` : code`${join(item, "")}[]`];
    }
    case "dictionary":
      return [code`{ [key: string]: ${printType(type.value, module)} }`];
    case "union":
      return type.options.flatMap((option) => alternativesOf(option, module));
    case "file":
      return [code`globalThis.File`];
    case "any":
      return [code`unknown`];
  }
}
