import { packageFile } from "../../compiler/emit/header.js";
import { bracesOf, property } from "../../compiler/emit/layout.js";
import { OutputModule } from "../../compiler/emit/output-module.js";
import type { EmitContext, OutputFile, Target } from "../../compiler/emit/target.js";
import { declarationPath } from "../js/declarations.js";
import { sharedFormExports } from "../js/form-exports.js";
import { type Exports, indexModule, runtimeExports } from "../js/index-module.js";
import { importOfModel } from "../js/paths.js";

const modulePath = "angularjs/module.js";

/** One AngularJS module, whose directives know every model by name. */
export const angularJs: Target = {
  emit: emitModule,
  language: "javascript",
  frameworks: [
    {
      name: "AngularJS",
      package: "angular",
      script: { file: "angular{,.min}.js", global: "angular" },
      usesAppFolder: true,
    },
  ],
};

function emitModule(context: EmitContext): OutputFile[] {
  const exports: Exports[] = [
    { file: modulePath, values: ["rulecastModule"] },
    ...runtimeExports(context, "angularjs", {
      values: ["emptyModel", "registerModels"],
      types: ["Editable", "FieldController", "ModelController"],
    }),
    ...sharedFormExports(context),
  ];
  return [
    moduleFile(context),
    new OutputModule(context, declarationPath(modulePath)).render("angularjs/module-declarations", {}),
    indexModule(context, "angularjs/index.js", exports),
    indexModule(context, "angularjs/index.d.ts", exports),
    packageFile("angularjs"),
  ];
}

function moduleFile(context: EmitContext): OutputFile {
  const { program, symbols } = context;
  const module = new OutputModule(context, modulePath);
  const models = program.models.map(({ id }) =>
    property(symbols.stems(id).pascal, importOfModel(module, id, "schema")),
  );
  return module.render("angularjs/module", {
    registerModels: module.runtime("angularjs", "registerModels"),
    models: bracesOf(models),
  });
}
