/** A target's runtime as scripts/pack-runtimes.js leaves it: whole modules, taken apart into declarations. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../package-root.js";

export interface PackedRuntime {
  /** A hash of the sources of all runtimes. */
  readonly version: string;
  readonly files: readonly PackedFile[];
}

/** A module is a `.js` file with its `.d.ts`, or a `.ts` file. */
export interface PackedFile {
  /** The path by which it is imported. */
  readonly module: string;
  readonly path: string;
  /** In an order in which they can be loaded. */
  readonly sections: readonly Section[];
}

/** What comes from one source file. */
export interface Section {
  readonly title: string;
  /** The comment about that file as a whole, or an empty string. */
  readonly summary: string;
  readonly declarations: readonly Declaration[];
}

/** A top-level statement. Overloads are several of one name. */
export interface Declaration {
  readonly name: string;
  readonly comment: string;
  /** Without `export`. */
  readonly text: string;
  readonly isExported: boolean;
  /** A string is a name in the same file. */
  readonly uses: readonly (string | RuntimeImport | PackageImport)[];
}

export interface RuntimeImport {
  readonly module: string;
  readonly name: string;
  readonly isType: boolean;
}

export interface PackageImport {
  readonly package: string;
  readonly name: string;
  readonly isDefault: boolean;
  readonly isType: boolean;
}

export function readPackedRuntime(target: string): PackedRuntime {
  return JSON.parse(readFileSync(join(packageRoot, "dist/lib/runtimes", `${target}.json`), "utf8"));
}
