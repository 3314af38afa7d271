/** What the files of reactive forms and of signal forms have in common. */
import { type Code, propertyKey } from "../../compiler/emit/code.js";
import { OutputModule } from "../../compiler/emit/output-module.js";
import type { EmitContext } from "../../compiler/emit/target.js";
import type { Field, Model, ValueType } from "../../compiler/model/index.js";
import { optionalDoc } from "../js/declarations.js";
import { isRecursive } from "../js/field-facts.js";
import { importOfModel } from "../js/paths.js";
import type { AngularData } from "../template-contexts.js";

/** The file that imports know by `path`, whose template declares `names`. */
export function typeScriptModule(context: EmitContext, path: string, names: readonly string[]): OutputModule {
  const module = new OutputModule(context, path.replace(/\.js$/, ".ts"));
  module.scope.reserve(names);
  return module;
}

export function modelData(
  model: Model,
  module: OutputModule,
  printFieldType: (type: ValueType, module: OutputModule, field: Field) => Code,
): Pick<AngularData, "type" | "schema" | "fields"> {
  return {
    type: importOfModel(module, model.id, "type"),
    schema: importOfModel(module, model.id, "schema"),
    fields: model.fields.map((field) => ({
      doc: optionalDoc(field.display.description),
      name: propertyKey(field.name),
      optional: isRecursive(field, model, module.context.symbols),
      type: printFieldType(field.type, module, field),
    })),
  };
}
