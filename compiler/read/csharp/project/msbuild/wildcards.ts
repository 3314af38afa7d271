/** MSBuild's only wildcards are `*`, `**` and `?`. */
import { dirname, resolve } from "node:path";
import picomatch from "picomatch";
import { globSync } from "tinyglobby";
import { resolveWritten, slashed } from "../paths.js";

export function hasWildcard(pattern: string): boolean {
  return /[*?]/.test(pattern);
}

/** The folder before the first wildcard, and a glob from there. */
function split(pattern: string, folder: string): { base: string; glob: string } {
  const path = slashed(pattern).replace(/(?<!^)\/{2,}/g, "/");
  const at = path.lastIndexOf("/", path.search(/[*?]/)) + 1;
  // To MSBuild, `*.*` is any name.
  const glob = quoted(path.slice(at)).replace(/(^|\/)\*\.\*$/, "$1*");
  return { base: resolveWritten(folder, path.slice(0, at)), glob };
}

function quoted(path: string): string {
  return path.replace(/[()[\]{}!+@|]/g, "\\$&");
}

/** An empty property can leave a pattern such as this, and no project means the whole disk by it. */
export function coversDisk(pattern: string, folder: string): boolean {
  if (!pattern.includes("**")) return false;
  const { base } = split(pattern, folder);
  return dirname(base) === base;
}

/** In the order in which the build takes them. `skipped` are globs for folders that need no search. */
export function filesMatching(pattern: string, folder: string, skipped: readonly string[] = []): string[] {
  const { base, glob } = split(pattern, folder);
  const ignore = ["**/node_modules/**", "**/.git/**", ...skipped];
  const options = { cwd: base, ignore, dot: true, absolute: true, expandDirectories: false, caseSensitiveMatch: false };
  const order = new Map(globSync(glob, options).map((file) => [resolve(file), slashed(file).toUpperCase()]));
  return [...order].sort(([, a], [, b]) => (a < b ? -1 : 1)).map(([file]) => file);
}

/** Tests items against the patterns of an `Exclude`, a `Remove` or an `Update`. */
export function matcherOf(patterns: readonly string[], folder: string): (item: string) => boolean {
  if (patterns.length === 0) return () => false;
  const keyOf = (path: string): string => slashed(resolve(folder, slashed(path))).toLowerCase();
  const plain = new Set(patterns.filter((pattern) => !hasWildcard(pattern)).map(keyOf));
  const globs = patterns.filter(hasWildcard).map((pattern) => {
    const { base, glob } = split(pattern, folder);
    const prefix = keyOf(base).replace(/\/?$/, "/");
    const matches = picomatch(glob, { nocase: true, dot: true });
    return (key: string): boolean => key.startsWith(prefix) && matches(key.slice(prefix.length));
  });
  return (item) => {
    const key = keyOf(item);
    return plain.has(key) || globs.some((matches) => matches(key));
  };
}
