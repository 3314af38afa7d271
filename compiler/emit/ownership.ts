/**
 * Decides whose an output folder is. The manifest names the config by its path from the folder, which is the same in
 * every checkout, and which no edit of the config changes.
 */
import { existsSync } from "node:fs";
import { dirname, extname, isAbsolute, relative, resolve, sep } from "node:path";
import { isWithin, repositoryOf } from "../disk/folders.js";
import { realPath } from "../disk/spelling.js";

/** The run that is about to write. */
export interface Claimant {
  readonly configFile?: string;
  /** What its relative paths start from. */
  readonly cwd: string;
}

/** What the folder shows of the run that wrote it. */
export interface Occupant {
  /** The config that the manifest names. Runs without a config file name none, and neither did release 0.1. */
  readonly owner?: string;
  /** Whether the folder holds models, of which the claimant's output has none. */
  holdsOtherModels(): boolean;
}

export type Claim =
  /** `owner` is what the manifest is to name. */
  | { readonly kind: "granted"; readonly owner?: string }
  | { readonly kind: "other-config"; readonly owner: string }
  | { readonly kind: "other-models" };

export function claimFolder(path: string, claimant: Claimant, { owner, holdsOtherModels }: Occupant): Claim {
  const folder = realPath(path);
  const cwd = realPath(claimant.cwd);
  const config = claimant.configFile && realPath(claimant.configFile);
  const granted: Claim = { kind: "granted", owner: config && nameOf(config, folder) };
  if (owner === undefined) return !isWithin(folder, cwd) && holdsOtherModels() ? { kind: "other-models" } : granted;

  const ownerFile = resolve(folder, owner);
  const kept: Claim = { kind: "granted", owner };
  const refused: Claim = { kind: "other-config", owner };
  if (existsSync(ownerFile)) {
    const realOwner = realPath(ownerFile);
    if (config) return withoutExtension(config) === withoutExtension(realOwner) ? granted : refused;
    // The library and `--no-config` may do the config's work in its own folder.
    return cwd === dirname(realOwner) && !holdsOtherModels() ? kept : refused;
  }

  // Within the folder's repository, a config that is missing has been moved, renamed or deleted.
  const repository = repositoryOf(folder);
  if (repository === undefined || isWithin(ownerFile, repository)) return granted;
  // Another repository has a place and a name of its own on each machine, so only the models can tell.
  if (holdsOtherModels()) return refused;
  return isWithin(cwd, repository) ? granted : kept;
}

/** No relative path leads to another drive. */
function nameOf(config: string, folder: string): string | undefined {
  const path = relative(folder, config);
  return isAbsolute(path) ? undefined : path.replaceAll(sep, "/");
}

/** A config that is rewritten from JSON in TypeScript is the same config. */
function withoutExtension(file: string): string {
  return file.slice(0, file.length - extname(file).length);
}
