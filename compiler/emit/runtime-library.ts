import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { packageName } from "../model/package-name.js";
import { packageRoot } from "../package-root.js";
import { header } from "./header.js";
import { known } from "./symbols.js";
import type { OutputFile } from "./target.js";

// The runtimes are our own source or tsc's output, and regular enough to be read by pattern.
const exportPattern = /^export (?:declare |abstract |async )*(?:function\*?|const|class|interface|type) (\w+)/gm;
const importPattern = /^(?:import|export|\}) [^"\n]*\bfrom "([^"]+)";$/gm;

interface Runtime {
  /** By the path that imports name, which stands for a `.js` with its `.d.ts`, or for a `.ts`. */
  readonly modules: Map<string, OutputFile[]>;
  readonly exports: Map<string, string>;
}

/** The built runtimes of the targets. They keep their relative places in the output, so they are copied as they are. */
export class RuntimeLibrary {
  readonly #runtimes = new Map<string, Runtime>();

  /** The output path of the module that exports a name. */
  locate(target: string, name: string): string {
    return known(this.#of(target).exports, name);
  }

  /** The runtime files that the given files import, directly or not: code for code, declarations for declarations. */
  neededBy(files: readonly OutputFile[]): OutputFile[] {
    const all = new Set(files);
    for (const importer of all) {
      for (const path of importer.imports) {
        const [target = "", folder] = path.split("/");
        if (folder !== "runtime") continue;
        for (const file of known(this.#of(target).modules, path)) if (serves(file, importer)) all.add(file);
      }
    }
    return [...all].slice(files.length);
  }

  #of(target: string): Runtime {
    const runtime = this.#runtimes.get(target) ?? load(target);
    this.#runtimes.set(target, runtime);
    return runtime;
  }
}

/** A TypeScript source needs both code and declarations, and is both. */
function serves(imported: OutputFile, importer: OutputFile): boolean {
  const [offered, wanted] = [kindOf(imported), kindOf(importer)];
  return !offered || !wanted || offered === wanted;
}

function kindOf({ path }: OutputFile): "code" | "declarations" | undefined {
  return path.endsWith(".js") ? "code" : path.endsWith(".d.ts") ? "declarations" : undefined;
}

function load(target: string): Runtime {
  const runtime: Runtime = { modules: new Map(), exports: new Map() };
  const folder = join(packageRoot, "dist/targets", target, "runtime");
  for (const entry of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
    if (!/\.[jt]s$/.test(entry)) continue;
    const path = `${target}/runtime/${entry.replaceAll(sep, "/")}`;
    const text = readFileSync(join(folder, entry), "utf8");
    const module = path.replace(/(\.d)?\.ts$/, ".js");
    runtime.modules.set(module, [...(runtime.modules.get(module) ?? []), runtimeFile(path, text)]);
    for (const [, name = ""] of text.matchAll(exportPattern)) {
      const other = runtime.exports.get(name) ?? module;
      if (other !== module) throw new Error(`Both ${other} and ${module} export ${name}.`);
      runtime.exports.set(name, module);
    }
  }
  return runtime;
}

function runtimeFile(path: string, text: string): OutputFile {
  const specifiers = Array.from(text.matchAll(importPattern), ([, specifier = ""]) => specifier);
  const isRelative = (specifier: string): boolean => specifier.startsWith(".");
  return {
    path,
    text: `${header()}\n${text}`,
    imports: specifiers.filter(isRelative).map((specifier) => posix.join(posix.dirname(path), specifier)),
    packages: specifiers.filter((specifier) => !isRelative(specifier)).map(packageName),
  };
}
