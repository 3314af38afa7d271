import { type TargetName, targets } from "../../targets/index.js";
import { RuntimeLibrary } from "../emit/runtime-library.js";
import { Symbols } from "../emit/symbols.js";
import type { EmitContext, OutputFile } from "../emit/target.js";
import { Templates } from "../emit/templates.js";
import { relativePath } from "./paths.js";
import type { ReadResult } from "./read.js";

export interface EmitOptions {
  /** `js` is always among them, since the others are adapters over it. */
  readonly targets?: readonly TargetName[];
}

export interface EmitResult {
  readonly files: readonly OutputFile[];
  /** What the output imports, and the application must have installed. */
  readonly packages: readonly string[];
}

/** Turns what was read into the text of the output files. It writes nothing. */
export function emit({ program, root }: Pick<ReadResult, "program" | "root">, options: EmitOptions = {}): EmitResult {
  const context: EmitContext = {
    program,
    symbols: new Symbols(program),
    templates: new Templates(),
    runtime: new RuntimeLibrary(),
    sourceName: ({ file }) => relativePath(root, file),
  };
  const names = new Set<TargetName>(["js", ...(options.targets ?? [])]);
  const generated = [...names].flatMap((name) => targets[name](context));
  const files = [...generated, ...context.runtime.neededBy(generated)];
  return { files, packages: [...new Set(files.flatMap((file) => file.packages))].sort() };
}
