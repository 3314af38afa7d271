import { wholeFile } from "../../compiler/diagnostics/index.js";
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

/** A user's target may share a folder with a built-in one, but not a module: `index.ts` would hide `index.js`. */
export function reportTakenPaths(builtIn: readonly OutputFile[], context: EmitContext): void {
  const { program, symbols, diagnostics } = context;
  const { user } = context.templates;
  if (!user) return;
  const moduleOf = (path: string): string => path.replace(/(?:\.d)?\.[jt]sx?$/, "").toLowerCase();
  const taken = new Set(builtIn.flatMap(({ path, imports }) => [path, ...imports]).map(moduleOf));
  for (const name of user.names.filter(isOutputTemplate)) {
    const paths = program.models.map(({ id }) => name.replaceAll("[model]", () => symbols.stems(id).file));
    const path = [name, ...paths].find((each) => taken.has(moduleOf(each)));
    const target = name.slice(0, name.indexOf("/"));
    if (path) diagnostics.report("template-path-taken", wholeFile(user.fileOf(name)), { path, target });
  }
}
