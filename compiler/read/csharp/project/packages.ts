import { existsSync } from "node:fs";
import type { Evaluation } from "./msbuild/evaluation.js";
import type { Item } from "./msbuild/items.js";
import { resolveWritten } from "./paths.js";
import { elementsOf, type Reading, readXml } from "./xml.js";

export interface Packages {
  /** Of its packages, and of the assemblies that it refers to. */
  readonly names: readonly string[];
  /** As written: on the reference, in `Directory.Packages.props` or in `packages.config`. */
  readonly versions: ReadonlyMap<string, string>;
}

export function packagesOf(evaluation: Evaluation, reading: Reading): Packages {
  const itemsOf = (...types: string[]): Item[] => types.flatMap((type) => evaluation.knownItems(type));
  const configured = evaluation.sdks.length === 0 ? configuredPackages(evaluation.folder, reading) : [];
  const references = itemsOf("GlobalPackageReference", "PackageReference", "Reference");
  const versions = new Map(configured);
  for (const { identity, metadata } of itemsOf("PackageVersion", "GlobalPackageReference", "PackageReference")) {
    const version = metadata.get("versionoverride") || metadata.get("version");
    if (version) versions.set(identity, version);
  }
  const names = [
    ...references.map(({ identity }) => identity.replace(/,.*/s, "")),
    ...configured.map(([name]) => name),
  ];
  return { names: [...new Set(names)], versions };
}

function configuredPackages(folder: string, reading: Reading): [name: string, version: string][] {
  const file = resolveWritten(folder, "packages.config");
  const root = existsSync(file) ? readXml(file, reading) : undefined;
  return (root ? elementsOf(root) : []).flatMap(({ attributes: { id, version = "" } }) => (id ? [[id, version]] : []));
}
