import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Diagnostic, Diagnostics, wholeFile } from "../diagnostics/index.js";
import { foldersFrom } from "../disk/folders.js";
import { damagedWordIn, replacementCharacter, reportGuessedText } from "../pipeline/code-pages.js";
import { SourceFiles } from "../read/source-files.js";
import { isValidConfig } from "./check.js";
import { type Config, defineConfig } from "./config.js";
import { parseJson } from "./json.js";
import { type PlaceOfKey, placesIn } from "./places.js";

const configNames = ["ts", "mts", "js", "mjs", "json"].map((extension) => `rulecast.config.${extension}`);

/** A config, ready to be given to `generate` or `read`. */
export interface ConfigOptions extends Config {
  /** What relative paths start from. */
  readonly cwd?: string;
  readonly placeOfKey?: PlaceOfKey;
  /** The file that the config came from, to which its output folders belong. */
  readonly configFile?: string;
  readonly configWarnings?: readonly Diagnostic[];
}

export interface LoadedConfig {
  /** Absent if there is no config file. */
  readonly file?: string;
  /** Absent if the file has a fault. */
  readonly options?: ConfigOptions;
  readonly diagnostics: readonly Diagnostic[];
}

/** The nearest config file at or above a folder, within its repository. */
export function findConfig(folder: string): string | undefined {
  const found = configNames.map((name) => join(folder, name)).find((file) => existsSync(file));
  const isTop = dirname(folder) === folder || existsSync(join(folder, ".git"));
  return found ?? (isTop ? undefined : findConfig(dirname(folder)));
}

/** The nearest config to the project in whose `node_modules` a package lies. */
export function findConfigOfInstallation(packageFolder: string): string | undefined {
  const modules = foldersFrom(packageFolder).findLast((folder) => basename(folder) === "node_modules");
  return modules && findConfig(dirname(modules));
}

/** Loads the named config file, or else the nearest. Having none is no fault. */
export async function loadConfig(from: { readonly file?: string; readonly cwd?: string } = {}): Promise<LoadedConfig> {
  const cwd = resolve(from.cwd ?? "");
  const file = from.file === undefined ? findConfig(cwd) : resolve(cwd, from.file);
  if (file === undefined) return { options: { cwd }, diagnostics: [] };

  const diagnostics = new Diagnostics();
  const sources = new SourceFiles(diagnostics);
  const text = sources.read(file);
  if (text === undefined) return { file, diagnostics: diagnostics.all };

  const value = await (file.toLowerCase().endsWith(".json") ? readJson : evaluate)(file, text, diagnostics);
  reportGuessedText(value, sources, diagnostics);
  if (!text.includes(replacementCharacter)) reportDamagedImports(file, value, diagnostics);
  const placeOfKey = placesIn(file, text);
  if (diagnostics.hasErrors || !isValidConfig(value, placeOfKey, diagnostics)) {
    return { file, diagnostics: diagnostics.all };
  }
  const options = { ...value, cwd: dirname(file), placeOfKey, configFile: file, configWarnings: diagnostics.all };
  return { file, options, diagnostics: diagnostics.all };
}

/** The modules that a config imports are read as UTF-8, whatever they are. */
function reportDamagedImports(file: string, config: unknown, diagnostics: Diagnostics): void {
  const word = damagedWordIn(config);
  if (word) diagnostics.report("encoding-damaged", wholeFile(file), { word, where: "a file that this one imports" });
}

async function readJson(file: string, text: string, diagnostics: Diagnostics): Promise<unknown> {
  const { value, fault } = await parseJson(file, text);
  if (fault) diagnostics.report("config-unreadable", fault.source, { problem: fault.problem });
  return value;
}

async function evaluate(file: string, text: string, diagnostics: Diagnostics): Promise<unknown> {
  const { createJiti } = await import("jiti");
  // `rulecast` is supplied, since a run through npx finds no such package beside the config.
  const jiti = createJiti(file, {
    moduleCache: false,
    interopDefault: false,
    virtualModules: { rulecast: { defineConfig } },
  });
  try {
    const exports = await jiti.evalModule(text, { filename: file, async: true, forceTranspile: true });
    return (exports as { default?: unknown }).default;
  } catch (error) {
    const [problem = ""] = String(error instanceof Error ? error.message : error).split("\n");
    const [, line, column] = /:(\d+):(\d+)/.exec(String((error as Error).stack).split(file)[1] ?? "") ?? [];
    const source = line ? { file, line: Number(line), column: Math.max(1, Number(column)) } : wholeFile(file);
    diagnostics.report("config-unreadable", source, { problem: problem.trim().replace(/\.$/, "") });
    return undefined;
  }
}
