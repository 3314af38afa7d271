import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type TargetName, targets } from "../../targets/index.js";
import { type Diagnostic, Diagnostics, wholeFile } from "../diagnostics/index.js";
import type { Scaffold, ScaffoldContext, ScaffoldStyle } from "../emit/scaffold.js";
import type { Model } from "../model/index.js";
import { type EmitOptions, emitContext } from "./emit.js";
import type { GenerateOptions } from "./generate.js";
import { relativePath } from "./paths.js";
import type { ReadResult } from "./read.js";
import { styleUsedIn } from "./scaffold-style.js";
import { qualifiedNameOf, Selection } from "./selection.js";

/** It lies beside the output folder, which may be ignored or deleted. */
export const defaultScaffoldOut = "forms";

export interface ScaffoldRequest {
  /** Globs over the names of models. */
  readonly models: readonly string[];
  /** From `cwd` of the options. */
  readonly out?: string | undefined;
  /** Of the target `angular`. The default is `material` if the application depends on Angular Material. */
  readonly style?: ScaffoldStyle | undefined;
}

export interface ScaffoldResult {
  /** Absolute paths. */
  readonly written: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Writes a form for each chosen model, in each target of each output that holds the model. It overwrites nothing. */
export function scaffold(input: ReadResult, request: ScaffoldRequest, options: GenerateOptions = {}): ScaffoldResult {
  const diagnostics = new Diagnostics();
  const selection = new Selection(request.models);
  const planned = (options.outputs ?? [{}]).flatMap((output) => {
    const settings: EmitOptions = { ...options, ...output };
    const context = emitContext(input, settings, diagnostics);
    const folder = resolve(options.cwd ?? "", request.out ?? join(dirname(context.folder), defaultScaffoldOut));
    const toOutput = relativePath(folder, context.folder).replace(/^(?!\.\.?(?:\/|$))/, "./");
    const models = context.program.models.filter((model) => selection.includes(model.name, qualifiedNameOf(model)));
    const style = request.style ?? styleUsedIn(folder);
    const drawn = draw(models, settings.targets, { ...context, format: settings.format ?? "esm", style, toOutput });
    return drawn.map((each) => ({ folder, each }));
  });
  selection.reportUnmatched(diagnostics);
  const hasAngular = (options.outputs ?? [{}]).some((output) =>
    (output.targets ?? options.targets)?.includes("angular"),
  );
  if (request.style === "material" && !hasAngular) diagnostics.report("scaffold-style-not-offered", undefined);

  const written = diagnostics.hasErrors ? [] : planned.flatMap(({ folder, each }) => write(each, folder, diagnostics));
  return { written, diagnostics: diagnostics.all };
}

/** `js` is in every output, but its form is wanted only where it was named or stands alone. */
function draw(models: readonly Model[], chosen: EmitOptions["targets"], context: ScaffoldContext): Scaffold[] {
  if (models.length === 0) return [];
  return [...new Set<TargetName>(chosen?.length ? chosen : ["js"])].flatMap((target) => {
    if (targets[target].isForServer) return [];
    const scaffolder = targets[target].scaffold;
    if (!scaffolder) context.diagnostics.report("scaffold-not-offered", undefined, { target });
    return scaffolder ? models.map((model) => scaffolder(model, context)) : [];
  });
}

function write({ files, shared, omitted }: Scaffold, folder: string, diagnostics: Diagnostics): string[] {
  const exists = (name: string): boolean => lstatSync(join(folder, name), { throwIfNoEntry: false }) !== undefined;
  const written: string[] = [];
  try {
    const existing = files.find(({ name }) => exists(name));
    if (existing) {
      const names = files.map(({ name }) => name).join(" and ");
      diagnostics.report("scaffold-exists", wholeFile(join(folder, existing.name)), { names });
      return [];
    }
    mkdirSync(folder, { recursive: true });
    for (const { name, text } of [...files, ...shared.filter(({ name }) => !exists(name))]) {
      writeFileSync(join(folder, name), text, { flag: "wx" });
      written.push(join(folder, name));
    }
    for (const { model, field, reason } of omitted) {
      diagnostics.report("scaffold-omits-field", field.source, { field: `${model.name}.${field.name}`, reason });
    }
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    diagnostics.report("scaffold-unwritable", undefined, { reason: error.message });
  }
  return written;
}
