import { join } from "node:path";
import { ts } from "ts-morph";
import type { SourceFiles } from "../../source-files.js";
import { textOfFile } from "./disk.js";

type Dependencies = Readonly<Record<string, unknown>>;

export interface Manifest {
  readonly name?: unknown;
  readonly source?: unknown;
  readonly main?: unknown;
  readonly workspaces?: { readonly packages?: unknown };
  readonly dependencies?: Dependencies;
  readonly devDependencies?: Dependencies;
  readonly peerDependencies?: Dependencies;
}

/** A folder's package.json; empty if it has none. */
export function manifestIn(folder: string, sources: SourceFiles): Manifest {
  const file = join(folder, "package.json");
  return ts.parseConfigFileTextToJson(file, textOfFile(file, sources)).config ?? {};
}
