/** Which versions of its packages the server runs. */
import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { foldersFrom } from "../../../disk/folders.js";
import { cached } from "../../cached.js";
import type { SourceFiles } from "../../source-files.js";
import { nearestFile } from "./disk.js";
import { type LockFile, lockFilesIn } from "./lock-files.js";
import { manifestIn } from "./manifest.js";

/** Major, minor and patch. A part that is left out stands for the newest. */
export type Version = readonly number[];

/** A package that a package.json names. */
export interface Dependency {
  readonly version: Version;
  /** The folder of that package.json. */
  readonly folder: string;
}

export class PackageVersions {
  readonly #sources: SourceFiles;
  readonly #lockFiles = new Map<string, LockFile[]>();
  readonly #declared = new Map<string, Dependency | undefined>();
  readonly #indirect = new Map<string, Version>();

  constructor(sources: SourceFiles) {
    this.#sources = sources;
  }

  /** By the nearest package.json that names it: the locked version, else the installed one, else what an install takes. */
  dependency(name: string, folder: string): Dependency | undefined {
    return cached(this.#declared, `${name} ${folder}`, () => {
      const parent = dirname(folder);
      return this.#declaredIn(name, folder) ?? (parent === folder ? undefined : this.dependency(name, parent));
    });
  }

  of(name: string, folder: string): Version {
    return this.dependency(name, folder)?.version ?? [];
  }

  /** The version that class-validator calls, which need not be the one that the project itself names. */
  underClassValidator(name: string, from: string): Version {
    const user = this.dependency("class-validator", from);
    if (!user) return this.of(name, from);
    const { folder } = user;
    return cached(this.#indirect, `${name} ${folder}`, () => {
      const version = user.version.join(".");
      const locks = this.#lockFilesAbove(folder).filter((lock) =>
        lock.versionsOf("class-validator", folder).includes(version),
      );
      const found =
        locks.map((lock) => lock.dependencyOf("class-validator", version, name, folder)).find(Boolean) ??
        locks.flatMap((lock) => lock.versionsOf(name, folder))[0] ??
        this.#installedUnder("class-validator", name, folder);
      return found === undefined ? this.of(name, folder) : partsFixedBy(found);
    });
  }

  #declaredIn(name: string, folder: string): Dependency | undefined {
    const { dependencies, devDependencies, peerDependencies } = manifestIn(folder, this.#sources);
    const range = dependencies?.[name] ?? devDependencies?.[name] ?? peerDependencies?.[name];
    if (typeof range !== "string") return undefined;
    const ranges = range.split("||").map(partsFixedBy).toReversed();
    const isInRange = (version: Version): boolean =>
      ranges.some((fixed) => fixed.every((part, index) => part === version[index]));
    const firstInRange = (versions: readonly string[]): Version | undefined =>
      versions.map(partsFixedBy).find(isInRange);
    const version =
      firstInRange(this.#lockFilesAbove(folder).flatMap((lock) => lock.versionsOf(name, folder))) ??
      firstInRange([this.#installed(name, folder)].filter((each) => each !== undefined));
    return { version: version ?? ranges[0] ?? [], folder };
  }

  /** Those of the nearest folder that has any: one further up belongs to another project. */
  #lockFilesAbove(folder: string): LockFile[] {
    for (const each of foldersFrom(folder)) {
      const found = cached(this.#lockFiles, each, () => lockFilesIn(each, this.#sources));
      if (found.length > 0) return found;
    }
    return [];
  }

  #installedFolder(name: string, folder: string): string | undefined {
    const file = nearestFile(folder, [join("node_modules", name, "package.json")], this.#sources);
    return file && dirname(file);
  }

  #installed(name: string, folder: string): string | undefined {
    const installed = this.#installedFolder(name, folder);
    const version = installed && manifestIn(installed, this.#sources).version;
    return typeof version === "string" ? version : undefined;
  }

  /** pnpm links a package from a store, where its own dependencies lie beside it. */
  #installedUnder(user: string, name: string, folder: string): string | undefined {
    const installed = this.#installedFolder(user, folder);
    return installed && this.#installed(name, realpathSync(installed));
  }
}

/** An open range, a tag or a protocol such as `catalog:` fixes none. */
function partsFixedBy(range: string): Version {
  const [, operator, digits] = /^([\^~=]?)v?(\d+(?:\.\d+)*)\S*$/.exec(range.trim()) ?? [];
  const parts = digits?.split(".").map(Number) ?? [];
  if (operator === "^" && parts[0] !== 0) return parts.slice(0, 1);
  return parts.slice(0, operator === "^" || operator === "~" ? 2 : 3);
}

export function isAtLeast(version: Version, least: Version): boolean {
  const differing = version.findIndex((part, index) => part !== least[index]);
  return differing < 0 || Number(version[differing]) > Number(least[differing]);
}
