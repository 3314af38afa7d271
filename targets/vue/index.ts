import type { Target } from "../../compiler/emit/target.js";
import { type HookTarget, hookModules } from "../js/hook-modules.js";
import { vueScaffold } from "./scaffold.js";

const composables: HookTarget = {
  name: "vue",
  exports: {
    values: ["applyServerErrors", "messagesOf", "rowKey", "setPresent", "submitForm", "toPayload"],
    types: ["FieldState", "ModelForm", "UseFormOptions"],
  },
};

/** Composables that need no library but Vue 3. */
export const vue: Target = {
  emit: (context) => hookModules(composables, context),
  language: "javascript",
  scaffold: vueScaffold,
  frameworks: [
    { name: "Vue", package: "vue", oldestMajor: 3, script: { file: "vue.global{,.prod}{,.min}.js", global: "Vue" } },
    { name: "Nuxt", package: "nuxt", oldestMajor: 3 },
  ],
};
