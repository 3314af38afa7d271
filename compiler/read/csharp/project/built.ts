/** Visual Basic and F# projects are read from the assemblies that they build. */
import { existsSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { Diagnostics, wholeFile } from "../../../diagnostics/index.js";
import { readProjectFile } from "./msbuild/elements.js";
import { evaluateProject } from "./msbuild/evaluate.js";
import type { Evaluation } from "./msbuild/evaluation.js";
import { filesMatching } from "./msbuild/wildcards.js";
import { packagesOf } from "./packages.js";
import { fileAbove, resolveWritten } from "./paths.js";
import { purposeOf } from "./purpose.js";
import { projectsOfSolution } from "./solution.js";
import type { Reading } from "./xml.js";

export function isBuiltProject(path: string): boolean {
  return /\.(?:vb|fs)proj$/i.test(path);
}

/** The assemblies among some inputs, and those of the Visual Basic and F# projects that the others name. */
export function assembliesAmong(files: readonly string[], reading: Reading): string[] {
  const given = files.filter((file) => /\.(?:dll|exe)$/i.test(file));
  const listed = files.flatMap((file) => (/\.slnx?$/i.test(file) ? projectsOfSolution(file, reading) : file));
  const projects = [...new Set(listed)].filter((path) => isBuiltProject(path) && existsSync(path));
  return [...new Set([...given, ...projects.flatMap((path) => builtAssemblyOf(path, reading, given) ?? [])])];
}

/** Its settings are in its assembly, so what cannot be evaluated of them is not reported. */
export function evaluateBuiltProject(path: string, reading: Reading): Evaluation {
  const root = readProjectFile(path, reading);
  return evaluateProject({ path, root }, { ...reading, diagnostics: new Diagnostics() });
}

/** A test project has none. `given` are assemblies that the user has named, wherever they lie. */
export function builtAssemblyOf(path: string, reading: Reading, given: readonly string[] = []): string | undefined {
  const evaluation = evaluateBuiltProject(path, reading);
  if (purposeOf(evaluation, packagesOf(evaluation, reading).names).isTest) return undefined;
  const name = evaluation.property("AssemblyName") || basename(path, extname(path));
  const named = given.find((file) => basename(file, extname(file)) === name);
  if (named) return named;

  const assembly = outputsOf(path, name, evaluation)[0];
  const language = /\.vbproj$/i.test(path) ? "Visual Basic" : "F#";
  if (assembly === undefined) {
    reading.diagnostics.report("project-not-built", wholeFile(path), { language, project: basename(path), name });
    return undefined;
  }
  const sources = evaluation.filesAmong(evaluation.knownItems("Compile"), /\.(?:vb|fs)$/i);
  if (sources.some((file) => timeOf(file) > timeOf(assembly))) {
    reading.diagnostics.report("project-build-stale", wholeFile(path), { language, project: basename(path) });
  }
  return assembly;
}

function timeOf(file: string): number {
  return statSync(file).mtimeMs;
}

/** The best first: that of the project's configuration and framework, else the newest. */
function outputsOf(path: string, name: string, evaluation: Evaluation): string[] {
  const setting = (property: string): string => evaluation.knownProperty(property);
  const props = fileAbove(evaluation.folder, "Directory.Build.props") ?? path;
  const artifacts = setting("ArtifactsPath") || join(dirname(props), "artifacts");
  const written = [
    ...["OutDir", "OutputPath", "BaseOutputPath"].flatMap((property) => setting(property) || []),
    "bin",
    join(artifacts, "bin", basename(path, extname(path))),
  ];
  const folders = written.map((folder) => resolveWritten(evaluation.folder, folder));
  // Since .NET Core, an .exe is only a launcher.
  const extensions = setting("TargetFrameworkIdentifier") === ".NETFramework" ? ["dll", "exe"] : ["dll"];
  const patterns = extensions.flatMap((extension) => ["", "*/", "*/*/", "*/*/*/"].map((up) => `${up}*.${extension}`));
  const files = folders
    .flatMap((folder) => patterns.flatMap((pattern) => filesMatching(pattern, folder)))
    .filter((file) => basename(file, extname(file)) === name && !/^ref(?:int)?$/.test(basename(dirname(file))));

  const wanted = [setting("Configuration"), setting("TargetFramework")].map((part) => part.toLowerCase());
  const fit = (file: string): number => {
    const parts = file.toLowerCase().split(/[\\/_]/);
    return wanted.filter((part) => parts.includes(part)).length;
  };
  return files.sort((a, b) => fit(b) - fit(a) || timeOf(b) - timeOf(a));
}
