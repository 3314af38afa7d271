import { perModel } from "../../compiler/emit/per-model.js";
import type { EmitContext, OutputFile, Target } from "../../compiler/emit/target.js";
import { sharedFormExports } from "../js/form-exports.js";
import { indexModule, runtimeExports } from "../js/index-module.js";
import { formModule } from "./form-module.js";
import { formExports, formPath } from "./paths.js";
import { angularScaffold } from "./scaffold/index.js";

/** Typed reactive forms, as TypeScript that is compiled with the application. */
export const angular: Target = {
  emit: emitForms,
  language: "typescript",
  scaffold: angularScaffold,
  frameworks: [{ name: "Angular", package: "@angular/core", usesAppFolder: true }],
};

function emitForms(context: EmitContext): OutputFile[] {
  const { program, symbols } = context;
  return [
    ...perModel(context, "angular", (model) => formModule(model, context)),
    indexModule(context, "angular/index.ts", [
      ...program.models.map(({ id }) => {
        const { controls, form, create, validators } = formExports(symbols.stems(id));
        return { file: formPath(symbols.stems(id)), owner: id, types: [controls, form], values: [create, validators] };
      }),
      ...runtimeExports(context, "angular", {
        values: ["applyServerErrors", "messagesOf", "modelValidator", "setPresent", "submitForm", "toPayload"],
        types: ["DateControl", "DictionaryForm", "ListForm", "ModelForm"],
      }),
      ...sharedFormExports(context),
    ]),
  ];
}
