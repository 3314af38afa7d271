import { type Code, code, identifier } from "../../compiler/emit/code.js";
import { OutputModule } from "../../compiler/emit/output-module.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";

/** What a target's index passes on from one file. */
export interface Exports {
  readonly file: string;
  readonly values?: readonly string[];
  readonly types?: readonly string[];
}

/** The same, from a runtime, for names that may lie in different modules. */
export function runtimeExports(context: EmitContext, target: string, names: Omit<Exports, "file">): Exports[] {
  const locate = (name: string): string => context.runtime.locate(target, name);
  return [
    ...(names.values ?? []).map((name) => ({ file: locate(name), values: [name] })),
    ...(names.types ?? []).map((name) => ({ file: locate(name), types: [name] })),
  ];
}

/** A `.js` index leaves out the types. Where two exports share a name, the first keeps it. */
export function indexModule(context: EmitContext, path: string, all: readonly Exports[]): OutputFile {
  return context.memory.recall(path, all, () => printIndex(context, path, all));
}

function printIndex(context: EmitContext, path: string, all: readonly Exports[]): OutputFile {
  const module = new OutputModule(context, path);
  const seen = new Set<string>();
  const unseen = (names: readonly string[] = []): Code[] =>
    names.filter((name) => !seen.has(name) && seen.add(name)).map(identifier);
  const byFile = new Map<string, Code[]>();
  for (const { file, values, types } of all) {
    const typeNames = path.endsWith(".js") ? [] : unseen(types).map((name) => code`type ${name}`);
    const names = [...(byFile.get(file) ?? []), ...typeNames, ...unseen(values)];
    if (names.length > 0) byFile.set(file, names);
  }
  return module.render("js/index", { exports: Array.from(byFile, ([file, names]) => module.reexport(file, names)) });
}
