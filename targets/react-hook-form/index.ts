import type { EmitContext, OutputFile, Target } from "../../compiler/emit/target.js";
import { type HookTarget, hookModules } from "../js/hook-modules.js";
import { canBeRegistered } from "./runtime/names.js";
import { reactScaffold } from "./scaffold.js";

const hooks: HookTarget = {
  name: "react-hook-form",
  exports: {
    values: ["applyServerErrors", "messagesOf", "setPresent", "submitForm", "toPayload", "useField", "useRows"],
    types: ["FieldState", "ModelForm", "RowsState", "UseFormOptions"],
  },
  indexTemplate: "react-hook-form/client-index",
};

/** Hooks that give react-hook-form's own form object. */
export const reactHookForm: Target = {
  emit: emitHooks,
  language: "javascript",
  needsBundler: true,
  scaffold: reactScaffold,
  frameworks: [{ name: "react-hook-form", package: "react-hook-form", oldestMajor: 7 }],
};

function emitHooks(context: EmitContext): OutputFile[] {
  reportUnusableNames(context);
  return hookModules(hooks, context);
}

function reportUnusableNames({ program, diagnostics }: EmitContext): void {
  for (const model of program.models) {
    for (const { name, source } of model.fields) {
      if (!canBeRegistered(name)) diagnostics.report("hook-form-field-name", source, { model: model.name, name });
    }
  }
}
