import type { Model } from "../model/index.js";
import type { EmitContext, OutputFile } from "./target.js";

/**
 * The files of each model. Under `--watch` they are printed again only if the model has changed, or a type that was
 * looked up for them. `shared` is whatever else `print` is given.
 */
export function perModel(
  { program, memory }: EmitContext,
  name: string,
  print: (model: Model) => OutputFile | OutputFile[],
  shared?: unknown,
): OutputFile[] {
  const printed = memory.part(name, shared).table<string, OutputFile | OutputFile[]>("files");
  return program.models.flatMap((model) => printed.recall(model.id, model, () => print(model)));
}
