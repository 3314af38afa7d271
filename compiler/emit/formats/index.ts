import type { EmitContext, OutputFile, Target } from "../target.js";
import { asCommonJs } from "./common-js.js";
import { asScripts } from "./script.js";

export const formats = ["esm", "cjs", "script"] as const;

export type Format = (typeof formats)[number];

/** Targets write ES modules, from which the other formats are made. */
export async function inFormat(
  format: Format,
  files: OutputFile[],
  targets: readonly Target[],
  context: EmitContext,
): Promise<OutputFile[]> {
  switch (format) {
    case "esm":
      return files;
    case "cjs":
      return asCommonJs(files, context.memory);
    case "script":
      return asScripts(files, frameworkGlobals(targets), context);
  }
}

function frameworkGlobals(targets: readonly Target[]): Map<string, string> {
  const globals = new Map<string, string>();
  for (const framework of targets.flatMap((target) => target.frameworks ?? [])) {
    if (framework.script) globals.set(framework.package, framework.script.global);
  }
  return globals;
}
