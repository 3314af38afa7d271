import { Scope } from "../../compiler/emit/names.js";
import { OutputModule, type Reexport } from "../../compiler/emit/output-module.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";

/** What a target's index passes on from one file. */
export interface Exports {
  readonly file: string;
  /** The id of the model or enum that the names are made from. */
  readonly owner?: string;
  readonly values?: readonly string[];
  readonly types?: readonly string[];
}

/** The same, from a runtime, for names that may lie in different modules. */
export function runtimeExports(
  context: EmitContext,
  target: string,
  names: Pick<Exports, "values" | "types">,
): Exports[] {
  const locate = (name: string): string => context.runtime.locate(target, name);
  return [
    ...(names.values ?? []).map((name) => ({ file: locate(name), values: [name] })),
    ...(names.types ?? []).map((name) => ({ file: locate(name), types: [name] })),
  ];
}

/** A `.js` index leaves out the types. Where two exports share a name, the first keeps it, and the other is numbered. */
export function indexModule(
  context: EmitContext,
  path: string,
  all: readonly Exports[],
  template = "js/index",
): OutputFile {
  const { file, clashes } = context.memory.recall(path, all, () => printIndex(context, path, all, template));
  for (const clash of clashes) reportClash(clash, context);
  return file;
}

interface Clash {
  readonly name: string;
  readonly exported: string;
  /** The owners of the two exports. The runtime's have none. */
  readonly winner: string | undefined;
  readonly loser: string | undefined;
}

function printIndex(
  context: EmitContext,
  path: string,
  all: readonly Exports[],
  template: string,
): { file: OutputFile; clashes: Clash[] } {
  const scope = new Scope();
  scope.reserve(all.flatMap(({ types = [], values = [] }) => [...types, ...values]));
  const owners = new Map<string, string | undefined>();
  const clashes: Clash[] = [];
  function exportedName(name: string, owner: string | undefined): string {
    if (!owners.has(name)) {
      owners.set(name, owner);
      return name;
    }
    const exported = scope.claim(name);
    clashes.push({ name, exported, winner: owners.get(name), loser: owner });
    return exported;
  }

  const byFile = new Map<string, Reexport[]>();
  for (const { file, owner, types = [], values = [] } of all) {
    const names = byFile.get(file) ?? [];
    for (const name of types) {
      const as = exportedName(name, owner);
      if (!path.endsWith(".js")) names.push({ name, as, isType: true });
    }
    for (const name of values) names.push({ name, as: exportedName(name, owner), isType: false });
    if (names.length > 0) byFile.set(file, names);
  }
  const module = new OutputModule(context, path);
  const exports = Array.from(byFile, ([file, names]) => module.reexport(file, names));
  return { file: module.render(template, { exports }), clashes };
}

function reportClash({ name, exported, winner, loser }: Clash, { program, diagnostics }: EmitContext): void {
  const type = [...program.models, ...program.enums].find(({ id }) => id === (loser ?? winner));
  const renamed = loser === undefined ? "rulecast's own" : `the one for "${type?.name}"`;
  diagnostics.report("name-clash", type?.source, { things: "exports", name, renamed, exported });
}
