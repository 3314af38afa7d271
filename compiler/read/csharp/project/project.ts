import { basename, dirname, extname } from "node:path";
import type { ProjectFacts } from "../../dotnet/declarations.js";
import type { Using } from "../text/outline.js";
import type { LanguageSettings } from "../text/source-file.js";
import { compiledFiles } from "./compiled-files.js";
import { symbolsOf } from "./frameworks.js";
import { type Evaluation, evaluateProject, splitList } from "./msbuild.js";
import { resolveWritten } from "./paths.js";
import { Properties } from "./properties.js";
import { usingsOf } from "./usings.js";
import type { Reading } from "./xml.js";

export interface Project extends LanguageSettings {
  readonly name: string;
  readonly files: string[];
  readonly usings: readonly Using[];
  /** The paths of the projects that it refers to directly. */
  readonly references: readonly string[];
  /** The paths of the assemblies that it refers to by `HintPath`. */
  readonly assemblies: readonly string[];
  readonly isTest: boolean;
  /** What the project file shows; start-up code shows more. */
  readonly facts: ProjectFacts;
}

export function readProject(path: string, reading: Reading): Project {
  const evaluation = evaluateProject(path, reading);
  const folder = dirname(path);
  return describe(basename(path, extname(path)), folder, evaluation, compiledFiles(folder, evaluation));
}

/** Files with no project above them are read as those of a fresh `dotnet new webapi`. */
export function defaultProject(): Project {
  const properties = new Properties();
  const template = { TargetFramework: "net10.0", Configuration: "Debug", Nullable: "enable", ImplicitUsings: "enable" };
  for (const [name, value] of Object.entries(template)) properties.set(name, value);
  return describe("Server", "", { sdk: "Microsoft.NET.Sdk.Web", properties, items: [] }, []);
}

function describe(name: string, folder: string, evaluation: Evaluation, files: string[]): Project {
  const { sdk, properties, items } = evaluation;
  const itemsOf = (type: string): Evaluation["items"] => items.filter((item) => item.type === type);
  const oldVersion = properties.get("TargetFrameworkVersion").replace(/\D/g, "");
  const targetFramework = properties.get("TargetFramework") || (oldVersion && `net${oldVersion}`);
  const implicitSymbols = sdk
    ? ["TRACE", properties.get("Configuration").toUpperCase(), ...symbolsOf(targetFramework)]
    : [];
  const packages = [...itemsOf("PackageReference"), ...itemsOf("Reference")].flatMap(({ include }) =>
    include.map((reference) => reference.replace(/,.*/s, "")),
  );
  const application = applicationOf(evaluation, packages);
  return {
    name,
    files,
    symbols: new Set([...implicitSymbols, ...splitList(properties.get("DefineConstants").replace(/[,\s]/g, ";"))]),
    hasNullableAnnotations: properties.isOneOf("Nullable", "enable", "annotations"),
    usings: usingsOf(evaluation),
    references: itemsOf("ProjectReference")
      .filter(({ metadata }) => metadata("ReferenceOutputAssembly").toLowerCase() !== "false")
      .flatMap(({ include }) => include.map((path) => resolveWritten(folder, path))),
    assemblies: itemsOf("Reference").flatMap(({ metadata }) =>
      splitList(metadata("HintPath")).map((path) => resolveWritten(folder, path)),
    ),
    isTest:
      properties.isOneOf("IsTestProject", "true") ||
      packages.some((id) =>
        /^(?:Microsoft\.NET\.Test\.Sdk|xunit(?:\.v3)?|NUnit|MSTest(?:\.TestFramework)?)$/i.test(id),
      ),
    facts: {
      ...(targetFramework && { targetFramework }),
      ...(sdk && { sdk }),
      packages,
      ...(application && { application }),
    },
  };
}

function applicationOf({ sdk = "", properties }: Evaluation, packages: readonly string[]): ProjectFacts["application"] {
  const refersTo = (pattern: RegExp): boolean => packages.some((id) => pattern.test(id));
  if (refersTo(/^(?:System\.Web\.(?:Mvc|Http)|Microsoft\.AspNet\.(?:Mvc|WebApi(?:\.Core)?))$/i)) return "classicWeb";
  if (/\.BlazorWebAssembly$/i.test(sdk)) return "blazor";
  if (/\.Web$/i.test(sdk)) return "web";
  const hasWindows = ["UseWPF", "UseWindowsForms", "UseMaui", "UseWinUI"].some((name) =>
    properties.isOneOf(name, "true"),
  );
  return hasWindows || refersTo(/^(?:PresentationFramework|System\.Windows\.Forms|Avalonia)$/i) ? "desktop" : undefined;
}
