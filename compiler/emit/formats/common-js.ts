import type { Memory } from "../../memory/index.js";
import { lintersOff, packageFile } from "../header.js";
import type { OutputFile } from "../target.js";
import { minify } from "./minify.js";
import { plainModule } from "./plain-module.js";

export interface CommonJs {
  transpile(text: string, fileName: string): string;
  /** What a CommonJS module passes to `require`. */
  specifiersIn(text: string, fileName: string): string[];
  plainModule(text: string, fileName: string): string | undefined;
  minify(text: string, fileName: string): string;
}

/** TypeScript's own compiler takes half a second to load, so only these formats pay for it. */
export async function loadCommonJs(memory: Memory): Promise<CommonJs> {
  const { ts } = await import("ts-morph");
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    newLine: ts.NewLineKind.LineFeed,
    esModuleInterop: true,
  };
  const transpiled = memory.table<string, string>("transpiled");
  const specifiers = memory.table<string, string[]>("specifiers");
  const minified = memory.table<string, string>("minified");
  const plain = memory.table<string, string | undefined>("plain modules");
  return {
    plainModule: (text, fileName) => plain.recall(fileName, text, () => plainModule(ts, text)),
    minify: (text, fileName) => minified.recall(fileName, text, () => minify(ts, text)),
    transpile: (text, fileName) =>
      transpiled.recall(fileName, text, () => ts.transpileModule(text, { fileName, compilerOptions }).outputText),
    specifiersIn: (text, fileName) =>
      specifiers.recall(fileName, text, () =>
        ts.preProcessFile(text, true, true).importedFiles.map((each) => each.fileName),
      ),
  };
}

export function folderOf({ path }: OutputFile): string {
  return path.slice(0, path.indexOf("/"));
}

/** A target that writes TypeScript leaves the choice of modules to the application's compiler. */
export function typeScriptFolders(files: readonly OutputFile[]): Set<string> {
  return new Set(files.filter(({ path }) => /(?<!\.d)\.ts$/.test(path)).map(folderOf));
}

/** With the lines that turn linters off, which must come before any code. */
export function lengthOfHeader(text: string): number {
  const firstLine = text.indexOf("\n") + 1;
  const marks = `${lintersOff}\n`;
  return text.startsWith(marks, firstLine) ? firstLine + marks.length : firstLine;
}

export async function asCommonJs(files: readonly OutputFile[], memory: Memory): Promise<OutputFile[]> {
  const { transpile } = await loadCommonJs(memory);
  const untouched = typeScriptFolders(files);
  return files.map((file) => {
    const folder = folderOf(file);
    if (untouched.has(folder)) return file;
    if (file.path === `${folder}/package.json`) return packageFile(folder, "commonjs");
    if (!file.path.endsWith(".js")) return file;
    // The header stays the first line, since that is how the writer knows its own files.
    const endOfHeader = lengthOfHeader(file.text);
    return { ...file, text: file.text.slice(0, endOfHeader) + transpile(file.text.slice(endOfHeader), file.path) };
  });
}
