import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostics } from "../diagnostics/index.js";
import { foldersFrom } from "../disk/folders.js";
import type { Program } from "../model/index.js";
import type { EmitResult } from "./emit.js";

/** Another release of validator.js gives other verdicts, so the output must find the one that the server has. */
export function reportOtherVersions(output: EmitResult, { lockedVersions }: Program, diagnostics: Diagnostics): void {
  for (const name of output.packages) {
    const locked = lockedVersions?.[name];
    const installed =
      locked &&
      foldersFrom(output.folder)
        .map((folder) => versionIn(folder, name))
        .find(Boolean);
    if (installed && installed !== locked) {
      diagnostics.report("package-version-differs", undefined, { name, installed, locked });
    }
  }
}

function versionIn(folder: string, name: string): string | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, "node_modules", name, "package.json"), "utf8")).version;
  } catch {
    return undefined;
  }
}
