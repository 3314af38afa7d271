/** What a project's SDK and references show of its purpose. */
import type { ProjectFacts } from "../../dotnet/declarations.js";
import type { Evaluation } from "./msbuild.js";

const classicWeb = /^(?:System\.Web\.(?:Mvc|Http)|Microsoft\.AspNet\.(?:Mvc|WebApi(?:\.Core)?))$/i;
const desktop = /^(?:PresentationFramework|System\.Windows\.Forms|Avalonia)$/i;
const testing = /^(?:Microsoft\.NET\.Test\.Sdk|xunit(?:\.v3)?|NUnit|MSTest(?:\.TestFramework)?)$/i;
const desktopProperties = ["UseWPF", "UseWindowsForms", "UseMaui", "UseWinUI"];

/** The names of its packages, and of the assemblies that it refers to. */
export function packagesOf({ items }: Evaluation): string[] {
  return items
    .filter(({ type }) => type === "PackageReference" || type === "Reference")
    .flatMap(({ include }) => include.map((reference) => reference.replace(/,.*/s, "")));
}

/** As written, on the reference or in `Directory.Packages.props`. */
export function versionsOf({ items }: Evaluation): Map<string, string> {
  const entries = ["PackageVersion", "PackageReference"]
    .flatMap((kind) => items.filter(({ type }) => type === kind))
    .flatMap(({ include, metadata }) => {
      const version = metadata("VersionOverride") || metadata("Version");
      return version ? include.map((name): [string, string] => [name, version]) : [];
    });
  return new Map(entries);
}

function refersTo(pattern: RegExp, evaluation: Evaluation): boolean {
  return packagesOf(evaluation).some((name) => pattern.test(name));
}

export function applicationOf(evaluation: Evaluation): ProjectFacts["application"] {
  const { sdk = "", properties } = evaluation;
  if (refersTo(classicWeb, evaluation)) return "classicWeb";
  if (/\.BlazorWebAssembly$/i.test(sdk)) return "blazor";
  if (/\.Web$/i.test(sdk)) return "web";
  const hasWindows = desktopProperties.some((name) => properties.isOneOf(name, "true"));
  return hasWindows || refersTo(desktop, evaluation) ? "desktop" : undefined;
}

export function isTestProject(evaluation: Evaluation): boolean {
  return evaluation.properties.isOneOf("IsTestProject", "true") || refersTo(testing, evaluation);
}
