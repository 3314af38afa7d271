import { Diagnostics } from "../diagnostics/index.js";
import { filesBelow } from "../pipeline/inputs.js";
import { SourceFiles } from "../read/source-files.js";

/** The files below a folder, as `init` asks about them. */
export class Repository {
  readonly #root: string;
  readonly #depth: number;
  readonly #sources = new SourceFiles(new Diagnostics());

  constructor(root: string, depth: number) {
    this.#root = root;
    this.#depth = depth;
  }

  files(name: string): string[] {
    return filesBelow(this.#root, `**/${name}`, this.#depth).sort();
  }

  text(file: string): string {
    return this.#sources.read(file) ?? "";
  }

  /** The `package.json` files that depend on any of these. */
  packagesUsing(...names: readonly string[]): string[] {
    return this.files("package.json").filter((file) => names.some((name) => this.text(file).includes(`"${name}":`)));
  }
}
