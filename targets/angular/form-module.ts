import { type Code, code, identifier, join } from "../../compiler/emit/code.js";
import type { OutputModule } from "../../compiler/emit/output-module.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";
import type { Field, Model, ValueType } from "../../compiler/model/index.js";
import { printType } from "../js/declarations.js";
import { codecOf, hasOneInput, withDerived } from "../js/field-facts.js";
import type { AngularData } from "../template-contexts.js";
import { modelData, typeScriptModule } from "./form-file.js";
import { formExports, formPath } from "./paths.js";

export function formModule(model: Model, context: EmitContext): OutputFile {
  const stems = context.symbols.stems(model.id);
  const names = formExports(stems);
  const module = typeScriptModule(context, formPath(stems), [...Object.values(names), "initial", "options"]);
  const data: AngularData = {
    ...modelData(model, module, printControlType),
    controls: identifier(names.controls),
    form: identifier(names.form),
    create: identifier(names.create),
    validators: identifier(names.validators),
    runtime: {
      ModelForm: module.runtime("angular", "ModelForm", "type"),
      Initial: module.runtime("js", "Initial", "type"),
      FormOptions: module.runtime("js", "FormOptions", "type"),
      createForm: module.runtime("angular", "createForm"),
      validatorsOf: module.runtime("angular", "validatorsOf"),
    },
  };
  return module.renderModel("angular/form", data, model);
}

function printControlType(type: ValueType, module: OutputModule, field: Field): Code {
  if (type.kind === "model") {
    const { symbols } = module.context;
    const all = withDerived(type.id, symbols).map((id) => symbols.stems(id));
    return join(
      all.map((stems) => module.import(formPath(stems), formExports(stems).form, "type")),
      " | ",
    );
  }
  const collection = (name: string, item: ValueType): Code =>
    code`${module.runtime("angular", name, "type")}<${printControlType(item, module, field)}, ${printType(item, module)}>`;
  if (type.kind === "dictionary") return collection("DictionaryForm", type.value);
  if (type.kind === "list" && !hasOneInput(type)) return collection("ListForm", type.item);
  if (codecOf(type, field)) return module.runtime("angular", "DateControl", "type");
  // Any input can be blank, whatever the server makes of that.
  const value = printType({ ...type, nullable: true }, module);
  return code`${module.package("@angular/forms", "FormControl", "FormControl", "type")}<${value}>`;
}
