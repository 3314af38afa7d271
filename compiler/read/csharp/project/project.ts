import { basename, dirname, extname, join } from "node:path";
import { wholeFile } from "../../../diagnostics/index.js";
import type { ProjectFacts } from "../../dotnet/declarations.js";
import type { Using } from "../text/outline.js";
import type { LanguageSettings } from "../text/source-file.js";
import { referencedAssemblies } from "./assemblies.js";
import { builtAssemblyOf, evaluateBuiltProject, isBuiltProject } from "./built.js";
import { projectOfApp } from "./file-based.js";
import { symbolsOf } from "./frameworks.js";
import { type ProjectElement, readProjectFile } from "./msbuild/elements.js";
import { evaluateProject } from "./msbuild/evaluate.js";
import type { Evaluation } from "./msbuild/evaluation.js";
import { splitList } from "./msbuild/text.js";
import { packagesOf } from "./packages.js";
import { resolveWritten } from "./paths.js";
import { type Purpose, purposeOf } from "./purpose.js";
import { razorName } from "./razor.js";
import { type ResourceFinder, resourceFinder } from "./resx.js";
import { usingOf } from "./usings.js";
import type { Reading } from "./xml.js";

export interface Project extends LanguageSettings, Omit<Purpose, "application"> {
  readonly name: string;
  /** Its project file, or the source file of a file-based app. Loose files have none. */
  readonly path?: string;
  readonly folder: string;
  readonly rootNamespace: string;
  /** Its C# files, and then its Razor files. */
  readonly files: string[];
  readonly usings: readonly Using[];
  /** The paths of the projects that it refers to directly. */
  readonly references: readonly string[];
  /** The paths of the assemblies that it refers to. A Visual Basic or F# project has its own here, and no files. */
  readonly assemblies: readonly string[];
  readonly packageVersions: ReadonlyMap<string, string>;
  readonly findResources: ResourceFinder;
  /** Whether arithmetic is `checked` where the code does not say. */
  readonly checksOverflow: boolean;
  /** What the project file shows; start-up code shows more. The workspace settles `application`. */
  facts: ProjectFacts;
}

export function readProject(path: string, reading: Reading): Project {
  if (isBuiltProject(path)) return projectOf(path, evaluateBuiltProject(path, reading), reading);
  return projectOf(path, evaluateProject({ path, root: readProjectFile(path, reading) }, reading), reading);
}

export function readFileBasedApp(path: string, reading: Reading): Project {
  // An included file may include others.
  for (let included: string[] = []; ; ) {
    const evaluation = evaluateProject(projectOfApp(path, included, reading), reading);
    const added = evaluation
      .filesAmong(evaluation.knownItems("Compile"), /\.cs$/i)
      .filter((file) => file !== path && !included.includes(file));
    if (added.length === 0) return projectOf(path, evaluation, reading);
    included = [...included, ...added];
  }
}

function projectOf(path: string, evaluation: Evaluation, reading: Reading): Project {
  const name = basename(path, extname(path));
  const references = evaluation
    .items("ProjectReference")
    .filter(({ metadata }) => metadata.get("referenceoutputassembly")?.toLowerCase() !== "false")
    .map(({ identity }) => resolveWritten(evaluation.folder, identity))
    .filter((reference) => reference !== path && /\.(?:cs|vb|fs)proj$/i.test(reference));
  const built = isBuiltProject(path) ? builtAssemblyOf(path, reading) : undefined;
  return {
    name,
    path,
    files: [
      ...evaluation.filesAmong(evaluation.items("Compile"), /\.cs$/i),
      ...(isBuiltProject(path) ? [] : evaluation.filesAmong(evaluation.knownItems("Content"), razorName)),
    ],
    references,
    assemblies: [...(built ? [built] : []), ...referencedAssemblies(evaluation, reading)],
    ...settingsOf(name, evaluation, reading),
  };
}

/** Files with no project above them are read as those of a fresh `dotnet new webapi`. */
export function defaultProject(files: readonly string[], reading: Reading): Project {
  const isAnnotated = (file: string): boolean => presumesNullable(reading.sources.read(file) ?? "");
  const nullable = reading.settings.dotnet?.nullable ?? files.some(isAnnotated);
  const [folder = "."] = files.map((file) => dirname(file)).toSorted((a, b) => a.length - b.length);
  const path = join(folder, `${basename(folder)}.csproj`);
  const root: ProjectElement = {
    name: "Project",
    attributes: { Sdk: "Microsoft.NET.Sdk.Web" },
    children: [],
    text: "",
    file: path,
    position: () => wholeFile(path),
  };
  const defaults = { TargetFramework: "net10.0", Nullable: nullable ? "enable" : "disable", ImplicitUsings: "enable" };
  const evaluation = evaluateProject({ path, root, defaults, standsAlone: true }, reading);
  const settings = settingsOf(basename(folder), evaluation, reading);
  return { name: "Server", files: [], references: [], assemblies: [], ...settings };
}

/** Annotations make a plain `string` required, so they are not taken to be on unless the code counts on them. */
function presumesNullable(text: string): boolean {
  return !text.includes("#nullable") && /\b(?:string|object)\?|\b(?:null|default)!\s*;/.test(text);
}

function settingsOf(
  name: string,
  evaluation: Evaluation,
  reading: Reading,
): Omit<Project, "name" | "files" | "references" | "assemblies"> {
  const [sdk] = evaluation.sdks;
  const oldVersion = evaluation.knownProperty("TargetFrameworkVersion").replace(/\D/g, "");
  const targetFramework = evaluation.property("TargetFramework") || (oldVersion ? `net${oldVersion}` : undefined);
  const configuration = evaluation.property("Configuration").toUpperCase().replace(/[-. ]/g, "_");
  const implied = sdk ? [configuration, ...symbolsOf(targetFramework ?? "")] : [];
  const packages = packagesOf(evaluation, reading);
  const { application, ...purpose } = purposeOf(evaluation, packages.names);
  return {
    folder: evaluation.folder,
    rootNamespace: evaluation.knownProperty("RootNamespace") || name.replaceAll(" ", "_"),
    symbols: new Set([...implied, ...splitList(evaluation.property("DefineConstants").replace(/[,\s]/g, ";"))]),
    hasNullableAnnotations: evaluation.isOneOf("Nullable", "enable", "annotations"),
    checksOverflow: evaluation.isOneOf("CheckForOverflowUnderflow", "true"),
    usings: usingsOf(evaluation),
    findResources: resourceFinder(name, evaluation, reading),
    packageVersions: packages.versions,
    ...purpose,
    facts: { targetFramework, sdk, packages: packages.names, application },
  };
}

function usingsOf(evaluation: Evaluation): Using[] {
  // The SDK's own items depend on it, so what it depends on is to be reported.
  evaluation.property("ImplicitUsings");
  return evaluation.items("Using").map(usingOf);
}
