import { isAbsolute, relative, sep } from "node:path";
import type { Model } from "../model/index.js";
import { packageName } from "../model/package-name.js";
import { compareText } from "../model/source.js";
import { type Code, code, identifier, join, literal } from "./code.js";
import { header, isGenerated, lintersOff } from "./header.js";
import { bracesOf } from "./layout.js";
import { Scope } from "./names.js";
import { isRuntimePath } from "./runtime/library.js";
import type { RuntimeImport } from "./runtime/packed.js";
import type { EmitContext, OutputFile } from "./target.js";
import type { TemplateData } from "./templates.js";

interface Imported {
  readonly local: Code;
  isType: boolean;
}

export interface Reexport {
  readonly name: string;
  readonly as: string;
  readonly isType: boolean;
}

/** One file in the making. It owns the file's top-level names, and imports only what was asked for. */
export class OutputModule {
  readonly scope: Scope = new Scope();
  readonly context: EmitContext;
  readonly #path: string;
  readonly #files = new Map<string, Map<string, Imported>>();
  readonly #packages = new Map<string, Map<string, Imported>>();
  readonly #passedOn: RuntimeImport[] = [];

  constructor(context: EmitContext, path: string) {
    this.context = context;
    this.#path = path;
  }

  /** The local name of an export of another output file, which is named as JavaScript. */
  import(file: string, name: string, kind: "value" | "type" = "value"): Code {
    if (file === this.#path.replace(/(\.d)?\.ts$/, ".js")) return identifier(name);
    return this.#import(this.#files, file, name, name, kind === "type");
  }

  /** The local name of an export of a target's runtime. */
  runtime(target: string, name: string, kind: "value" | "type" = "value"): Code {
    return this.import(this.context.runtime.locate(target, name), name, kind);
  }

  /** From a package, or from a file of the user's by its absolute path. `name` may be `default` or `*`. */
  package(specifier: string, name: string, as: string = name, kind: "value" | "type" = "value"): Code {
    const from = isAbsolute(specifier)
      ? this.#specifier(relative(this.context.folder, specifier).replaceAll(sep, "/"))
      : specifier;
    return this.#import(this.#packages, from, name, as, kind === "type");
  }

  /** A statement that passes on exports of another output file. */
  reexport(file: string, names: readonly Reexport[]): Code {
    const bindings = names.map(({ name, as, isType }) => {
      this.#passedOn.push({ module: file, name, isType });
      const binding = as === name ? identifier(name) : code`${identifier(name)} as ${identifier(as)}`;
      return isType ? code`type ${binding}` : binding;
    });
    return code`export ${bracesOf(bindings)} from ${literal(this.#specifier(file))};`;
  }

  /** Renders the file. Its template is also given `header`, `lintersOff` and `imports`. */
  render(template: string, data: TemplateData, origin?: string): OutputFile {
    const imports = this.#importStatements();
    const frame = { header: header(origin), lintersOff, imports: imports.length > 0 && join(imports, "\n") };
    const text = this.context.templates.render(template, { ...data, ...frame });
    // The writer knows its files by their header, so a user's template cannot leave it out.
    return this.#file(isGenerated(text) ? text : `${frame.header}\n${text}`);
  }

  /** The file for code that is finished, and that no template may change. */
  withText(body: string): OutputFile {
    return this.#file([header(), lintersOff, ...this.#importStatements(), "", body, ""].join("\n"));
  }

  /** The same for the file of one model, which users' templates are also given as `model`. */
  renderModel(template: string, data: TemplateData, model: Model): OutputFile {
    const { templates, describe, sourceName } = this.context;
    return this.render(template, templates.user ? { ...data, model: describe(model) } : data, sourceName(model.source));
  }

  #importStatements(): Code[] {
    return [
      ...sorted(this.#packages).flatMap(([specifier, names]) => importStatements(specifier, names)),
      ...sorted(this.#files).flatMap(([file, names]) => importStatements(this.#specifier(file), names)),
    ];
  }

  #file(text: string): OutputFile {
    const imported = [...this.#passedOn];
    for (const [module, names] of this.#files) {
      for (const [name, { isType }] of names) imported.push({ module, name, isType });
    }
    return {
      path: this.#path,
      text,
      imports: [...new Set(imported.map(({ module }) => module))],
      runtimeImports: imported.filter(({ module }) => isRuntimePath(module)),
      packages: [...this.#packages.keys()].filter((from) => !from.startsWith(".")).map(packageName),
    };
  }

  #import(table: Map<string, Map<string, Imported>>, from: string, name: string, as: string, isType: boolean): Code {
    const names = table.get(from) ?? new Map<string, Imported>();
    const imported = names.get(name) ?? { local: this.scope.declare(as), isType };
    imported.isType &&= isType;
    table.set(from, names.set(name, imported));
    return imported.local;
  }

  #specifier(file: string): string {
    const [from, to] = [this.#path.split("/").slice(0, -1), file.split("/")];
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared]) shared++;
    return ("../".repeat(from.length - shared) || "./") + to.slice(shared).join("/");
  }
}

function sorted<T>(map: ReadonlyMap<string, T>): [string, T][] {
  return [...map].sort(([a], [b]) => compareText(a, b));
}

function importStatements(specifier: string, names: ReadonlyMap<string, Imported>): Code[] {
  const named = sorted(names).filter(([name]) => name !== "default" && name !== "*");
  const allTypes = named.every(([, { isType }]) => isType);
  const bindings = named.map(([name, { local, isType }]) => {
    const binding = String(local) === name ? local : code`${identifier(name)} as ${local}`;
    return isType && !allTypes ? code`type ${binding}` : binding;
  });
  const namespace = names.get("*");
  const main = names.get("default");
  const clauses = [
    main?.isType ? code`type ${main.local}` : main?.local,
    namespace && code`* as ${namespace.local}`,
    bindings.length === 0 ? undefined : allTypes ? code`type ${bracesOf(bindings)}` : bracesOf(bindings),
  ];
  return clauses.flatMap((clause) => (clause ? [code`import ${clause} from ${literal(specifier)};`] : []));
}
