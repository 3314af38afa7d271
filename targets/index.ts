import type { Scaffolder } from "../compiler/emit/scaffold.js";
import type { Target } from "../compiler/emit/target.js";
import { angular } from "./angular/index.js";
import { angularScaffold } from "./angular/scaffold.js";
import { angularSignals } from "./angular-signals/index.js";
import { angularJs } from "./angularjs/index.js";
import { js } from "./js/index.js";
import { htmlScaffold } from "./js/scaffold/html.js";
import { knockout } from "./knockout/index.js";
import { knockoutScaffold } from "./knockout/scaffold.js";

export { runtimeTexts } from "./js/runtime/languages/runtime-texts.js";

export const targets = {
  js,
  angular,
  "angular-signals": angularSignals,
  knockout,
  angularjs: angularJs,
} as const satisfies Record<string, Target>;

export type TargetName = keyof typeof targets;

export const scaffolders: Readonly<Partial<Record<TargetName, Scaffolder>>> = {
  js: htmlScaffold,
  angular: angularScaffold,
  knockout: knockoutScaffold,
};

export { type HtmlForm, htmlForm } from "./js/scaffold/html.js";
export { ownTargets } from "./own/index.js";
export { modelContext } from "./own/model-context.js";
export type { FieldContext, ModelContext, TemplateContexts } from "./template-contexts.js";
