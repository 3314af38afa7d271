import { dirname, join, resolve } from "node:path";
import { ts } from "ts-morph";
import { wholeFile } from "../../../diagnostics/index.js";
import { cached } from "../../cached.js";
import type { ReadRequest } from "../../reader.js";
import { type Builder, builderFiles, builderOf } from "./builder.js";
import { isFile, nearestFile, parseConfigText } from "./disk.js";
import type { Workspaces } from "./workspaces.js";

type Request = Pick<ReadRequest, "sources" | "diagnostics">;

export interface Tsconfig {
  /** Absent where no project file lies above the source. */
  readonly folder?: string;
  readonly options: ts.CompilerOptions;
  readonly swc?: Builder["swc"];
}

/** TypeScript's codes for a base that is not found, and for one that cannot be read. */
const missingBaseCodes = new Set([5083, 6053]);

/** The Nest CLI and Nx build with the first three, which extend the fourth. */
const names = ["build.", "app.", "lib.", "", "base."].map((part) => `tsconfig.${part}json`);

/** Finds the compiler options that govern each file. */
export class Tsconfigs {
  readonly #request: Request;
  readonly #workspaces: Workspaces;
  readonly #byFolder = new Map<string, Tsconfig>();
  readonly #byPath = new Map<string, ts.ParsedCommandLine>();
  readonly #byListedFile = new Map<string, Tsconfig>();

  constructor(request: Request, workspaces: Workspaces) {
    this.#request = request;
    this.#workspaces = workspaces;
  }

  of(file: string): Tsconfig {
    return this.#byListedFile.get(file) ?? this.#in(dirname(file));
  }

  #in(folder: string): Tsconfig {
    return cached(this.#byFolder, folder, () => {
      const parent = dirname(folder);
      const isMarked = [...names, ...builderFiles].some((name) => isFile(join(folder, name), this.#request.sources));
      return isMarked || parent === folder ? this.#nearest(folder) : this.#in(parent);
    });
  }

  /** The sources of a project and of those that it refers to. From here on, its options govern them. */
  list(path: string, seen = new Set<string>()): string[] {
    if (seen.has(path)) return [];
    seen.add(path);
    const { fileNames, options, projectReferences = [] } = this.#parse(path, ts.sys.readDirectory);
    const config = { folder: dirname(path), options, swc: builderOf(dirname(path), this.#request).swc };
    const files = fileNames.map((file) => resolve(file));
    for (const file of files) cached(this.#byListedFile, file, () => config);
    const references = projectReferences.map((reference) => resolve(ts.resolveProjectReferencePath(reference)));
    return [...files, ...references.flatMap((reference) => this.list(reference, seen))];
  }

  #nearest(folder: string): Tsconfig {
    const { tsconfig, swc } = builderOf(folder, this.#request);
    const nearest = nearestFile(folder, names, this.#request.sources);
    // A project file that lies below the one that the CLI names is that of another project.
    const path = tsconfig && (!nearest || dirname(nearest).length <= dirname(tsconfig).length) ? tsconfig : nearest;
    if (!path) return { options: {}, swc };
    const { options } = cached(this.#byPath, path, () => this.#parse(path, () => []));
    return { folder: dirname(path), options, swc };
  }

  /** Only broken JSON is a fault: an unknown option is not, and a base that is not installed gets a warning. */
  #parse(path: string, readDirectory: ts.ParseConfigHost["readDirectory"]): ts.ParsedCommandLine {
    const { sources, diagnostics } = this.#request;
    const { config, error } = parseConfigText(path, sources.read(path) ?? "");
    if (error) {
      const problem = ts.flattenDiagnosticMessageText(error.messageText, " ");
      diagnostics.report("tsconfig-invalid", wholeFile(path), { problem });
    }
    const fileExists = (file: string): boolean => isFile(file, sources);
    const readFile = (file: string): string | undefined => {
      const text = fileExists(file) ? sources.read(resolve(file)) : undefined;
      const base = text?.includes('"extends"') && parseConfigText(file, text).config;
      return base ? JSON.stringify(this.#withWorkspaceBases(base, resolve(file))) : text;
    };
    const host = { ...ts.sys, readDirectory, fileExists, readFile };
    const parsed = ts.parseJsonConfigFileContent(this.#withWorkspaceBases(config ?? {}, path), host, dirname(path));

    const missing = parsed.errors.find(({ code }) => missingBaseCodes.has(code));
    if (!missing || parsed.options.useDefineForClassFields !== undefined) return parsed;
    const problem = ts.flattenDiagnosticMessageText(missing.messageText, " ");
    diagnostics.report("tsconfig-base-missing", wholeFile(path), { problem });
    return { ...parsed, options: { ...parsed.options, useDefineForClassFields: false } };
  }

  /** TypeScript finds a package of the workspace only once it is linked. */
  #withWorkspaceBases(config: { readonly extends?: unknown }, path: string): object {
    if (!config.extends) return config;
    const found = (base: unknown): unknown =>
      (typeof base === "string" && this.#workspaces.tsconfig(base, dirname(path))) || base;
    return { ...config, extends: [config.extends].flat().map(found) };
  }
}

/** Whether a property without an initialiser exists, as undefined, on every instance. */
export function definesFields({ options, swc }: Tsconfig): boolean {
  return swc?.definesFields ?? options.useDefineForClassFields ?? (options.target ?? 0) >= ts.ScriptTarget.ES2022;
}

/** Whether the compiler records `string | null` as `Object`. */
export function checksNulls({ options, swc }: Tsconfig): boolean {
  return swc !== undefined || (options.strictNullChecks ?? options.strict ?? false);
}
