import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix, relative, sep } from "node:path";
import { packageName } from "../../model/package-name.js";
import { ringLeaders } from "../rings.js";
import type { EmitContext, OutputFile } from "../target.js";
import { type CommonJs, lengthOfHeader } from "./common-js.js";

/** By package, the global of a framework that the page loads by a script tag of its own. */
export type FrameworkGlobals = ReadonlyMap<string, string>;

export interface Module {
  /** As CommonJS. */
  readonly body: string;
  /** The id for each of its specifiers. */
  readonly requires: ReadonlyMap<string, string>;
}

/** The output's own modules by their paths, and those of packages by their place in `node_modules`. */
export class Modules {
  readonly #generated: ReadonlyMap<string, OutputFile>;
  readonly #rings: ReadonlyMap<string, string>;
  readonly #onDisk = new Map<string, string>();
  readonly #linked = new Map<string, Module>();
  readonly #globals: FrameworkGlobals;
  readonly #commonJs: CommonJs;
  readonly #context: EmitContext;

  constructor(files: readonly OutputFile[], globals: FrameworkGlobals, commonJs: CommonJs, context: EmitContext) {
    this.#generated = new Map(files.map((file) => [file.path, file]));
    this.#rings = ringLeaders(new Map(files.map(({ path, imports }) => [path, imports])));
    this.#globals = globals;
    this.#commonJs = commonJs;
    this.#context = context;
  }

  get(id: string): Module {
    const module = this.#linked.get(id) ?? this.#link(id);
    this.#linked.set(id, module);
    return module;
  }

  #link(id: string): Module {
    const framework = this.#globals.get(id);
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
    const text =
      generated?.text.slice(lengthOfHeader(generated.text)) ?? readFileSync(this.#onDisk.get(id) ?? id, "utf8");
    if (id.endsWith(".json")) return `module.exports = ${text};`;
    if (!/^(?:import|export)\b/m.test(text)) return text;
    const plain = generated && this.#importsAreFinal(generated) ? this.#commonJs.plainModule(text, id) : undefined;
    return plain ?? this.#commonJs.transpile(text, id);
  }

  /** Whether each module that it imports has loaded before it, and exports no variable. */
  #importsAreFinal({ path, imports }: OutputFile): boolean {
    return imports.every((other) => {
      if (this.#context.runtime.has(other)) return true;
      const isInRing = this.#rings.get(other) === this.#rings.get(path);
      return !isInRing && !/^export (?:let|var)\b/m.test(this.#generated.get(other)?.text ?? "");
    });
  }

  #resolve(specifier: string, importer: string): string | undefined {
    if (this.#globals.has(specifier)) return specifier;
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
