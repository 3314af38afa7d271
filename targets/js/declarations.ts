import { type Code, code, docComment, identifier, join, literal, propertyKey } from "../../compiler/emit/code.js";
import { OutputModule } from "../../compiler/emit/output-module.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";
import type { Model, TupleItem, TypeMember, TypeStructure, ValueType } from "../../compiler/model/index.js";
import type { DeclarationsData } from "../template-contexts.js";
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
  const present = type.declared ? structureOf(type.declared, module) : presentAlternativesOf(type, module);
  const isUnknown = type.kind === "any" && !type.declared;
  const all = type.nullable && !isUnknown ? [...present, code`null`] : present;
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
      return modelAlternativesOf(type.id, module);
    case "list":
      return [code`${operandOf(type.item, module)}[]`];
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

/** A type that can stand before `[]` or `?`, or beside `&`. */
function operandOf(type: ValueType, module: OutputModule): Code {
  const alternatives = alternativesOf(type, module);
  return alternatives.length > 1 ? code`(${join(alternatives, " | ")})` : join(alternatives, "");
}

/** TypeScript narrows a union by a member only if every alternative declares it, the base type too. */
function modelAlternativesOf(id: string, module: OutputModule): Code[] {
  const { symbols } = module.context;
  const { derived = [], discriminator, fields } = symbols.model(id);
  const base = importOfModel(module, id, "type");
  const others = derived.map((each) => importOfModel(module, each, "type"));
  const tag = derived[0] === undefined ? undefined : symbols.model(derived[0]).discriminator?.name;
  if (tag === undefined || discriminator || fields.some(({ name }) => name === tag)) return [base, ...others];
  return [code`(${base} & { ${propertyKey(tag)}?: undefined })`, ...others];
}

function structureOf(structure: TypeStructure, module: OutputModule): Code[] {
  switch (structure.kind) {
    case "alias":
      return alternativesOf(structure.type, module);
    case "object": {
      const members = structure.members.map((member) => printMember(member, module));
      if (structure.isOpen) members.push(code`[key: string]: unknown`);
      return [code`{ ${join(members, "; ")} }`];
    }
    case "tuple": {
      const items = structure.items.map((item) => printTupleItem(item, module));
      return [code`[${join(items, ", ")}]`];
    }
    case "intersection": {
      const parts = structure.parts.map((part) => operandOf(part, module));
      return [code`(${join(parts, " & ")})`];
    }
  }
}

function printMember({ name, optional, type }: TypeMember, module: OutputModule): Code {
  const key = optional ? code`${propertyKey(name)}?` : propertyKey(name);
  return code`${key}: ${printType(type, module)}`;
}

function printTupleItem({ presence, type }: TupleItem, module: OutputModule): Code {
  if (presence === "rest") return code`...${operandOf(type, module)}`;
  return presence === "optional" ? code`${operandOf(type, module)}?` : printType(type, module);
}
