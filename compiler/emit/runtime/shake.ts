/** Finds the declarations of the runtimes that an output uses. No other is written. */
import type { RuntimeFile, RuntimeLibrary } from "./library.js";
import type { RuntimeImport } from "./packed.js";

export type Need = "code" | "types";

/** A name that is asked of a module's code, or of its types. */
export interface Demand {
  readonly module: string;
  readonly name: string;
  readonly of: Need;
}

export interface UsedPart {
  readonly declared: Set<string>;
  /** Those of them that another file imports. */
  readonly exported: Set<string>;
}

/** What a file needs of a value that it imports. A TypeScript source needs both. */
export function needsOf(importer: string): Need[] {
  if (importer.endsWith(".d.ts")) return ["types"];
  return importer.endsWith(".js") ? ["code"] : ["code", "types"];
}

function demandsOf(importer: string, { module, name, isType }: RuntimeImport): Demand[] {
  const needs: Need[] = isType ? ["types"] : needsOf(importer);
  return needs.map((of) => ({ module, name, of }));
}

export function usedParts(demands: readonly Demand[], library: RuntimeLibrary): Map<RuntimeFile, UsedPart> {
  const parts = new Map<RuntimeFile, UsedPart>();

  function supply({ module, name, of }: Demand): void {
    for (const file of library.filesOf(module)) {
      const otherHalf = of === "code" ? ".d.ts" : ".js";
      if (file.path.endsWith(otherHalf) || !file.byName.has(name)) continue;
      const part = parts.get(file) ?? { declared: new Set<string>(), exported: new Set<string>() };
      parts.set(file, part);
      part.exported.add(name);
      declare(name, file, part);
    }
  }

  function declare(name: string, file: RuntimeFile, part: UsedPart): void {
    if (part.declared.has(name)) return;
    part.declared.add(name);
    for (const use of file.byName.get(name)?.flatMap(({ uses }) => uses) ?? []) {
      if (typeof use === "string") declare(use, file, part);
      else if ("module" in use) demandsOf(file.path, use).forEach(supply);
    }
  }

  demands.forEach(supply);
  return parts;
}
