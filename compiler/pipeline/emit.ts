import { resolve } from "node:path";
import { type TargetName, targets } from "../../targets/index.js";
import type { OutputConfig } from "../config/config.js";
import { type Diagnostic, Diagnostics } from "../diagnostics/index.js";
import { inFormat } from "../emit/formats/index.js";
import { RuntimeLibrary } from "../emit/runtime-library.js";
import { Symbols } from "../emit/symbols.js";
import type { EmitContext, OutputFile } from "../emit/target.js";
import { Templates } from "../emit/templates.js";
import { relativePath } from "./paths.js";
import type { ReadResult } from "./read.js";
import { narrowedTo } from "./selection.js";

export const defaultOut = "generated";

export interface EmitOptions extends OutputConfig {
  /** What relative paths start from. */
  readonly cwd?: string;
}

export interface EmitResult {
  readonly folder: string;
  readonly files: readonly OutputFile[];
  /** What the output imports, and the application must have installed. */
  readonly packages: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Turns what was read into the text of one output's files. It writes nothing. */
export async function emit(input: ReadResult, options: EmitOptions = {}): Promise<EmitResult> {
  const diagnostics = new Diagnostics();
  const context = emitContext(input, options, diagnostics);
  const names = new Set<TargetName>(["js", ...(options.targets ?? [])]);
  const generated = [...names].flatMap((name) => targets[name](context));
  const files = await inFormat(
    options.format ?? "esm",
    [...generated, ...context.runtime.neededBy(generated)],
    context,
  );

  const packages = [...new Set(files.flatMap((file) => file.packages))].sort();
  return { folder: context.folder, files, packages, diagnostics: diagnostics.all };
}

export function emitContext(input: ReadResult, options: EmitOptions, diagnostics: Diagnostics): EmitContext {
  const folder = resolve(options.cwd ?? "", options.out ?? defaultOut);
  const program = options.only ? narrowedTo(options.only, input.program, diagnostics) : input.program;
  return {
    program,
    folder,
    diagnostics,
    symbols: new Symbols(program),
    templates: new Templates(),
    runtime: new RuntimeLibrary(),
    sourceName: ({ file }) => relativePath(input.root, file),
  };
}
