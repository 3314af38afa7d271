/** How the releases of class-validator and validator.js differ, as their sources show. */
import { join } from "node:path";
import { type Diagnostics, wholeFile } from "../../../diagnostics/index.js";
import { isAtLeast, type PackageVersions, type Version } from "../project/versions.js";

export interface Release {
  readonly classValidator: Version;
  readonly validator: Version;
}

export function releaseAt(folder: string, versions: PackageVersions): Release {
  return {
    classValidator: versions.of("class-validator", folder),
    validator: versions.underClassValidator("validator", folder),
  };
}

export function isBefore({ classValidator }: Release, minor: number, patch = 0): boolean {
  return !isAtLeast(classValidator, [0, minor, patch]);
}

const followed = [
  { name: "class-validator", first: [0, 13, 1], beyond: [0, 16, 0], range: "0.13.1 to 0.15" },
  { name: "validator", first: [13, 5, 0], beyond: [14, 0, 0], range: "13.5 to 13.15" },
  { name: "class-transformer", first: [0, 5, 0], beyond: [0, 6, 0], range: "0.5" },
  { name: "@nestjs/common", first: [9, 0, 0], beyond: [13, 0, 0], range: "9 to 12" },
] as const;

export function reportUnfollowedVersions(folder: string, versions: PackageVersions, diagnostics: Diagnostics): void {
  for (const { name, first, beyond, range } of followed) {
    const isIndirect = name === "validator";
    const declared = versions.dependency(isIndirect ? "class-validator" : name, folder);
    const version = isIndirect ? versions.underClassValidator(name, folder) : declared?.version;
    if (!declared || !version?.length || (isAtLeast(version, first) && !isAtLeast(version, beyond))) continue;
    const source = wholeFile(join(declared.folder, "package.json"));
    diagnostics.report("package-version-not-followed", source, { name, version: version.join("."), range });
  }
}

/** The exact versions of the packages that the output may import. Where servers differ about one, it has none. */
export function lockedVersions(folders: readonly string[], versions: PackageVersions): Record<string, string> {
  const entries = ["validator", "libphonenumber-js"].flatMap((name) => {
    const all = folders.map((folder) => versions.underClassValidator(name, folder));
    const [only, ...others] = new Set(all.filter(({ length }) => length === 3).map((version) => version.join(".")));
    return only === undefined || others.length > 0 ? [] : [[name, only]];
  });
  return Object.fromEntries(entries);
}
