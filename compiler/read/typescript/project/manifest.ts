import { join } from "node:path";
import type { SourceFiles } from "../../source-files.js";
import { jsonIn } from "./disk.js";

type Entries = Readonly<Record<string, unknown>>;

export interface Manifest {
  readonly name?: unknown;
  readonly version?: unknown;
  readonly source?: unknown;
  readonly main?: unknown;
  readonly tsconfig?: unknown;
  readonly exports?: Entries;
  readonly scripts?: Entries;
  readonly workspaces?: { readonly packages?: unknown };
  readonly dependencies?: Entries;
  readonly devDependencies?: Entries;
  readonly peerDependencies?: Entries;
}

/** A folder's package.json; empty if it has none. */
export function manifestIn(folder: string, sources: SourceFiles): Manifest {
  return jsonIn(join(folder, "package.json"), sources);
}
