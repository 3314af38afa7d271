import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import picomatch from "picomatch";
import { globSync } from "tinyglobby";
import type { Evaluation } from "./msbuild.js";
import { resolveWritten } from "./paths.js";

/** A project's items of a type such as `Compile` that have an extension, in the order in which the build takes them. */
export function itemFiles(itemType: string, extension: string, folder: string, evaluation: Evaluation): string[] {
  const { sdk, properties, items } = evaluation;
  const hasDefaults =
    sdk !== undefined &&
    !["EnableDefaultItems", `EnableDefault${itemType}Items`].some((name) => properties.isOneOf(name, "false"));
  const excludedByDefault = properties.get("DefaultItemExcludes").split(";").filter(Boolean);
  let files = hasDefaults ? without(expand(`**/*${extension}`, folder), excludedByDefault, folder) : [];
  for (const { include, exclude, remove } of items.filter(({ type }) => type === itemType)) {
    const included = include.flatMap((pattern) => expand(pattern, folder));
    files = without(files, remove, folder);
    for (const file of without(included, exclude, folder)) files.push(file);
  }
  return [...new Set(files)].filter((file) => file.toLowerCase().endsWith(extension));
}

/** MSBuild's only wildcards are `*`, `**` and `?`. */
function toGlob(pattern: string, folder: string): string {
  return slashed(relative(folder, resolve(folder, slashed(pattern.trim())))).replace(/[()[\]{}!+@|]/g, "\\$&");
}

function slashed(path: string): string {
  return path.replaceAll("\\", "/");
}

function expand(pattern: string, folder: string): string[] {
  if (!/[*?]/.test(pattern)) return [resolveWritten(folder, pattern)].filter(existsSync);
  const ignore = ["**/bin/**", "**/obj/**", "**/node_modules/**"];
  const found = globSync(toGlob(pattern, folder), { cwd: folder, ignore, absolute: true, expandDirectories: false });
  const order = new Map(found.map((file) => [resolve(file), file.toUpperCase()]));
  return [...order].sort(([, a], [, b]) => (a < b ? -1 : 1)).map(([file]) => file);
}

function without(files: string[], patterns: readonly string[], folder: string): string[] {
  if (patterns.length === 0) return files;
  const matches = picomatch(
    patterns.map((pattern) => toGlob(pattern, folder) || "."),
    { nocase: true, dot: true },
  );
  return files.filter((file) => !matches(slashed(relative(folder, file))));
}
