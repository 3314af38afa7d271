import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix, relative, sep } from "node:path";
import { packageName } from "../../model/package-name.js";
import { type Code, code, literal, verbatim } from "../code.js";
import { header, packageFile } from "../header.js";
import { jsonOf } from "../layout.js";
import type { EmitContext, OutputFile } from "../target.js";
import type { Templates } from "../templates.js";
import { type CommonJs, folderOf, loadCommonJs, typeScriptFolders } from "./common-js.js";

/** The page loads its framework by a script tag of its own. */
const frameworkGlobals: ReadonlyMap<string, Code> = new Map([
  ["knockout", code`ko`],
  ["angular", code`angular`],
]);

/** Makes each target's `index.js` one script that adds its exports, and those of `js`, to the global `rulecast`. */
export async function asScripts(files: readonly OutputFile[], context: EmitContext): Promise<OutputFile[]> {
  for (const target of typeScriptFolders(files))
    context.diagnostics.report("script-needs-javascript", undefined, { target });
  const modules = new Modules(files, await loadCommonJs(context.memory), context);
  return files.flatMap((file) => {
    const folder = folderOf(file);
    if (file.path === `${folder}/index.js`) return [script(file.path, modules, context.templates)];
    if (file.path === `${folder}/package.json`) return [packageFile(folder, "script")];
    if (file.path === `${folder}/index.d.ts`) return [{ ...file, text: `${file.text}export as namespace rulecast;\n` }];
    return file.path.endsWith(".js") ? [] : [{ ...file, packages: [] }];
  });
}

function script(path: string, modules: Modules, templates: Templates): OutputFile {
  const entries = [...new Set(["js/index.js", path])];
  const ids = new Set(entries);
  for (const id of ids) for (const required of modules.get(id).requires.values()) ids.add(required);
  const text = templates.render("script", {
    header: header(),
    modules: Array.from(ids, (id) => {
      const { body, requires } = modules.get(id);
      return { id: literal(id), body, requires: jsonOf(Object.fromEntries(requires)) };
    }),
    entries: entries.map(literal),
  });
  return { path, text, imports: [], packages: [] };
}

interface Module {
  /** As CommonJS. */
  readonly body: Code;
  /** The id for each of its specifiers. */
  readonly requires: ReadonlyMap<string, string>;
}

/** The output's own modules by their paths, and those of packages by their place in `node_modules`. */
class Modules {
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
    if (framework) return { body: code`module.exports = globalThis.${framework};`, requires: new Map() };
    const text = this.#commonJsOf(id);
    const requires = new Map<string, string>();
    for (const specifier of this.#commonJs.specifiersIn(text, id)) {
      const required = this.#resolve(specifier, id);
      if (required !== undefined) requires.set(specifier, required);
    }
    return { body: verbatim(text.trimEnd()), requires };
  }

  #commonJsOf(id: string): string {
    const text = this.#generated.get(id) ?? readFileSync(this.#onDisk.get(id) ?? id, "utf8");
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
