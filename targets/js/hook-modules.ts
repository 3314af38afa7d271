/** The files of a target that gives each model a function named `useOrderForm`: a React hook, or a Vue composable. */
import { identifier } from "../../compiler/emit/code.js";
import { packageFile } from "../../compiler/emit/header.js";
import { OutputModule } from "../../compiler/emit/output-module.js";
import { perModel } from "../../compiler/emit/per-model.js";
import type { Stems } from "../../compiler/emit/symbols.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";
import type { Model } from "../../compiler/model/index.js";
import type { HookData, HookDeclarationsData } from "../template-contexts.js";
import { declarationPath } from "./declarations.js";
import { sharedFormExports } from "./form-exports.js";
import { type Exports, indexModule, runtimeExports } from "./index-module.js";
import { importOfModel } from "./paths.js";

export interface HookTarget {
  /** Its folder, in the output and among the templates. */
  readonly name: string;
  /** What its index passes on from its runtime. */
  readonly exports: Pick<Exports, "values" | "types">;
  readonly indexTemplate?: string;
}

export function hookPath(target: string, { file }: Stems): string {
  return `${target}/forms/${file}.js`;
}

export function hookExports({ pascal }: Stems): Readonly<Record<"use" | "empty" | "form" | "values", string>> {
  return { use: `use${pascal}Form`, empty: `empty${pascal}`, form: `${pascal}Form`, values: `${pascal}Values` };
}

export function hookModules(target: HookTarget, context: EmitContext): OutputFile[] {
  const { program, symbols } = context;
  const exports: Exports[] = [
    ...program.models.map(({ id }) => {
      const { use, empty, form, values } = hookExports(symbols.stems(id));
      return { file: hookPath(target.name, symbols.stems(id)), owner: id, types: [form, values], values: [use, empty] };
    }),
    ...runtimeExports(context, target.name, target.exports),
    ...sharedFormExports(context),
  ];
  return [
    ...perModel(context, target.name, (model) => [
      hookModule(target.name, model, context),
      hookDeclarations(target.name, model, context),
    ]),
    indexModule(context, `${target.name}/index.js`, exports, target.indexTemplate),
    indexModule(context, `${target.name}/index.d.ts`, exports),
    packageFile(target.name),
  ];
}

function hookModule(target: string, model: Model, context: EmitContext): OutputFile {
  const stems = context.symbols.stems(model.id);
  const names = hookExports(stems);
  const module = new OutputModule(context, hookPath(target, stems));
  module.scope.reserve([...Object.values(names), "initial", "options"]);
  const data: HookData = {
    use: identifier(names.use),
    empty: identifier(names.empty),
    schema: importOfModel(module, model.id, "schema"),
    runtime: {
      useModelForm: module.runtime(target, "useModelForm"),
      emptyValues: module.runtime(target, "emptyValues"),
    },
  };
  return module.renderModel(`${target}/form`, data, model);
}

function hookDeclarations(target: string, model: Model, context: EmitContext): OutputFile {
  const stems = context.symbols.stems(model.id);
  const names = hookExports(stems);
  const module = new OutputModule(context, declarationPath(hookPath(target, stems)));
  module.scope.reserve(Object.values(names));
  const data: HookDeclarationsData = {
    use: identifier(names.use),
    empty: identifier(names.empty),
    form: identifier(names.form),
    values: identifier(names.values),
    type: importOfModel(module, model.id, "type"),
    runtime: {
      ModelForm: module.runtime(target, "ModelForm", "type"),
      UseFormOptions: module.runtime(target, "UseFormOptions", "type"),
      FormValues: module.runtime("js", "FormValues", "type"),
      Initial: module.runtime("js", "Initial", "type"),
    },
  };
  return module.renderModel(`${target}/form-declarations`, data, model);
}
