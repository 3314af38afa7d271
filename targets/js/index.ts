import { packageFile } from "../../compiler/emit/header.js";
import { perModel } from "../../compiler/emit/per-model.js";
import type { EmitContext, OutputFile, Target } from "../../compiler/emit/target.js";
import { modelDeclarations } from "./declarations.js";
import { enumModules } from "./enums.js";
import { sharedFormExports } from "./form-exports.js";
import { helperModules } from "./helper-modules.js";
import { type Exports, indexModule, runtimeExports } from "./index-module.js";
import { languageModules } from "./languages.js";
import { modelModule } from "./model-module.js";
import { enumExports, enumsPath, modelExports, modelPath } from "./paths.js";
import { htmlScaffold } from "./scaffold/html.js";

/** The checks themselves, which every other target adapts to its framework. */
export const js: Target = {
  emit: emitValidators,
  language: "javascript",
  scaffold: htmlScaffold,
  frameworks: [
    { name: "React", package: "react" },
    { name: "Preact", package: "preact" },
    { name: "Vue 2", package: "vue" },
    { name: "Nuxt 2", package: "nuxt" },
    { name: "Svelte", package: "svelte" },
    { name: "Solid", package: "solid-js" },
    { name: "Lit", package: "lit" },
  ],
};

function emitValidators(context: EmitContext): OutputFile[] {
  const helpers = helperModules(context);
  const exports = publicExports(context);
  return [
    ...perModel(
      context,
      "js",
      (model) => [modelModule(model, context, helpers.exports), modelDeclarations(model, context)],
      helpers.exports,
    ),
    ...enumModules(context),
    ...helpers.files,
    ...languageModules(context),
    indexModule(context, "js/index.js", exports),
    indexModule(context, "js/index.d.ts", exports),
    packageFile("js"),
  ];
}

function publicExports(context: EmitContext): Exports[] {
  const { program, symbols } = context;
  return [
    ...program.models.map(({ id }) => {
      const { type, validator, schema } = modelExports(symbols.stems(id));
      return { file: modelPath(symbols.stems(id)), owner: id, types: [type], values: [validator, schema] };
    }),
    ...program.enums.map(({ id }) => ({
      file: enumsPath,
      owner: id,
      values: Object.values(enumExports(symbols.stems(id))),
    })),
    ...runtimeExports(context, "js", {
      values: [
        "bindForm",
        "bindForms",
        "bindRows",
        "fillRoute",
        "initialValuesOf",
        "schemaForInputs",
        "serverErrorsOf",
        "withAntiforgeryToken",
      ],
      types: [
        "BoundForm",
        "BindOptions",
        "AsyncClientRule",
        "ClientRule",
        "FormValues",
        "InputsSchema",
        "ModelSchema",
        "ServerMessage",
        "SaveRequest",
        "ValidationError",
        "ValidationResult",
      ],
    }),
    ...sharedFormExports(context),
  ];
}
