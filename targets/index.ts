import type { Target } from "../compiler/emit/target.js";
import { angular } from "./angular/index.js";
import { angularSignals } from "./angular-signals/index.js";
import { angularJs } from "./angularjs/index.js";
import { aspnet } from "./aspnet/index.js";
import { js } from "./js/index.js";
import { knockout } from "./knockout/index.js";
import { nest } from "./nest/index.js";
import { reactHookForm } from "./react-hook-form/index.js";
import { vue } from "./vue/index.js";

export { runtimeTexts } from "./js/runtime/languages/runtime-texts.js";

/** `init` takes the first that serves a framework of the application, so `js`, which serves any, is the last. */
export const targets = {
  angular,
  "angular-signals": angularSignals,
  knockout,
  angularjs: angularJs,
  "react-hook-form": reactHookForm,
  vue,
  aspnet,
  nest,
  js,
} as const satisfies Record<string, Target>;

export type TargetName = keyof typeof targets;

export { type HtmlForm, htmlForm } from "./js/scaffold/html.js";
export { ownTargets } from "./own/index.js";
export { modelContext } from "./own/model-context.js";
export type { FieldContext, ModelContext, TemplateContexts } from "./template-contexts.js";
