import type { Diagnostics } from "../diagnostics/index.js";
import type { Memory } from "../memory/index.js";
import type { Endpoint, Model, Program, SourcePosition } from "../model/index.js";
import type { Phrasebook } from "./phrasebook.js";
import type { RuntimeLibrary } from "./runtime/library.js";
import type { RuntimeImport } from "./runtime/packed.js";
import type { Scaffolder } from "./scaffold.js";
import type { Symbols } from "./symbols.js";
import type { TemplateData, Templates } from "./templates.js";

/** All that the rest of rulecast knows of one folder in `targets/`. Its `index.ts` exports this. */
export interface Target {
  /** Writes the target's folder of the output. What the files import from a runtime is added. */
  readonly emit: (context: EmitContext) => OutputFile[];
  /** JavaScript comes with declarations, in any format. The others are source that the application compiles. */
  readonly language: "javascript" | "typescript" | "csharp";
  /** Set if the server compiles it. Such a target imports nothing of `js`, and has no formats. */
  readonly isForServer?: true;
  /** Set if no page can load its framework by a script tag, so that it has no script format. */
  readonly needsBundler?: true;
  readonly scaffold?: Scaffolder;
  /** The frameworks for which `init` chooses it. */
  readonly frameworks?: readonly Framework[];
}

export interface Framework {
  readonly name: string;
  /** The package by which an application depends on it. */
  readonly package: string;
  /** Set if the target cannot serve its older releases. */
  readonly oldestMajor?: number;
  /** Set if a page can load it by a script tag: a glob for its file, and the global that it declares. */
  readonly script?: { readonly file: string; readonly global: string };
  /** Set if its applications keep their code in `src/app`. Next.js makes routes of what lies there. */
  readonly usesAppFolder?: true;
}

export interface EmitContext {
  readonly program: Program;
  /** All of them, even where `only` has narrowed the program. */
  readonly endpoints: readonly Endpoint[];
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
