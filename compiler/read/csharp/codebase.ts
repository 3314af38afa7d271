import type { ReadRequest } from "../reader.js";
import { Workspace } from "./project/workspace.js";
import { libraryEntries } from "./symbols/library.js";
import type { Compilation, FileScopes, Scope, SourceType } from "./symbols/symbols.js";
import { SymbolTable } from "./symbols/table.js";
import { Grammar } from "./syntax/grammar.js";
import { SourceFile } from "./text/source-file.js";

/** All the C# of a run: outlined, with its types declared by name, and nothing parsed. */
export interface Codebase {
  /** By full name. */
  readonly types: ReadonlyMap<string, SourceType>;
  /** Of every project. */
  readonly files: readonly FileScopes[];
  /** The projects that hold inputs. */
  readonly inputProjects: readonly Compilation[];
  isInput(scope: Scope): boolean;
}

export function loadCodebase({ files, sources, diagnostics, onProgress }: ReadRequest): Codebase {
  const grammar = new Grammar();
  const workspace = new Workspace(files, { sources, diagnostics });
  const table = new SymbolTable();
  for (const { namespace, name, ...type } of libraryEntries()) table.addLibraryType(namespace, name, type);

  const compilations = workspace.projects.map((project): Compilation => {
    const visible = workspace.visibleFrom(project);
    return {
      project,
      visible,
      globalUsings: [...project.usings],
      fileImports: new Map(),
      symbols: table,
      grammar,
      diagnostics,
    };
  });
  const pending = compilations.flatMap((compilation) =>
    compilation.project.files.map((path) => ({ compilation, path })),
  );
  const scopes = pending.map(({ compilation, path }, index) => {
    onProgress(index + 1, pending.length);
    return table.addFile(new SourceFile(path, sources.read(path) ?? "", compilation.project), compilation);
  });
  return {
    types: table.sourceTypes,
    files: scopes,
    inputProjects: compilations.filter(({ project }) => workspace.inputs.has(project)),
    isInput: ({ compilation, file }) => workspace.inputs.get(compilation.project)?.has(file.path) === true,
  };
}
