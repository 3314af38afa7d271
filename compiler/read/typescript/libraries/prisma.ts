/** The enums of Prisma's client, from the schema that it is generated from: that is there when the client is not. */
import { dirname, join } from "node:path";
import { foldersFrom } from "../../../disk/folders.js";
import { cached } from "../../cached.js";
import type { SourceFiles } from "../../source-files.js";
import { filesMatching, isFolder } from "../project/disk.js";

type Enums = ReadonlyMap<string, readonly string[]>;

export class PrismaSchemas {
  readonly #byFolder = new Map<string, Enums>();

  constructor(private readonly sources: SourceFiles) {}

  /** The members of an enum, each of which stands for its own name, from the nearest `prisma` folder above a file. */
  membersOf(name: string, file: string): readonly string[] | undefined {
    const folder = foldersFrom(dirname(file))
      .map((each) => join(each, "prisma"))
      .find((each) => isFolder(each, this.sources) && this.#enumsIn(each).size > 0);
    return folder === undefined ? undefined : this.#enumsIn(folder).get(name);
  }

  #enumsIn(cwd: string): Enums {
    return cached(this.#byFolder, cwd, () => {
      const files = filesMatching(["**/*.prisma"], cwd, this.sources);
      return new Map(files.flatMap((file) => enumsOf(this.sources.read(file) ?? "")));
    });
  }
}

/** An enum with `@map` on a member is left out: Prisma's versions disagree on which name the client gives it. */
function enumsOf(schema: string): [string, string[]][] {
  const declarations = schema.replace(/\/\/.*/g, "").matchAll(/^\s*enum\s+(\w+)\s*\{([^}]*)\}/gm);
  return Array.from(declarations).flatMap(([, name = "", body = ""]) => {
    const members = body.replace(/@@.*/g, "").trim();
    return members.includes("@") ? [] : [[name, members.split(/\s+/)]];
  });
}
