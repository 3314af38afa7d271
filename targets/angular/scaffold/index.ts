import { code, identifier } from "../../../compiler/emit/code.js";
import { listOf } from "../../../compiler/emit/layout.js";
import type { Scaffold, ScaffoldContext } from "../../../compiler/emit/scaffold.js";
import type { Model } from "../../../compiler/model/index.js";
import { plainStylesheet } from "../../js/scaffold/files.js";
import { printFields } from "../../js/scaffold/markup.js";
import { holds, holdsInput } from "../../js/scaffold/outline.js";
import { scaffoldPlan } from "../../js/scaffold/plan.js";
import { formExports } from "../paths.js";
import { componentFiles } from "./component.js";
import { materialDialect, materialModules, materialStylesheet } from "./material.js";
import { reactive } from "./reactive.js";

/** A standalone component around the model's reactive form. */
export function angularScaffold(model: Model, context: ScaffoldContext): Scaffold {
  const plan = scaffoldPlan(model, context);
  const { root } = plan;
  const isMaterial = context.style === "material";
  const modules = isMaterial ? materialModules(root) : [];
  const pipes = holds(root, "dictionary") ? [code`KeyValuePipe`] : [];
  const data = {
    isMaterial,
    fields: printFields(root, isMaterial ? materialDialect() : reactive),
    create: identifier(formExports(context.symbols.stems(plan.model.id)).create),
    imports: listOf([...pipes, ...modules.map(({ name }) => name), code`ReactiveFormsModule`]),
    materialImports: modules.map(({ statement }) => statement),
    hasDatepicker: isMaterial && holdsInput(root, "date"),
  };
  const stylesheet = isMaterial ? materialStylesheet : plainStylesheet;
  return componentFiles(
    plan,
    { target: "angular", suffix: { slug: "form", pascal: "Form" }, stylesheet, data },
    context,
  );
}
