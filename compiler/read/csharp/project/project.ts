import { basename, dirname, extname } from "node:path";
import type { ProjectFacts } from "../../dotnet/declarations.js";
import type { Using } from "../text/outline.js";
import type { LanguageSettings } from "../text/source-file.js";
import { referencedAssemblies } from "./assemblies.js";
import { itemFiles } from "./compiled-files.js";
import { symbolsOf } from "./frameworks.js";
import { configurationOf, type Evaluation, evaluateProject, splitList } from "./msbuild.js";
import { applicationOf, isTestProject, packagesOf, versionsOf } from "./packages.js";
import { resolveWritten } from "./paths.js";
import { Properties } from "./properties.js";
import { type ResourceFinder, resourceFinder } from "./resx.js";
import { usingsOf } from "./usings.js";
import type { Reading } from "./xml.js";

export interface Project extends LanguageSettings {
  readonly name: string;
  /** Its project file. Loose files have none. */
  readonly path?: string;
  readonly files: string[];
  readonly usings: readonly Using[];
  /** The paths of the C# projects that it refers to directly. */
  readonly references: readonly string[];
  /** The paths of the assemblies that it refers to. */
  readonly assemblies: readonly string[];
  readonly packageVersions: ReadonlyMap<string, string>;
  readonly findResources: ResourceFinder;
  readonly isTest: boolean;
  /** Whether arithmetic is `checked` where the code does not say. */
  readonly checksOverflow: boolean;
  /** What the project file shows; start-up code shows more. */
  readonly facts: ProjectFacts;
}

export function readProject(path: string, reading: Reading): Project {
  const evaluation = evaluateProject(path, reading);
  const folder = dirname(path);
  const references = evaluation.items
    .filter(
      ({ type, metadata }) =>
        type === "ProjectReference" && metadata("ReferenceOutputAssembly").toLowerCase() !== "false",
    )
    .flatMap(({ include }) => include.map((written) => resolveWritten(folder, written)));
  const name = basename(path, extname(path));
  return {
    name,
    path,
    files: itemFiles("Compile", ".cs", folder, evaluation),
    findResources: resourceFinder(folder, name, evaluation, reading),
    references: references.filter((reference) => /\.csproj$/i.test(reference)),
    assemblies: referencedAssemblies(folder, evaluation, reading),
    ...settingsOf(evaluation),
  };
}

/** Files with no project above them are read as those of a fresh `dotnet new webapi`. */
export function defaultProject(files: readonly string[], reading: Reading): Project {
  const isAnnotated = (file: string): boolean => presumesNullable(reading.sources.read(file) ?? "");
  const nullable = reading.settings.dotnet?.nullable ?? files.some(isAnnotated);
  const properties = new Properties({
    TargetFramework: "net10.0",
    Configuration: configurationOf(reading),
    Nullable: nullable ? "enable" : "disable",
    ImplicitUsings: "enable",
  });
  const evaluation = { sdk: "Microsoft.NET.Sdk.Web", properties, items: [] };
  const [folder = "."] = files.map((file) => dirname(file)).toSorted((a, b) => a.length - b.length);
  const findResources = resourceFinder(folder, basename(folder), evaluation, reading);
  return { name: "Server", files: [], references: [], assemblies: [], findResources, ...settingsOf(evaluation) };
}

/** Annotations make a plain `string` required, so they are not taken to be on unless the code counts on them. */
function presumesNullable(text: string): boolean {
  return !text.includes("#nullable") && /\b(?:string|object)\?|\b(?:null|default)!\s*;/.test(text);
}

function settingsOf(
  evaluation: Evaluation,
): Omit<Project, "name" | "files" | "references" | "assemblies" | "findResources"> {
  const { sdk, properties } = evaluation;
  const oldVersion = properties.get("TargetFrameworkVersion").replace(/\D/g, "");
  const targetFramework = properties.get("TargetFramework") || (oldVersion ? `net${oldVersion}` : undefined);
  const implied = sdk
    ? ["TRACE", properties.get("Configuration").toUpperCase(), ...symbolsOf(targetFramework ?? "")]
    : [];
  return {
    symbols: new Set([...implied, ...splitList(properties.get("DefineConstants").replace(/[,\s]/g, ";"))]),
    hasNullableAnnotations: properties.isOneOf("Nullable", "enable", "annotations"),
    checksOverflow: properties.isOneOf("CheckForOverflowUnderflow", "true"),
    usings: usingsOf(evaluation),
    packageVersions: versionsOf(evaluation),
    isTest: isTestProject(evaluation),
    facts: { targetFramework, sdk, packages: packagesOf(evaluation), application: applicationOf(evaluation) },
  };
}
