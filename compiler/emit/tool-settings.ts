/** The files that keep Prettier and code review away from the output. Linters are told in each file's header. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderOf } from "./formats/common-js.js";
import { isGenerated, prettierOff, settingsFile } from "./header.js";
import { manifestPath } from "./manifest.js";
import type { OutputFile } from "./target.js";

export function toolSettings(files: readonly OutputFile[], folder: string): OutputFile[] {
  const paths = new Set(files.map(({ path }) => path));
  const prettierLines = Object.entries(prettierOff).map(([name, value]) => `${name}: ${value}`);
  // A target's `package.json` has the same settings in it.
  const withoutPackage = [...new Set(files.map(folderOf))].filter((target) => !paths.has(`${target}/package.json`));
  const forPrettier = withoutPackage.map((target) => settingsFile(`${target}/.prettierrc.yaml`, prettierLines));
  const attributes = patternsOf([...files, ...forPrettier]).map((pattern) => `${pattern} linguist-generated`);
  const forGit = settingsFile(".gitattributes", attributes);
  return [...forPrettier, forGit].filter(({ path }) => !isUsersOwn(join(folder, path)));
}

/** The folder may be shared, as `wwwroot` is, so a target's own folder is not marked as a whole. */
function patternsOf(files: readonly OutputFile[]): string[] {
  const patterns = new Set([manifestPath]);
  for (const { path } of files) patterns.add(path.replace(/^([^/]+\/[^/]+)\/.*/, "$1/**"));
  return Array.from(patterns, (pattern) => `/${pattern.replaceAll(" ", "[[:space:]]")}`).sort();
}

function isUsersOwn(file: string): boolean {
  return existsSync(file) && !isGenerated(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
}
