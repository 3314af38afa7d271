/** Tells the project's formatters to skip an output folder. Its JSON files have no comments in which to say so. */
import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { applyEdits, modify, type ParseError, parse } from "jsonc-parser";
import { globSync } from "tinyglobby";
import { foldersFrom, isWithin } from "../disk/folders.js";
import { relativePath } from "../pipeline/paths.js";

interface BiomeConfig {
  readonly $schema?: unknown;
  readonly extends?: unknown;
  readonly organizeImports?: unknown;
  readonly files?: { readonly includes?: unknown; readonly ignore?: unknown };
}

/** Gives the files that it changed. None lies above `cwd`, where it would serve other projects too. */
export function ignoreOutput(out: string, cwd: string): string[] {
  const isAbove = (folder: string): boolean => folder !== cwd && isWithin(cwd, folder);
  const folders = foldersFrom(dirname(out)).filter((folder) => !isAbove(folder) && existsSync(folder));
  const prettier = folders.find(usesPrettier);
  const biomeNames = ["biome.json", "biome.jsonc"];
  const biome = folders.flatMap((folder) => biomeNames.map((name) => join(folder, name))).find(existsSync);

  const changed: string[] = [];
  if (prettier !== undefined) {
    const file = join(prettier, ".prettierignore");
    if (addForPrettier(file, relativePath(prettier, out))) changed.push(file);
  }
  if (biome !== undefined && addForBiome(biome, relativePath(dirname(biome), out))) changed.push(biome);
  return changed;
}

function usesPrettier(cwd: string): boolean {
  if (globSync([".prettierignore", ".prettierrc*", "prettier.config.*"], { cwd, dot: true }).length > 0) return true;
  const manifest = parse(textOf(join(cwd, "package.json")));
  return Boolean(manifest?.prettier ?? manifest?.devDependencies?.prettier);
}

function addForPrettier(file: string, path: string): boolean {
  const text = textOf(file);
  if (text.split("\n").some((line) => line.trim().replace(/^\/|\/$/g, "") === path)) return false;
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  const lead = text === "" || text.endsWith("\n") ? "" : lineEnd;
  appendFileSync(file, `${lead}/${path}${lineEnd}`);
  return true;
}

function addForBiome(file: string, path: string): boolean {
  const text = textOf(file);
  const errors: ParseError[] = [];
  const config: BiomeConfig | null = parse(text, errors, { allowTrailingComma: true });
  if (errors.length > 0 || typeof config !== "object" || config === null) return false;

  const isVersion1 = /\/1\.\d/.test(String(config.$schema)) || Boolean(config.files?.ignore ?? config.organizeImports);
  const key = isVersion1 ? "ignore" : "includes";
  const pattern = isVersion1 ? path : `!${path}`;
  const present = config.files?.[key];
  if (Array.isArray(present) && present.includes(pattern)) return false;

  // A list of exceptions alone includes nothing, unless it goes on from another config's.
  const start = isVersion1 || config.extends ? [] : ["**"];
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? "\t";
  const formattingOptions = { insertSpaces: !indent.includes("\t"), tabSize: indent.length };
  // An item is added without laying out the list again, since Biome checks the layout of its own config.
  const edits = Array.isArray(present)
    ? modify(text, ["files", key, -1], pattern, {}).map((edit) => ({
        ...edit,
        content: spaced(edit.content, text, edit.offset),
      }))
    : modify(text, ["files", key], "LIST", { formattingOptions });
  const list = `[${[...start, pattern].map((item) => JSON.stringify(item)).join(", ")}]`;
  const filled = edits.map((edit) => ({ ...edit, content: edit.content.replace('"LIST"', () => list) }));
  writeFileSync(file, applyEdits(text, filled));
  return true;
}

/** Puts a new item after its comma as the one before it stands: on a line of its own, or after a space. */
function spaced(item: string, text: string, offset: number): string {
  const gap = /(\r?\n[ \t]*)"[^"]*"$/.exec(text.slice(0, offset))?.[1] ?? " ";
  return item.replace(/^,/, `,${gap}`);
}

function textOf(file: string): string {
  return existsSync(file) ? readFileSync(file, "utf8") : "";
}
