import { OutputModule } from "../../compiler/emit/output-module.js";
import { perModel } from "../../compiler/emit/per-model.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";
import { isOutputTemplate } from "../../compiler/emit/templates.js";

/** The user's own targets: each template that is named like a file gives that file, or one for each model. */
export function ownTargets(context: EmitContext): OutputFile[] {
  const { program, symbols, templates } = context;
  return (templates.user?.names ?? []).filter(isOutputTemplate).flatMap((name) => {
    if (!name.includes("[model]")) {
      return new OutputModule(context, name).render(name, { models: program.models.map(context.describe) });
    }
    return perModel(context, `own ${name}`, (model) => {
      const path = name.replaceAll("[model]", () => symbols.stems(model.id).file);
      return new OutputModule(context, path).renderModel(name, {}, model);
    });
  });
}
