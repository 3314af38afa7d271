/** The files that keep Prettier and code review away from the output. Linters are told in each file's header. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isGenerated, prettierOff, settingsFile } from "./header.js";
import { manifestPath } from "./manifest.js";
import type { EmitContext, OutputFile } from "./target.js";

export function toolSettings(files: readonly OutputFile[], { folder, memory }: EmitContext): OutputFile[] {
  const paths = files.map(({ path }) => path);
  const settings = memory.recall("tool settings", paths, () => settingsFor(paths));
  return settings.filter(({ path }) => !isUsersOwn(join(folder, path)));
}

function settingsFor(paths: readonly string[]): OutputFile[] {
  // The folder may be shared, as `wwwroot` is, so git is told of the entries of a target's folder one by one.
  const patterns = new Set(paths.map((path) => path.replace(/^([^/]+\/[^/]+)\/.*/, "$1/**")));
  const targets = new Set(Array.from(patterns, (pattern) => pattern.slice(0, pattern.indexOf("/"))));

  const prettierLines = Object.entries(prettierOff).map(([name, value]) => `${name}: ${value}`);
  // A target's `package.json` has the same settings in it.
  const formatted = [...targets].filter((target) =>
    paths.some((path) => path.startsWith(`${target}/`) && !path.endsWith(".cs")),
  );
  const withoutPackage = formatted.filter((target) => !patterns.has(`${target}/package.json`));
  const forPrettier = withoutPackage.map((target) => settingsFile(`${target}/.prettierrc.yaml`, prettierLines));

  const marked = [manifestPath, ...patterns, ...forPrettier.map(({ path }) => path)].sort();
  const attributes = marked.map((pattern) => `/${pattern.replaceAll(" ", "[[:space:]]")} linguist-generated`);
  return [...forPrettier, settingsFile(".gitattributes", attributes)];
}

function isUsersOwn(file: string): boolean {
  return existsSync(file) && !isGenerated(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
}
