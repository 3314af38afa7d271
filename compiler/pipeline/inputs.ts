import { statSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { globSync } from "tinyglobby";
import { type Diagnostics, wholeFile } from "../diagnostics/index.js";
import { commonFolder } from "../disk/folders.js";
import { spellingOnDisk } from "../disk/spelling.js";
import { readers } from "../read/index.js";

export interface Inputs {
  /** Absolute and sorted. */
  readonly files: readonly string[];
  /** The deepest folder that holds every input. Headers name sources from here, wherever the checkout lies. */
  readonly root: string;
}

/** Packages and build output. Folders whose names begin with a dot are skipped too. */
const skipped = ["**/node_modules/**", "**/bin/**", "**/obj/**", "**/dist/**"];

export const isSource = (file: string): boolean => readers.some(({ sources }) => sources?.test(file));
export const isReadable = (file: string): boolean => isSource(file) || readers.some(({ named }) => named.test(file));

export function resolveInputs(inputs: readonly string[], cwd: string, diagnostics: Diagnostics): Inputs {
  const resolved = inputs.map((input) => resolveInput(input, cwd, diagnostics));
  return {
    files: [...new Set(resolved.flatMap(({ files }) => files))].sort(),
    root: commonFolder(resolved.map(({ root }) => root)),
  };
}

function resolveInput(input: string, cwd: string, diagnostics: Diagnostics): Inputs {
  const path = locate(input, cwd);
  const kind = kindOf(path);
  if (kind === "folder") return { files: filesBelow(path, "**/*").filter(isSource), root: path };
  if (kind === "file") {
    if (isReadable(path)) return { files: [path], root: dirname(path) };
    diagnostics.report("input-not-supported", wholeFile(path), { kinds: readers.map(({ kinds }) => kinds).join(", ") });
    return { files: [], root: dirname(path) };
  }
  const { base, glob } = splitGlob(input);
  const root = locate(base, cwd);
  const files = glob !== "" ? filesBelow(root, glob).filter(isReadable) : [];
  if (files.length === 0) diagnostics.report("input-not-found", undefined, { input });
  return { files, root };
}

/** The folders in which a new file could change what the inputs hold. */
export function foldersOf(inputs: readonly string[], cwd: string): string[] {
  return inputs.flatMap((input) => {
    const path = locate(input, cwd);
    const kind = kindOf(path);
    if (kind === "file" && isSource(path)) return [dirname(path)];
    const named = kind === "file" ? dirname(path) : path;
    const root = kind ? named : locate(splitGlob(input).base, cwd);
    const below = globSync("**", { cwd: root, ignore: skipped, onlyDirectories: true });
    return [root, ...below.map((folder) => resolve(root, folder))];
  });
}

/** Windows and macOS find an input in any letter case, and a project that refers to it must find the same path. */
function locate(input: string, cwd: string): string {
  const path = resolve(cwd, input);
  return kindOf(path) ? spellingOnDisk(path) : path;
}

function splitGlob(input: string): { base: string; glob: string } {
  return picomatch.scan(input.replaceAll(sep, "/"));
}

function kindOf(path: string): "file" | "folder" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

export function filesBelow(folder: string, glob: string, deep?: number): string[] {
  return globSync(glob, { cwd: folder, ignore: skipped, expandDirectories: false, deep }).map((file) =>
    resolve(folder, file),
  );
}
