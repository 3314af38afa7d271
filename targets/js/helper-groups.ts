/** Decides which of the user's functions and constants share a module. */
import { parse } from "node:path";
import type { EmitContext } from "../../compiler/emit/target.js";
import type { Helper, Model } from "../../compiler/model/index.js";
import { comparePositions } from "../../compiler/model/source.js";
import { type Node, nodesOfHelper, nodesOfModel } from "../../compiler/model/walk.js";

export interface HelperGroup {
  /** What its module is named after. */
  readonly name: string;
  /** In an order in which their values can be initialised. */
  readonly helpers: readonly Helper[];
}

/**
 * Each source file gives a group. The files that only one model uses give one together, since no bundle would hold one
 * of them without the others.
 */
export function helperGroups(context: EmitContext): HelperGroup[] {
  const byFile = new Map<string, Helper[]>();
  for (const helper of context.program.helpers.toSorted((a, b) => comparePositions(a.source, b.source))) {
    const helpers = byFile.get(helper.source.file) ?? [];
    helpers.push(helper);
    byFile.set(helper.source.file, helpers);
  }

  const groups: HelperGroup[] = [];
  for (const [{ name }, files] of byFile.size > 1 ? exclusiveFiles(byFile, context) : []) {
    if (files.length < 2) continue;
    groups.push({ name, helpers: files.flatMap((file) => byFile.get(file) ?? []) });
    for (const file of files) byFile.delete(file);
  }
  return [...Array.from(byFile, ([file, helpers]) => ({ name: parse(file).name, helpers })), ...groups];
}

/** For each model, the files that no other model uses, each after those that it uses itself. */
function exclusiveFiles(byFile: ReadonlyMap<string, Helper[]>, { program, memory }: EmitContext): Map<Model, string[]> {
  const fileOf = new Map(program.helpers.map(({ id, source }) => [id, source.file]));
  const filesOf = (ids: readonly string[]): string[] => ids.flatMap((id) => fileOf.get(id) ?? []);
  const usedByFile = new Map<string, string[]>();
  for (const [file, helpers] of byFile) usedByFile.set(file, filesOf(helperIds(helpers.flatMap(nodesOfHelper))));

  const called = memory.table<string, string[]>("helpers called");
  const users = new Map<string, number>();
  const usedByModel = new Map<Model, string[]>();
  for (const model of program.models) {
    const seen = new Set<string>();
    const ordered: string[] = [];
    const visit = (file: string): void => {
      if (seen.has(file)) return;
      seen.add(file);
      usedByFile.get(file)?.forEach(visit);
      ordered.push(file);
      users.set(file, (users.get(file) ?? 0) + 1);
    };
    filesOf(called.recall(model.id, model, () => helperIds(nodesOfModel(model)))).forEach(visit);
    usedByModel.set(model, ordered);
  }
  const isExclusive = (file: string): boolean => users.get(file) === 1;
  return new Map(Array.from(usedByModel, ([model, files]) => [model, files.filter(isExclusive)]));
}

function helperIds(nodes: readonly Node[]): string[] {
  const ids = new Set<string>();
  for (const node of nodes) if (node.kind === "helper") ids.add(node.id);
  return [...ids];
}
