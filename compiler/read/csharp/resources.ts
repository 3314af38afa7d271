import type { ResourceSet } from "../dotnet/declarations.js";
import type { Codebase } from "./codebase.js";
import type { CodeFile } from "./project/resx.js";
import type { FileScopes } from "./symbols/symbols.js";

/** Those of every project, and of the referenced assemblies that were read. */
export function resourcesIn({ files, compiledTypes }: Codebase): ResourceSet[] {
  const projects = new Set(files.map(({ scope }) => scope.compilation.project));
  const written = [...projects].flatMap((project) =>
    project.findResources(files.filter(({ scope }) => scope.compilation.project === project).map(codeFileOf)),
  );
  return [...written, ...compiledTypes.resources];
}

function codeFileOf({ scope: { file }, parts }: FileScopes): CodeFile {
  return { path: file.path, text: file.text, firstType: parts[0]?.scope.container?.fullName };
}
