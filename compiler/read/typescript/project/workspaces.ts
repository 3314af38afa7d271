import { dirname, join } from "node:path";
import { foldersFrom } from "../../../disk/folders.js";
import { packageName } from "../../../model/package-name.js";
import { cached } from "../../cached.js";
import type { SourceFiles } from "../../source-files.js";
import { filesMatching, isFile, textOfFile } from "./disk.js";
import { type Manifest, manifestIn } from "./manifest.js";

interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

/** The packages of an npm, Yarn or pnpm workspace. Their sources are found whether or not they are linked or built. */
export class Workspaces {
  readonly #sources: SourceFiles;
  readonly #byRoot = new Map<string, ReadonlyMap<unknown, Package>>();

  constructor(sources: SourceFiles) {
    this.#sources = sources;
  }

  /** The paths that a specifier may stand for, the likeliest first. */
  candidates(specifier: string, folder: string): string[] {
    const name = packageName(specifier);
    const found = this.#find(name, folder);
    if (!found) return [];
    const { source, main } = found.manifest;
    const subpath = specifier.slice(name.length + 1);
    const entries = subpath ? [subpath] : texts([source, main, "index"]);
    return entries.flatMap(sourcesOfEntry).map((entry) => join(found.folder, entry));
  }

  /** The project file that the `extends` of a tsconfig names. */
  tsconfig(specifier: string, folder: string): string | undefined {
    const name = packageName(specifier);
    const found = this.#find(name, folder);
    if (!found) return undefined;
    const { exports, tsconfig } = found.manifest;
    const subpath = `.${specifier.slice(name.length)}`;
    const own =
      subpath === "." ? [tsconfig, "tsconfig.json"] : [subpath, `${subpath}.json`, `${subpath}/tsconfig.json`];
    return texts([exports?.[subpath], ...own])
      .map((path) => join(found.folder, path))
      .find((file) => file.endsWith(".json") && isFile(file, this.#sources));
  }

  #find(name: string, folder: string): Package | undefined {
    return foldersFrom(folder)
      .map((root) => cached(this.#byRoot, root, () => this.#packagesOf(root)).get(name))
      .find((each) => each !== undefined);
  }

  #packagesOf(root: string): Map<unknown, Package> {
    const { workspaces } = manifestIn(root, this.#sources);
    const pnpm = textOfFile(join(root, "pnpm-workspace.yaml"), this.#sources).match(/(?<=^\s*-\s*["']?)[^\s"'#]+/gm);
    const patterns = texts([workspaces?.packages ?? workspaces, pnpm].flat()).map((each) => `${each}/package.json`);
    const files = patterns.length > 0 ? filesMatching(patterns, root, this.#sources) : [];
    const folders = files.map((file) => dirname(file));
    const packages = folders.map((folder) => ({ folder, manifest: manifestIn(folder, this.#sources) }));
    return new Map(packages.map((each) => [each.manifest.name, each]));
  }
}

function sourcesOfEntry(entry: string): string[] {
  const path = entry.replace(/^(\.\/)?((dist|build|lib|out)\/)?((esm|cjs)\/)?/, "");
  return [`src/${path}`, path, entry];
}

function texts(values: readonly unknown[]): string[] {
  return values.filter((value) => typeof value === "string");
}
