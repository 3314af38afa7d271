import { readFileSync } from "node:fs";
import { join } from "node:path";
import { foldersFrom } from "../disk/folders.js";
import type { ScaffoldStyle } from "../emit/scaffold.js";

/** The style of the Angular application that a folder lies in. */
export function styleUsedIn(folder: string): ScaffoldStyle {
  const packages = foldersFrom(folder)
    .map(packagesOf)
    .find((names) => names.includes("@angular/core") || names.includes("@angular/material"));
  return packages?.includes("@angular/material") ? "material" : "plain";
}

function packagesOf(folder: string): string[] {
  try {
    const text = readFileSync(join(folder, "package.json"), "utf8").replace(/^\uFEFF/, "");
    const { dependencies, devDependencies, peerDependencies } = JSON.parse(text) as Record<string, object | undefined>;
    return Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
  } catch {
    // Most folders have none, and one that is broken is npm's to report.
    return [];
  }
}
