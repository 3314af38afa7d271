import { resolve } from "node:path";
import { type Diagnostics, wholeFile } from "../diagnostics/index.js";
import type { EmitContext, OutputFile } from "../emit/target.js";
import { isBuiltIn, isOutputTemplate } from "../emit/templates.js";
import { UserTemplates } from "../emit/user-templates.js";
import { SourceFiles } from "../read/source-files.js";
import { filesBelow } from "./inputs.js";
import { relativePath } from "./paths.js";

export function loadUserTemplates(written: string, cwd: string, diagnostics: Diagnostics): UserTemplates {
  const folder = resolve(cwd, written);
  const files = filesBelow(folder, "**/*.hbs").sort();
  if (files.length === 0) diagnostics.report("input-not-found", undefined, { input: `${written}/**/*.hbs` });

  const texts = new SourceFiles(diagnostics);
  const nameOf = (file: string): string => relativePath(folder, file).slice(0, -".hbs".length);
  const sources = new Map(files.map((file) => [nameOf(file), (texts.read(file) ?? "").replaceAll("\r\n", "\n")]));

  const all = [...sources.values()].join("\n");
  for (const file of files) {
    const name = nameOf(file);
    const hasUse = isBuiltIn(`${name}.hbs`) || isOutputTemplate(name) || all.includes(name);
    if (!hasUse) diagnostics.report("template-unused", wholeFile(file));
  }
  return new UserTemplates(folder, sources, diagnostics);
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
