/** Which version of a package the server runs, by the files that it commits. */
import { join } from "node:path";
import { cached } from "../../cached.js";
import { foldersFrom } from "../../folders.js";
import type { SourceFiles } from "../../source-files.js";
import { textOfFile } from "./disk.js";
import { manifestIn } from "./manifest.js";

/** Major, minor and patch. A part that is left out stands for the newest. */
export type Version = readonly number[];

/** What comes before the version in each kind of lock file. */
const lockFiles: Readonly<Record<string, (name: string) => string>> = {
  "package-lock.json": (name) => String.raw`${name}": \{\s*"version": "`,
  "pnpm-lock.yaml": (name) => `${name}[@/]`,
  "yarn.lock": (name) => String.raw`^"?${name}@.*\s+version:? "?`,
};

export class PackageVersions {
  readonly #name: string;
  readonly #sources: SourceFiles;
  readonly #byFolder = new Map<string, Version | undefined>();

  constructor(name: string, sources: SourceFiles) {
    this.#name = name;
    this.#sources = sources;
  }

  /** By the nearest package.json that names the package: the locked version, else what an install would take. */
  at(folder: string): Version {
    for (const each of foldersFrom(folder)) {
      const version = cached(this.#byFolder, each, () => this.#declaredIn(each));
      if (version) return version;
    }
    return [];
  }

  #declaredIn(folder: string): Version | undefined {
    const { dependencies, devDependencies, peerDependencies } = manifestIn(folder, this.#sources);
    const range = { ...peerDependencies, ...devDependencies, ...dependencies }[this.#name];
    if (typeof range !== "string") return undefined;
    const fixed = partsFixedBy(range);
    const locked = foldersFrom(folder).flatMap((each) => this.#lockedIn(each));
    return locked.find((version) => fixed.every((part, index) => part === version[index])) ?? fixed;
  }

  #lockedIn(folder: string): Version[] {
    return Object.entries(lockFiles).flatMap(([file, lead]) => {
      const entries = new RegExp(String.raw`${lead(this.#name)}(\d+)\.(\d+)\.(\d+)`, "gm");
      return Array.from(textOfFile(join(folder, file), this.#sources).matchAll(entries), ([, ...parts]) =>
        parts.map(Number),
      );
    });
  }
}

/** An open range, a tag or a protocol such as `catalog:` fixes none. */
function partsFixedBy(range: string): Version {
  const [, operator, digits] = /^([\^~]?)(\d+(?:\.\d+)*)\S*$/.exec(range.split("||").at(-1)?.trim() ?? "") ?? [];
  const count = operator === "^" ? 1 : operator === "~" ? 2 : 3;
  return digits?.split(".").slice(0, count).map(Number) ?? [];
}

export function isAtLeast(version: Version, least: Version): boolean {
  const differing = version.findIndex((part, index) => part !== least[index]);
  return differing < 0 || Number(version[differing]) > Number(least[differing]);
}
