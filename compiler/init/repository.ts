import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { Diagnostics } from "../diagnostics/index.js";
import { foldersFrom, isWithin } from "../disk/folders.js";
import { filesBelow } from "../pipeline/inputs.js";
import { relativePath } from "../pipeline/paths.js";
import { SourceFiles } from "../read/source-files.js";

/** An npm package. */
export interface Package {
  readonly folder: string;
  /** Whether it depends on any of these, in whichever way. */
  uses(...names: readonly string[]): boolean;
  /** The major version that it asks for, if it asks for just one, as `^2.7.16` does. */
  majorOf(name: string): number | undefined;
}

/** The files below a folder, as `init` asks about them. Those of other repositories are not among them. */
export class Repository {
  readonly root: string;
  readonly #depth: number;
  readonly #sources = new SourceFiles(new Diagnostics());

  constructor(root: string, depth: number) {
    this.root = root;
    this.#depth = depth;
  }

  files(name: string): string[] {
    const found = filesBelow(this.root, `**/${name}`, this.#depth);
    return found.filter((file) => this.#holds(dirname(file))).sort();
  }

  text(file: string): string {
    return this.#sources.read(file) ?? "";
  }

  packages(): Package[] {
    return this.files("package.json").map((file) => {
      const dependencies = dependenciesIn(this.text(file));
      return {
        folder: dirname(file),
        uses: (...names) => names.some((name) => dependencies.has(name)),
        majorOf: (name) => majorIn(dependencies.get(name)),
      };
    });
  }

  #holds(folder: string): boolean {
    const between = foldersFrom(folder).filter((above) => !isWithin(this.root, above));
    return !between.some((above) => existsSync(join(above, ".git")) || this.#isPackedTemplate(above));
  }

  /** What a repository packs for `dotnet new` is a copy of an application, which nobody runs there. */
  #isPackedTemplate(folder: string): boolean {
    const isInTemplates = /(?:^|\/)(?:templates?|content)(?:\/|$)/i.test(relativePath(this.root, folder));
    return isInTemplates && existsSync(join(folder, ".template.config"));
  }
}

function majorIn(range: unknown): number | undefined {
  const major = /^[~^=v]*(\d+)(?:\.[\w.*+-]+)?$/.exec(String(range))?.[1];
  return major === undefined ? undefined : Number(major);
}

/** The range of versions, by package. */
function dependenciesIn(text: string): Map<string, unknown> {
  try {
    const manifest = JSON.parse(text) as Record<string, object | undefined>;
    const kinds = ["peerDependencies", "devDependencies", "dependencies"];
    return new Map(kinds.flatMap((kind) => Object.entries(manifest[kind] ?? {})));
  } catch {
    // npm cannot install such a package either.
    return new Map();
  }
}
