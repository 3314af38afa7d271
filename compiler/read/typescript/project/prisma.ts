/** The enums of Prisma's client, from the schema that it is generated from: that is there when the client is not. */
import { dirname, join, resolve } from "node:path";
import { foldersFrom, isWithin, repositoryOf } from "../../../disk/folders.js";
import { cached } from "../../cached.js";
import type { SourceFiles } from "../../source-files.js";
import { filesMatching, isFile, isFolder, jsonIn } from "./disk.js";

export class PrismaSchemas {
  readonly #byImporter = new Map<string, readonly string[]>();
  readonly #byFolder = new Map<string, readonly string[]>();

  constructor(private readonly sources: SourceFiles) {}

  /**
   * The members of an enum, each of which stands for its own name. `file` imports the client, or is the schema that
   * generates it. Where several schemas come into question, all that have the enum must agree on it.
   */
  membersOf(name: string, file: string): readonly string[] | undefined {
    const schemas = file.endsWith(".prisma") ? this.#filesIn(dirname(file)) : this.#filesFor(file);
    const found = schemas.flatMap((schema) => enumsOf(this.#textOf(schema)).filter(([each]) => each === name));
    return new Set(found.map(([, members]) => members?.join())).size === 1 ? found[0]?.[1] : undefined;
  }

  /** The schema whose generator writes a client to one of these paths. */
  generatorOf(paths: readonly string[], importer: string): string | undefined {
    return this.#filesFor(importer).find((schema) => {
      const generators = this.#textOf(schema).match(/^\s*generator\s+\w+\s*\{[^}]*\}/gm) ?? [];
      return generators.some((generator) => {
        const output = /\boutput\s*=\s*"([^"]+)"/.exec(generator)?.[1];
        const isClient = /\bprovider\s*=\s*"prisma-client(?:-js)?"/.test(generator);
        return isClient && output && paths.some((path) => isWithin(path, resolve(dirname(schema), output)));
      });
    });
  }

  #filesFor(file: string): readonly string[] {
    return cached(this.#byImporter, dirname(file), () => this.#search(dirname(file)));
  }

  /** Those that a package names, else those of the nearest `prisma` folder, else any in the nearest package with one. */
  #search(start: string): readonly string[] {
    const above = foldersFrom(start);
    const top = repositoryOf(start);
    for (const folder of above) {
      const named = this.#namedIn(folder);
      if (named.length > 0) return named;
      const isConfigured = ["ts", "js", "mts", "mjs"].some((ending) =>
        isFile(join(folder, `prisma.config.${ending}`), this.sources),
      );
      const usual = this.#filesIn(isConfigured ? folder : join(folder, "prisma"));
      if (usual.length > 0) return usual;
    }
    const packages = above.filter((folder) => isFile(join(folder, "package.json"), this.sources));
    for (const folder of top ? packages.filter((each) => isWithin(each, top)) : packages.slice(0, 1)) {
      if (this.#filesIn(folder).length > 0) return this.#filesIn(folder);
    }
    return [];
  }

  #namedIn(folder: string): readonly string[] {
    const { prisma }: { prisma?: { schema?: unknown } } = jsonIn(join(folder, "package.json"), this.sources);
    if (typeof prisma?.schema !== "string") return [];
    const path = resolve(folder, prisma.schema);
    return isFile(path, this.sources) ? [path] : this.#filesIn(path);
  }

  #filesIn(folder: string): readonly string[] {
    return cached(this.#byFolder, folder, () =>
      isFolder(folder, this.sources) ? filesMatching(["**/*.prisma"], folder, this.sources) : [],
    );
  }

  #textOf(schema: string): string {
    return (this.sources.read(schema) ?? "").replace(/("[^"\n]*")|\/\/.*/g, "$1");
  }
}

/** An enum with `@map` on a member has none: Prisma's versions disagree on which name the client gives it. */
function enumsOf(schema: string): [string, string[] | undefined][] {
  return Array.from(schema.matchAll(/^\s*enum\s+(\w+)\s*\{([^}]*)\}/gm), ([, name = "", body = ""]) => {
    const members = body.replace(/@@.*/g, "").trim();
    return [name, members.includes("@") ? undefined : members.split(/\s+/)];
  });
}
