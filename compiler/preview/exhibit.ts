import { dirname, resolve } from "node:path";
import { type HtmlForm, htmlForm } from "../../targets/index.js";
import { type Diagnostic, Diagnostics, isError } from "../diagnostics/index.js";
import { Memory } from "../memory/index.js";
import type { Model } from "../model/index.js";
import { defaultOut, emit, emitContext } from "../pipeline/emit.js";
import type { GenerateOptions } from "../pipeline/generate.js";
import { isInstalled } from "../pipeline/paths.js";
import type { ReadResult } from "../pipeline/read.js";
import { reachableFrom } from "../pipeline/selection.js";

export interface Reading extends ReadResult {
  readonly options: GenerateOptions;
}

/** All that the page for one model shows and runs. */
export interface Exhibit {
  readonly model: Model;
  /** The model, and those that it holds. */
  readonly models: readonly Model[];
  readonly form: HtmlForm;
  /** The target `js` in the format `script`, which has the packages that it calls inside. Absent after an error. */
  readonly script: string | undefined;
  readonly errors: readonly Diagnostic[];
}

export async function exhibitOf(model: Model, reading: Reading): Promise<Exhibit> {
  const input = { ...reading, program: reachableFrom(reading.program, (each) => each === model, new Memory()) };
  const diagnostics = new Diagnostics();
  const form = htmlForm(model, emitContext(input, {}, diagnostics));

  const { packages } = await emit(input);
  const out = foldersNear(model, reading.options).find((folder) => packages.every((name) => isInstalled(name, folder)));
  if (out === undefined) {
    diagnostics.report("preview-needs-package", undefined, { model: model.name, packages: packages.join(" ") });
  }
  const emitted = out === undefined ? undefined : await emit(input, { out, format: "script" });
  const errors = [...diagnostics.all, ...(emitted?.diagnostics ?? [])].filter(isError);
  const script = errors.length > 0 ? undefined : emitted?.files.find(({ path }) => path === "js/index.js")?.text;
  return { model, models: input.program.models, form, script, errors };
}

/** Where packages may be found. The server's own come first, since they are the authority. */
function foldersNear({ source }: Model, { cwd = "", out = defaultOut, outputs = [{}] }: GenerateOptions): string[] {
  return [dirname(source.file), ...outputs.map((output) => resolve(cwd, output.out ?? out)), resolve(cwd)];
}
