import type { Diagnostics } from "../diagnostics/index.js";
import type { Memory } from "../memory/index.js";
import type { Model, Program, SourcePosition } from "../model/index.js";
import type { Phrasebook } from "./phrasebook.js";
import type { RuntimeLibrary } from "./runtime/library.js";
import type { RuntimeImport } from "./runtime/packed.js";
import type { Symbols } from "./symbols.js";
import type { TemplateData, Templates } from "./templates.js";

/** Turns the model into the files of one folder of the output. What they import from a runtime is added. */
export type Target = (context: EmitContext) => OutputFile[];

export interface EmitContext {
  readonly program: Program;
  /** The absolute path of the output folder. */
  readonly folder: string;
  readonly diagnostics: Diagnostics;
  readonly memory: Memory;
  readonly symbols: Symbols;
  readonly templates: Templates;
  readonly phrases: Phrasebook;
  readonly runtime: RuntimeLibrary;
  /** What users' templates are told of a model. */
  readonly describe: (model: Model) => TemplateData;
  /** The name of a source file for headers and comments, the same on every machine. */
  sourceName(source: SourcePosition): string;
}

export interface OutputFile {
  /** From the output folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
  /** Other files of the output by their `path`, as JavaScript. */
  readonly imports: readonly string[];
  /** The names that it takes from the runtimes. */
  readonly runtimeImports?: readonly RuntimeImport[];
  /** The packages that it imports. */
  readonly packages: readonly string[];
}
