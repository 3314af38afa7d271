import { access, type Code, code, identifier, join, literal, propertyKey } from "../../compiler/emit/code.js";
import { listOf, objectOf } from "../../compiler/emit/layout.js";
import { OutputModule } from "../../compiler/emit/output-module.js";
import { known } from "../../compiler/emit/symbols.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";
import type { Field, Model, ValueType } from "../../compiler/model/index.js";
import { declarationPath, optionalDoc, printType } from "../js/declarations.js";
import { hasOneInput, innermost, isRecursive, limitsOf, withDerived } from "../js/field-facts.js";
import { importOfModel } from "../js/paths.js";
import type { KnockoutData, KnockoutDeclarationsData } from "../template-contexts.js";
import { memberName, viewModelPath } from "./names.js";

/** One of the two files of a view model. */
class ViewModelModule extends OutputModule {
  readonly #names: ReadonlyMap<string, string>;

  constructor(context: EmitContext, path: string, names: ReadonlyMap<string, string>, model: Model) {
    super(context, path);
    this.#names = names;
    this.scope.reserve([known(names, model.id), "initial", "options"]);
  }

  viewModel(id: string, kind: "value" | "type"): Code {
    return this.import(viewModelPath(this.context.symbols.stems(id)), known(this.#names, id), kind);
  }

  /** The type of what a field holds where this model is declared. */
  heldType(id: string): Code {
    return join(
      withDerived(id, this.context.symbols).map((each) => this.viewModel(each, "type")),
      " | ",
    );
  }
}

export function viewModelFiles(model: Model, names: ReadonlyMap<string, string>, context: EmitContext): OutputFile[] {
  const path = viewModelPath(context.symbols.stems(model.id));
  const script = new ViewModelModule(context, path, names, model);
  const declarations = new ViewModelModule(context, declarationPath(path), names, model);
  const name = identifier(known(names, model.id));
  const scriptData: KnockoutData = {
    name,
    base: script.runtime("knockout", "ViewModel"),
    schema: importOfModel(script, model.id, "schema"),
    fields: model.fields.map((field) => printField(field, model, script)),
  };
  const declarationData: KnockoutDeclarationsData = {
    name,
    doc: optionalDoc(model.description),
    base: declarations.runtime("knockout", "ViewModel", "type"),
    type: importOfModel(declarations, model.id, "type"),
    Initial: declarations.runtime("js", "Initial", "type"),
    FormOptions: declarations.runtime("js", "FormOptions", "type"),
    fields: model.fields.map((field) => ({
      doc: optionalDoc(field.display.description),
      name: propertyKey(memberName(field, model)),
      type: printFieldType(field.type, field.type.nullable || isRecursive(field, model, context.symbols), declarations),
    })),
  };
  return [
    script.renderModel("knockout/view-model", scriptData, model),
    declarations.renderModel("knockout/view-model-declarations", declarationData, model),
  ];
}

function printField(field: Field, model: Model, module: ViewModelModule): Code {
  // Knockout is a CommonJS package, in which Node finds no named exports.
  const ko = module.package("knockout", "default", "ko");
  const observable = field.type.kind === "list" ? code`${ko}.observableArray()` : code`${ko}.observable()`;
  const inner = innermost(field.type);
  const derived = inner.kind === "model" ? module.context.symbols.model(inner.id).derived : undefined;
  const limits = Object.entries(limitsOf(field, model)).map(([name, value]) => [name, literal(value)]);
  const options = objectOf({
    of: code`this`,
    field: literal(field.name),
    viewModel: inner.kind === "model" ? module.viewModel(inner.id, "value") : undefined,
    derived: derived && listOf(derived.map((id) => module.viewModel(id, "value"))),
    ...Object.fromEntries(limits),
  });
  return code`${access(code`this`, memberName(field, model))} = ${observable}.extend({
  rulecast: ${options},
});`;
}

function printFieldType(type: ValueType, mayBeNull: boolean, module: ViewModelModule): Code {
  const generic = (name: string): Code => module.runtime("knockout", name, "type");
  const collection = (name: string, item: ValueType): Code => {
    const row = item.kind === "model" ? module.heldType(item.id) : printFieldType(item, false, module);
    return code`${generic(name)}<${row}, ${printType(item, module)}>`;
  };
  switch (type.kind) {
    case "model":
      return code`${generic("Field")}<${module.heldType(type.id)}${mayBeNull ? code` | null` : code``}>`;
    case "dictionary":
      return collection("DictionaryField", type.value);
    case "list":
      return hasOneInput(type)
        ? code`${generic("ChoicesField")}<${printType(type.item, module)}>`
        : collection("ListField", type.item);
    default:
      if (type.kind === "text" && ["date", "dateTime", "time"].includes(type.format ?? "")) return generic("DateField");
      // Any input can be blank, whatever the server makes of that.
      return code`${generic("Field")}<${printType({ ...type, nullable: true }, module)}>`;
  }
}
