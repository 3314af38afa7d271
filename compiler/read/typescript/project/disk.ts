/** What the reader asks of the disk, beside the text of files. A watch notices when an answer changes. */
import { join, sep } from "node:path";
import { globSync } from "tinyglobby";
import { ts } from "ts-morph";
import { foldersFrom } from "../../../disk/folders.js";
import type { SourceFiles } from "../../source-files.js";

export function isFile(path: string, sources: SourceFiles): boolean {
  return sources.observe(`file ${path}`, () => ts.sys.fileExists(path));
}

export function isFolder(path: string, sources: SourceFiles): boolean {
  return sources.observe(`folder ${path}`, () => ts.sys.directoryExists(path));
}

/** Sorted, and outside installed packages. */
export function filesMatching(patterns: readonly string[], cwd: string, sources: SourceFiles): string[] {
  const look = (): string[] => globSync(patterns, { cwd, ignore: "**/node_modules/**" }).sort();
  return sources.observe(`${patterns.join()} in ${cwd}`, look).map((file) => join(cwd, file));
}

/** The first of these files in the nearest folder that has any. */
export function nearestFile(folder: string, names: readonly string[], sources: SourceFiles): string | undefined {
  return foldersFrom(folder)
    .flatMap((each) => names.map((name) => join(each, name)))
    .find((file) => isFile(file, sources));
}

/** Empty if there is no such file. */
export function textOfFile(file: string, sources: SourceFiles): string {
  return (isFile(file, sources) && sources.read(file)) || "";
}

/** Empty if there is no such file, or no object in it. */
export function jsonIn(file: string, sources: SourceFiles): object {
  const text = textOfFile(file, sources);
  if (!text) return {};
  try {
    return Object(JSON.parse(text));
  } catch {
    // TypeScript's parser takes comments and gets past faults, but is too slow to be the first choice for a lock file.
    return Object(parseConfigText(file, text).config);
  }
}

/** TypeScript throws at a syntax error in a file whose name has backslashes. */
export function parseConfigText(file: string, text: string): ReturnType<typeof ts.parseConfigFileTextToJson> {
  return ts.parseConfigFileTextToJson(file.replaceAll(sep, "/"), text);
}
