/** The JSON files of nestjs-i18n: a folder for each language, and files beside those for all of them. */
import { join } from "node:path";
import { wholeFile } from "../../../diagnostics/index.js";
import { namesIn } from "../../../disk/folders.js";
import type { ReadRequest } from "../../reader.js";

/** Texts by their dotted keys. */
export type Texts = ReadonlyMap<string, string>;

type Entries = [key: string, text: string][];
type Request = Pick<ReadRequest, "sources" | "diagnostics">;

/** By the name of each language in lower case, with a hyphen before its region. */
export function readCatalogues(folder: string, includesSubfolders: boolean, request: Request): Map<string, Texts> {
  const list = (path: string): string[] => request.sources.observe(`names in ${path}`, () => namesIn(path));
  const entriesIn = (path: string, prefix: readonly string[]): Entries =>
    list(path).flatMap((name) => {
      if (isJson(name)) return entriesOf(join(path, name), [...prefix, ...name.split(".", 1)], request);
      return includesSubfolders ? entriesIn(join(path, name), [...prefix, name]) : [];
    });
  const shared = list(folder)
    .filter(isJson)
    .flatMap((name) => entriesOf(join(folder, name), [], request));
  const languages = list(folder).filter((name) => !name.includes("."));
  return new Map(languages.map((name) => [spelled(name), new Map([...entriesIn(join(folder, name), []), ...shared])]));
}

export function spelled(language: string): string {
  return language.toLowerCase().replaceAll("_", "-");
}

function isJson(name: string): boolean {
  return name.endsWith(".json");
}

function entriesOf(file: string, prefix: readonly string[], { sources, diagnostics }: Request): Entries {
  try {
    return flattened(JSON.parse(sources.read(file) ?? "{}"), prefix);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    diagnostics.report("i18n-file-unreadable", wholeFile(file), { problem: error.message });
    return [];
  }
}

function flattened(value: unknown, path: readonly string[]): Entries {
  if (typeof value === "string") return value ? [[path.join("."), value]] : [];
  return Object.entries(Object(value)).flatMap(([key, inner]) => flattened(inner, [...path, key]));
}
