import { wholeFile } from "../../diagnostics/index.js";
import { whileReading } from "../../diagnostics/thrown.js";
import type { CompiledTypes } from "../assembly/compiled-types.js";
import { KeptNames } from "../kept-names.js";
import { isOwnOutput } from "../own-output.js";
import type { ReadRequest } from "../reader.js";
import { codeOfRazorFile, razorName } from "./project/razor.js";
import { Workspace } from "./project/workspace.js";
import { addCompiledTypes } from "./symbols/compiled.js";
import { libraryTypes } from "./symbols/library.js";
import { PackageConstants } from "./symbols/package-constants.js";
import type { Compilation, FileScopes, MemberSymbol, Scope, SourceType } from "./symbols/symbols.js";
import { SymbolTable } from "./symbols/table.js";
import { Grammar } from "./syntax/grammar.js";
import { SourceFile } from "./text/source-file.js";

/** All the C# of a run: outlined, with its types declared by name, and nothing parsed. */
export interface Codebase {
  /** By full name. */
  readonly types: ReadonlyMap<string, SourceType>;
  /** Those of referenced assemblies. */
  readonly compiledTypes: CompiledTypes;
  /** Of every project. */
  readonly files: readonly FileScopes[];
  /** Those that the run before did not have, or had with another text. */
  readonly edited: readonly FileScopes[];
  /** The projects that hold inputs. */
  readonly inputProjects: readonly Compilation[];
  readonly kept: KeptNames;
  isInput(scope: Scope): boolean;
}

export function loadCodebase(request: ReadRequest): Codebase {
  const { files, sources, diagnostics, memory, onProgress } = request;
  const grammar = memory.recall("grammar", undefined, () => new Grammar());
  const workspace = new Workspace(files, request);
  const table = new SymbolTable();
  for (const type of libraryTypes()) table.addLibraryType(type.fullName, type);
  const assemblies = new Set(workspace.projects.flatMap((project) => project.assemblies));
  const kept = new KeptNames(request.settings.keepOnServer);
  const compiledTypes = addCompiledTypes(table, [...assemblies], request, kept);
  const packageConstants = new PackageConstants([...assemblies], request, kept);
  const constantsRead: MemberSymbol[] = [];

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
      kept,
      packageConstants,
      constantsRead,
    };
  });
  const pending = compilations.flatMap((compilation) => {
    const { name, files, symbols, hasNullableAnnotations } = compilation.project;
    const outlines = memory.table<string, SourceFile>(`files of ${name}`);
    const settings = [hasNullableAnnotations, ...symbols].join();
    return files.map((path) => ({ compilation, path, outlines, settings }));
  });
  const outlined = new Set<SourceFile>();
  const scopes = pending.flatMap(({ compilation, path, outlines, settings }, index) => {
    onProgress(index + 1, pending.length);
    const text = razorName.test(path)
      ? codeOfRazorFile(path, compilation.project, request)
      : (sources.read(path) ?? "");
    // Our own file for dry runs configures MVC and maps handlers, but changes nothing for a real request.
    if (text === undefined || isOwnOutput(text)) return [];
    const outline = (): SourceFile => {
      const file = new SourceFile(path, text, compilation.project);
      outlined.add(file);
      return file;
    };
    return whileReading(wholeFile(path), () =>
      table.addFile(outlines.recall(path, [text, settings], outline), compilation),
    );
  });
  return {
    types: table.sourceTypes,
    compiledTypes,
    kept,
    files: scopes,
    edited: scopes.filter(({ scope }) => outlined.has(scope.file)),
    inputProjects: compilations.filter(({ project }) => workspace.inputs.has(project)),
    isInput: ({ compilation, file }) => workspace.inputs.get(compilation.project)?.has(file.path) === true,
  };
}
