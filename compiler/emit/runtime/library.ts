import { known } from "../symbols.js";
import { type Declaration, type PackedFile, readPackedRuntime } from "./packed.js";

export interface RuntimeFile extends PackedFile {
  readonly byName: ReadonlyMap<string, readonly Declaration[]>;
}

interface Runtime {
  readonly version: string;
  readonly files: readonly RuntimeFile[];
  /** The module that exports each name. */
  readonly exports: ReadonlyMap<string, string>;
}

export function isRuntimePath(path: string): boolean {
  return /^[^/]+\/runtime\//.test(path);
}

/** The runtimes of the targets, each read when it is first asked for. */
export class RuntimeLibrary {
  readonly #runtimes = new Map<string, Runtime>();

  /** The output path of the module that exports a name. */
  locate(target: string, name: string): string {
    return known(this.#of(target).exports, name);
  }

  /** Changes with any runtime's source. */
  get version(): string {
    return this.#of("js").version;
  }

  /** Whether a module is one of those that have been asked for. */
  has(module: string): boolean {
    return (
      this.#runtimes.get(module.slice(0, module.indexOf("/")))?.files.some((file) => file.module === module) ?? false
    );
  }

  filesOf(module: string): RuntimeFile[] {
    return this.#of(module.slice(0, module.indexOf("/"))).files.filter((file) => file.module === module);
  }

  #of(target: string): Runtime {
    const runtime = this.#runtimes.get(target) ?? load(target);
    this.#runtimes.set(target, runtime);
    return runtime;
  }
}

function load(target: string): Runtime {
  const { version, files } = readPackedRuntime(target);
  const exports = new Map<string, string>();
  function indexed(file: PackedFile): RuntimeFile {
    const byName = new Map<string, Declaration[]>();
    for (const declaration of file.sections.flatMap((section) => section.declarations)) {
      const { name, isExported } = declaration;
      byName.set(name, [...(byName.get(name) ?? []), declaration]);
      if (!isExported) continue;
      const other = exports.get(name) ?? file.module;
      if (other !== file.module) throw new Error(`Both ${other} and ${file.module} export ${name}.`);
      exports.set(name, file.module);
    }
    return { ...file, byName };
  }
  return { version, files: files.map(indexed), exports };
}
