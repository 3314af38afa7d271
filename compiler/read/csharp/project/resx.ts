/** A project's `.resx` files, under the names that MSBuild embeds them by. */
import { basename, dirname, extname, join, relative, sep } from "node:path";
import type { ResourceSet } from "../../dotnet/declarations.js";
import { isCultureName } from "../../languages.js";
import type { Evaluation } from "./msbuild/evaluation.js";
import { elementsOf, type Reading, readXml } from "./xml.js";

/** A source file of the project. A class can lend its name to the resources beside it. */
export interface CodeFile {
  readonly path: string;
  readonly text: string;
  readonly firstType: string | undefined;
}

export type ResourceFinder = (code: readonly CodeFile[]) => ResourceSet[];

export function resourceFinder(name: string, evaluation: Evaluation, reading: Reading): ResourceFinder {
  const { folder, sdks } = evaluation;
  return (code) => {
    const files = evaluation.filesAmong(evaluation.items("EmbeddedResource"), /\.resx$/i);
    if (files.length === 0) return [];
    const namespace = evaluation.property("RootNamespace") || name.replaceAll(" ", "_");
    const heedsClasses = sdks.length > 0 && !evaluation.isOneOf("EmbeddedResourceUseDependentUponConvention", "false");
    const root = assemblyAttributeIn(code, "RootNamespace") ?? (evaluation.property("AssemblyName") || name);
    const location = assemblyAttributeIn(code, "ResourceLocation");
    return Array.from(byCulture(files), ([stem, cultures]) => ({
      name: (heedsClasses ? firstTypeIn(`${stem}.cs`, code) : undefined) ?? nameByPath(stem, folder, namespace),
      root,
      location,
      textsIn: textsReader(cultures, reading),
    }));
  };
}

/** By their paths without culture and extension. */
function byCulture(files: readonly string[]): Map<string, Map<string, string>> {
  const sets = new Map<string, Map<string, string>>();
  for (const file of files) {
    const name = basename(file, extname(file));
    const culture = isCultureName(extname(name).slice(1)) ? extname(name) : "";
    const stem = join(dirname(file), basename(name, culture));
    sets.set(stem, (sets.get(stem) ?? new Map<string, string>()).set(culture.slice(1).toLowerCase(), file));
  }
  return sets;
}

function nameByPath(stem: string, folder: string, namespace: string): string {
  const folders = relative(folder, dirname(stem)).split(sep).filter(Boolean);
  const asNames = folders.map((name) => name.replace(/[^\p{ID_Continue}.]|^(?=\d)/gu, "_"));
  return [namespace, ...asNames, basename(stem)].join(".");
}

function firstTypeIn(path: string, code: readonly CodeFile[]): string | undefined {
  return code.find((file) => file.path === path)?.firstType;
}

function assemblyAttributeIn(code: readonly CodeFile[], name: string): string | undefined {
  const attribute = new RegExp(String.raw`^\[assembly:\s*(?:[\w.]+\.)?${name}(?:Attribute)?\("([^"]+)"\)`, "m");
  return code.map(({ text }) => attribute.exec(text)?.[1]).find(Boolean);
}

/** A file is read when its culture is first asked for. */
function textsReader(files: ReadonlyMap<string, string>, reading: Reading): ResourceSet["textsIn"] {
  const read = new Map<string, ReadonlyMap<string, string>>();
  return (culture) => {
    const file = files.get(culture);
    if (file !== undefined && !read.has(culture)) read.set(culture, readResx(file, reading));
    return read.get(culture);
  };
}

/** Entries with a type hold images, files and the like. */
function readResx(file: string, reading: Reading): Map<string, string> {
  const root = readXml(file, reading);
  const entries = (root ? elementsOf(root) : []).flatMap((element) => {
    const { name, type = "System.String", mimetype } = element.attributes;
    if (element.name !== "data" || name === undefined || mimetype || !/^System\.String\b/.test(type)) return [];
    return [[name, (elementsOf(element).find((child) => child.name === "value") ?? element).text] as const];
  });
  return new Map(entries);
}
