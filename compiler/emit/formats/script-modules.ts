import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix, relative, sep } from "node:path";
import { packageName } from "../../model/package-name.js";
import type { EmitContext, OutputFile } from "../target.js";
import { type CommonJs, lengthOfHeader } from "./common-js.js";

/** The page loads its framework by a script tag of its own. */
const frameworkGlobals: ReadonlyMap<string, string> = new Map([
  ["knockout", "ko"],
  ["angular", "angular"],
]);

export interface Module {
  /** As CommonJS. */
  readonly body: string;
  /** The id for each of its specifiers. */
  readonly requires: ReadonlyMap<string, string>;
}

/** The output's own modules by their paths, and those of packages by their place in `node_modules`. */
export class Modules {
  readonly #generated: ReadonlyMap<string, string>;
  readonly #onDisk = new Map<string, string>();
  readonly #linked = new Map<string, Module>();
  readonly #commonJs: CommonJs;
  readonly #context: EmitContext;

  constructor(files: readonly OutputFile[], commonJs: CommonJs, context: EmitContext) {
    this.#generated = new Map(files.map(({ path, text }) => [path, text]));
    this.#commonJs = commonJs;
    this.#context = context;
  }

  get(id: string): Module {
    const module = this.#linked.get(id) ?? this.#link(id);
    this.#linked.set(id, module);
    return module;
  }

  #link(id: string): Module {
    const framework = frameworkGlobals.get(id);
    if (framework) return { body: `module.exports = globalThis.${framework};`, requires: new Map() };
    const text = this.#commonJsOf(id);
    const requires = new Map<string, string>();
    for (const specifier of this.#commonJs.specifiersIn(text, id)) {
      const required = this.#resolve(specifier, id);
      if (required !== undefined) requires.set(specifier, required);
    }
    return { body: text.trimEnd(), requires };
  }

  #commonJsOf(id: string): string {
    const generated = this.#generated.get(id);
    const text = generated?.slice(lengthOfHeader(generated)) ?? readFileSync(this.#onDisk.get(id) ?? id, "utf8");
    if (id.endsWith(".json")) return `module.exports = ${text};`;
    return /^(?:import|export)\b/m.test(text) ? this.#commonJs.transpile(text, id) : text;
  }

  #resolve(specifier: string, importer: string): string | undefined {
    if (frameworkGlobals.has(specifier)) return specifier;
    const sibling = posix.join(posix.dirname(importer), specifier);
    if (specifier.startsWith(".") && this.#generated.has(sibling)) return sibling;
    const { folder, diagnostics } = this.#context;
    try {
      const file = createRequire(this.#onDisk.get(importer) ?? join(folder, importer)).resolve(specifier);
      const id = relative(folder, file)
        .replaceAll(sep, "/")
        .replace(/^.*node_modules\//, "");
      this.#onDisk.set(id, file);
      return id;
    } catch {
      diagnostics.report("script-needs-package", undefined, { specifier, name: packageName(specifier) });
      return undefined;
    }
  }
}
