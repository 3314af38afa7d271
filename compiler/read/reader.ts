import type { Diagnostics } from "../diagnostics/index.js";
import type { Memory } from "../memory/index.js";
import type { Program } from "../model/index.js";
import type { DotnetSettings } from "./dotnet/settings.js";
import type { Language } from "./languages.js";
import type { SourceFiles } from "./source-files.js";
import type { ValidationPipeSettings } from "./typescript/settings.js";

export type Reader = (request: ReadRequest) => Promise<Program>;

export interface ReadRequest {
  /**
   * The inputs of this reader's kinds, source and project files alike, as sorted absolute paths. Models come from
   * these alone, or from what a project file among them lists; other files only supply what they refer to.
   */
  readonly files: readonly string[];
  /** Set by `--model`: the types that it accepts are the models, annotated or not, with those that they hold. */
  readonly selects?: (name: string, qualifiedName: string) => boolean;
  /** Whether `--model` has a type's very name, and not just a pattern that fits it. */
  readonly selectsByName?: (name: string, qualifiedName: string) => boolean;
  /** Set by `--model '!Name'`: such a type is no model, and its faults are not reported, unless a model holds it. */
  readonly excludes?: (name: string, qualifiedName: string) => boolean;
  readonly settings: ServerSettings;
  /** Set where the config has `languages` or `messages`. The program is worded in the first. */
  readonly languages?: readonly Language[];
  readonly sources: SourceFiles;
  readonly diagnostics: Diagnostics;
  /** What this reader has kept. Since then only source files were edited, added or removed: no setting or other file. */
  readonly memory: Memory;
  /** Called as files are parsed. */
  readonly onProgress: (done: number, total: number) => void;
}

/** What the user says of the server. It overrules what a reader finds in the project. */
export interface ServerSettings {
  /** `received` keeps only the models that endpoints receive, and what those hold. `--model` overrules it. */
  readonly select?: "all" | "received";
  readonly dotnet?: DotnetSettings;
  readonly validationPipe?: ValidationPipeSettings;
  /** Rules, functions, constants and classes, by their names, whose code must not reach the browser. */
  readonly keepOnServer?: readonly string[];
}
