import { type Code, code, identifier } from "../../compiler/emit/code.js";
import type { OutputModule } from "../../compiler/emit/output-module.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";
import type { Model, ValueType } from "../../compiler/model/index.js";
import { modelData, typeScriptModule } from "../angular/form-file.js";
import { printType } from "../js/declarations.js";
import type { SignalsData } from "../template-contexts.js";
import { signalFormExports, signalFormPath } from "./paths.js";

export function signalFormModule(model: Model, context: EmitContext): OutputFile {
  const stems = context.symbols.stems(model.id);
  const names = signalFormExports(stems);
  const module = typeScriptModule(context, signalFormPath(stems), [...Object.values(names), "initial"]);
  const data: SignalsData = {
    ...modelData(model, module, printInputType),
    inputs: identifier(names.inputs),
    formSchema: identifier(names.formSchema),
    empty: identifier(names.empty),
    runtime: {
      InputsFor: module.runtime("angular-signals", "InputsFor", "type"),
      Initial: module.runtime("js", "Initial", "type"),
      formSchemaOf: module.runtime("angular-signals", "formSchemaOf"),
      startingInputs: module.runtime("angular-signals", "startingInputs"),
    },
  };
  return module.renderModel("angular-signals/form", data, model);
}

/** The types that `[formField]` takes on native elements. The runtime's `startingInputs` agrees. */
function printInputType(type: ValueType, module: OutputModule): Code {
  switch (type.kind) {
    case "model": {
      const stems = module.context.symbols.stems(type.id);
      return module.import(signalFormPath(stems), signalFormExports(stems).inputs, "type");
    }
    case "list": {
      const item = printInputType(type.item, module);
      return String(item).endsWith("| null") ? code`(${item})[]` : code`${item}[]`;
    }
    case "dictionary":
      return code`{ [key: string]: ${printInputType(type.value, module)} }`;
    case "text":
    case "choice":
    case "enum":
      return code`string`;
    case "boolean":
      return code`boolean`;
    default:
      return printType({ ...type, nullable: true }, module);
  }
}
