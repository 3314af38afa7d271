/** What MSBuild and the .NET SDK give a project, as far as its settings and files depend on that. */
import { basename, dirname, extname, sep } from "node:path";
import { foldersFrom, namesIn } from "../../../../disk/folders.js";
import { identityOf, platformOf } from "../frameworks.js";
import { implicitUsings } from "../usings.js";
import type { Properties } from "./properties.js";
import { splitList } from "./text.js";
import { filesMatching, matcherOf } from "./wildcards.js";

/** Stands for the folders of MSBuild, Visual Studio and NuGet. What is imported from there is not the user's. */
export const toolsFolder = "<tools>";

const toolFolders = `MSBuildBinPath MSBuildExtensionsPath MSBuildExtensionsPath32 MSBuildExtensionsPath64
  MSBuildProgramFiles32 MSBuildSDKsPath MSBuildToolsPath NuGetPackageRoot VSToolsPath`.split(/\s+/);

export function setReserved(properties: Properties, path: string): void {
  // A project that names its solution's folder is built through that solution.
  const solution = foldersFrom(dirname(path)).find((folder) => namesIn(folder).some((name) => /\.slnx?$/i.test(name)));
  properties.setDefaults({
    ...Object.fromEntries(toolFolders.map((name) => [name, toolsFolder + sep])),
    MSBuildProjectDirectory: dirname(path),
    MSBuildProjectExtension: extname(path),
    MSBuildProjectFile: basename(path),
    MSBuildProjectFullPath: path,
    MSBuildProjectName: basename(path, extname(path)),
    MSBuildToolsVersion: "Current",
    OS: process.platform === "win32" ? "Windows_NT" : "Unix",
    Platform: "AnyCPU",
    SolutionDir: solution === undefined ? "" : solution + sep,
  });
}

/** Such as `Web` for `Microsoft.NET.Sdk.Web`. */
function flavourOf(sdk: string): string {
  return /^Microsoft\.NET\.Sdk\.(\w+)$/i.exec(sdk)?.[1]?.toLowerCase() ?? "";
}

function hasRazor(sdk: string): boolean {
  return ["web", "razor", "blazorwebassembly"].includes(flavourOf(sdk));
}

/** Before `Directory.Build.props`. */
export function setSdkMarks(properties: Properties, sdk: string): void {
  properties.setDefaults({
    UsingMicrosoftNETSdk: "true",
    ...(flavourOf(sdk) && { [`UsingMicrosoftNETSdk${flavourOf(sdk)}`]: "true" }),
    ...(hasRazor(sdk) && { UsingMicrosoftNETSdkRazor: "true" }),
  });
}

/** After `Directory.Build.props`, and before the project's own text. */
export function setSdkDefaults(properties: Properties, sdk: string): void {
  const name = properties.get("MSBuildProjectName").text;
  properties.setDefaults({ AssemblyName: name, RootNamespace: name.replaceAll(" ", "_"), OutputType: "Library" });
  if (["web", "worker", "blazorwebassembly"].includes(flavourOf(sdk))) properties.set("OutputType", { text: "Exe" });
  const symbols = properties.get("DefineConstants");
  properties.set("DefineConstants", { ...symbols, text: symbols.text === "" ? "TRACE" : `${symbols.text};TRACE` });
}

/** After the project's own text, and before `Directory.Build.targets`. */
export function setInferred(properties: Properties, path: string): void {
  const moniker = properties.get("TargetFramework").text;
  const identity = identityOf(moniker);
  const languages: Readonly<Record<string, string>> = { ".vbproj": "VB", ".fsproj": "F#" };
  properties.setDefaults({
    TargetFrameworkIdentifier: identity?.identifier ?? ".NETFramework",
    TargetFrameworkVersion: identity ? `v${identity.version}` : "",
    TargetPlatformIdentifier: platformOf(moniker),
    Language: languages[extname(path).toLowerCase()] ?? "C#",
    ProjectDir: dirname(path) + sep,
    ProjectName: basename(path, extname(path)),
  });
}

/** The items that the SDK adds by itself. `type` is in lower case. */
export function defaultItems(type: string, sdk: string, properties: Properties, path: string): readonly string[] {
  const text = (name: string): string => properties.get(name).text;
  if (type === "using") {
    return /^(?:enable|true)$/i.test(text("ImplicitUsings")) ? implicitUsings(sdk, text("TargetFramework")) : [];
  }
  const pattern = defaultPatterns(type, sdk, path);
  const isOff = ["EnableDefaultItems", `EnableDefault${type}Items`].some((name) => /^false$/i.test(text(name)));
  if (pattern.length === 0 || isOff) return [];

  const outputs = ["BaseOutputPath", "BaseIntermediateOutputPath", "OutputPath"].flatMap((name) => text(name) || []);
  const excluded = [
    ...outputs.map((output) => `${output}/**`),
    ...splitList(`${text("DefaultItemExcludes")};${text("DefaultExcludesInProjectFolder")}`),
  ];
  const skipped = ["bin/**", "obj/**", "**/.*/**/*", ...(flavourOf(sdk) === "web" ? ["wwwroot/**"] : [])];
  const isExcluded = matcherOf(excluded, dirname(path));
  return pattern.flatMap((each) => filesMatching(each, dirname(path), skipped)).filter((file) => !isExcluded(file));
}

function defaultPatterns(type: string, sdk: string, path: string): string[] {
  if (type === "embeddedresource") return ["**/*.resx"];
  if (type === "content") return hasRazor(sdk) ? ["**/*.razor", "**/*.cshtml"] : [];
  // F# lists its files, since their order matters.
  if (type !== "compile" || /\.fsproj$/i.test(path)) return [];
  return /\.vbproj$/i.test(path) ? ["**/*.vb"] : ["**/*.cs"];
}
