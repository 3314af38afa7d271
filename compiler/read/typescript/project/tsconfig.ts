import { dirname, resolve } from "node:path";
import { ts } from "ts-morph";
import { wholeFile } from "../../../diagnostics/index.js";
import { cached } from "../../cached.js";
import type { ReadRequest } from "../../reader.js";
import { isFile, nearestFile } from "./disk.js";

type Request = Pick<ReadRequest, "sources" | "diagnostics">;

export interface Tsconfig {
  /** Absent where no project file lies above the source. */
  readonly folder?: string;
  readonly options: ts.CompilerOptions;
}

/** The Nest CLI and Nx build with the first three, which extend the fourth. */
const names = ["build.", "app.", "lib.", "", "base."].map((part) => `tsconfig.${part}json`);

/** Finds the compiler options that govern each file. */
export class Tsconfigs {
  readonly #request: Request;
  readonly #byFolder = new Map<string, Tsconfig>();
  readonly #byPath = new Map<string, Tsconfig>();
  readonly #byListedFile = new Map<string, Tsconfig>();

  constructor(request: Request) {
    this.#request = request;
  }

  of(file: string): Tsconfig {
    const folder = dirname(file);
    return this.#byListedFile.get(file) ?? cached(this.#byFolder, folder, () => this.#nearest(folder));
  }

  /** The sources of a project and of those that it refers to. From here on, its options govern them. */
  list(path: string, seen = new Set<string>()): string[] {
    if (seen.has(path)) return [];
    seen.add(path);
    const { fileNames, options, projectReferences = [] } = this.#parse(path, ts.sys.readDirectory);
    const config = { folder: dirname(path), options };
    const files = fileNames.map((file) => resolve(file));
    for (const file of files) cached(this.#byListedFile, file, () => config);
    const references = projectReferences.map((reference) => resolve(ts.resolveProjectReferencePath(reference)));
    return [...files, ...references.flatMap((reference) => this.list(reference, seen))];
  }

  #nearest(folder: string): Tsconfig {
    const path = nearestFile(folder, names, this.#request.sources);
    if (!path) return { options: {} };
    return cached(this.#byPath, path, () => ({ folder: dirname(path), options: this.#parse(path, () => []).options }));
  }

  /** Only broken JSON is a fault: an unknown option, or a base in a package that is not installed, is not. */
  #parse(path: string, readDirectory: ts.ParseConfigHost["readDirectory"]): ts.ParsedCommandLine {
    const { sources, diagnostics } = this.#request;
    const { config, error } = ts.parseConfigFileTextToJson(path, sources.read(path) ?? "");
    if (error) {
      const problem = ts.flattenDiagnosticMessageText(error.messageText, " ");
      diagnostics.report("tsconfig-invalid", wholeFile(path), { problem });
    }
    const fileExists = (file: string): boolean => isFile(file, sources);
    const readFile = (file: string): string | undefined => (fileExists(file) ? sources.read(resolve(file)) : undefined);
    const host = { ...ts.sys, readDirectory, fileExists, readFile };
    return ts.parseJsonConfigFileContent(config ?? {}, host, dirname(path));
  }
}

/** Whether a property without an initialiser exists, as undefined, on every instance. */
export function definesFields({ options }: Tsconfig): boolean {
  return options.useDefineForClassFields ?? (options.target ?? 0) >= ts.ScriptTarget.ES2022;
}

export function checksNulls({ options }: Tsconfig): boolean {
  return options.strictNullChecks ?? options.strict ?? false;
}
