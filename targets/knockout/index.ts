import { packageFile } from "../../compiler/emit/header.js";
import { perModel } from "../../compiler/emit/per-model.js";
import { known } from "../../compiler/emit/symbols.js";
import type { EmitContext, OutputFile, Target } from "../../compiler/emit/target.js";
import { sharedFormExports } from "../js/form-exports.js";
import { type Exports, indexModule, runtimeExports } from "../js/index-module.js";
import { viewModelNames, viewModelPath } from "./names.js";
import { knockoutScaffold } from "./scaffold.js";
import { viewModelFiles } from "./view-model-module.js";

/** View models whose fields are observables with rules. */
export const knockout: Target = {
  emit: emitViewModels,
  language: "javascript",
  scaffold: knockoutScaffold,
  frameworks: [
    {
      name: "Knockout",
      package: "knockout",
      script: { file: "knockout{,-[0-9]*,-latest}{,.min,.debug}.js", global: "ko" },
      usesAppFolder: true,
    },
  ],
};

function emitViewModels(context: EmitContext): OutputFile[] {
  const { program, symbols } = context;
  const names = viewModelNames(context);
  const exports: Exports[] = [
    ...program.models.map(({ id }) => ({
      file: viewModelPath(symbols.stems(id)),
      owner: id,
      values: [known(names, id)],
    })),
    ...runtimeExports(context, "knockout", {
      values: ["isValidating", "messagesOf", "showAllMessages", "submitForm"],
      types: ["ChoicesField", "DateField", "DictionaryField", "Field", "ListField"],
    }),
    ...sharedFormExports(context),
  ];
  return [
    ...perModel(context, "knockout", (model) => viewModelFiles(model, names, context), names),
    indexModule(context, "knockout/index.js", exports),
    indexModule(context, "knockout/index.d.ts", exports),
    packageFile("knockout"),
  ];
}
