import { resolve } from "node:path";
import { type TargetName, targets } from "../../targets/index.js";
import { type Diagnostic, Diagnostics } from "../diagnostics/index.js";
import { asCommonJs } from "../emit/formats/common-js.js";
import { asScripts } from "../emit/formats/script.js";
import { RuntimeLibrary } from "../emit/runtime-library.js";
import { Symbols } from "../emit/symbols.js";
import type { EmitContext, OutputFile } from "../emit/target.js";
import { Templates } from "../emit/templates.js";
import { relativePath } from "./paths.js";
import type { ReadResult } from "./read.js";

export const formats = ["esm", "cjs", "script"] as const;

export type Format = (typeof formats)[number];

export const defaultOut = "generated";

export interface EmitOptions {
  /** `js` is always among them, since the others are adapters over it. */
  readonly targets?: readonly TargetName[];
  /** Of the JavaScript targets. The default is `esm`. */
  readonly format?: Format;
  /** The folder that the files are meant for. The default is `generated`. */
  readonly out?: string;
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

/** Turns what was read into the text of the output files. It writes nothing. */
export async function emit({ program, root }: ReadResult, options: EmitOptions = {}): Promise<EmitResult> {
  const folder = resolve(options.cwd ?? "", options.out ?? defaultOut);
  const diagnostics = new Diagnostics();
  const templates = new Templates();
  const context: EmitContext = {
    program,
    symbols: new Symbols(program),
    templates,
    runtime: new RuntimeLibrary(),
    sourceName: ({ file }) => relativePath(root, file),
  };

  const names = new Set<TargetName>(["js", ...(options.targets ?? [])]);
  const generated = [...names].flatMap((name) => targets[name](context));
  let files = [...generated, ...context.runtime.neededBy(generated)];
  if (options.format === "cjs") files = await asCommonJs(files);
  if (options.format === "script") files = await asScripts(files, { folder, templates, diagnostics });

  const packages = [...new Set(files.flatMap((file) => file.packages))].sort();
  return { folder, files, packages, diagnostics: diagnostics.all };
}
