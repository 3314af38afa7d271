import type { EmitContext, OutputFile, Target } from "../../compiler/emit/target.js";
import { type HookTarget, hookModules } from "../js/hook-modules.js";
import { reportUnusableNames } from "./names.js";

const hooks: HookTarget = {
  name: "react-hook-form",
  exports: {
    values: ["applyServerErrors", "messagesOf", "setPresent", "submitForm", "toPayload", "useField"],
    types: ["FieldState", "ModelForm", "UseFormOptions"],
  },
  indexTemplate: "react-hook-form/client-index",
};

/** Hooks that give react-hook-form's own form object. */
export const reactHookForm: Target = {
  emit: emitHooks,
  language: "javascript",
  needsBundler: true,
  frameworks: [{ name: "react-hook-form", package: "react-hook-form", oldestMajor: 7 }],
};

function emitHooks(context: EmitContext): OutputFile[] {
  reportUnusableNames(context);
  return hookModules(hooks, context);
}
