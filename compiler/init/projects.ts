/** The .NET projects that `init` may name. */
import { basename, dirname, extname } from "node:path";
import { Diagnostics } from "../diagnostics/index.js";
import { foldersFrom } from "../disk/folders.js";
import type { Program } from "../model/index.js";
import { isBuiltProject } from "../read/csharp/project/built.js";
import { isFileBasedApp } from "../read/csharp/project/file-based.js";
import type { Project } from "../read/csharp/project/project.js";
import { Workspace } from "../read/csharp/project/workspace.js";
import type { Reading } from "../read/csharp/project/xml.js";
import { SourceFiles } from "../read/source-files.js";
import type { Repository } from "./repository.js";

export interface ProjectNode {
  readonly path: string;
  readonly project: Project;
  /** The project and all that it refers to. */
  readonly visible: readonly Project[];
  readonly isOnlyReferenced: boolean;
}

const testName = /(?:^|[.-])(?:\w*Tests?|Specs?)$/;

/** What is wrong with a project is told when it is generated from. */
function quietReading(): Reading {
  const diagnostics = new Diagnostics();
  return { sources: new SourceFiles(diagnostics), diagnostics, settings: {} };
}

export function projectsIn(repository: Repository): ProjectNode[] {
  const paths = repository.files("*.{cs,vb,fs}proj");
  const folders = new Set(paths.map((path) => dirname(path)));
  const loose = repository.files("*.cs").filter((file) => !foldersFrom(file).some((folder) => folders.has(folder)));
  const reading = quietReading();
  return projectsOf([...paths, ...loose.filter((file) => isFileBasedApp(file, reading))]);
}

/** The projects of some files, and those that they refer to, without the tests. */
export function projectsOf(files: readonly string[]): ProjectNode[] {
  const workspace = new Workspace(files, quietReading());
  const isTest = ({ isTest, path = "" }: Project): boolean => isTest || testName.test(basename(path, extname(path)));
  const roots = [...workspace.inputs.keys()].filter((project) => !isTest(project));
  const projects = new Set(roots.flatMap((root) => workspace.visibleFrom(root)));
  return [...projects].flatMap((project) => {
    const { path } = project;
    if (path === undefined || project.isTest) return [];
    return { path, project, visible: workspace.visibleFrom(project), isOnlyReferenced: !roots.includes(project) };
  });
}

export function isWebApplication({ project }: ProjectNode): boolean {
  return project.facts.application === "web" || project.facts.application === "classicWeb";
}

export function folderOf({ path }: ProjectNode): string {
  return dirname(path);
}

/** Those that hold a model, a rule or an endpoint, and those that serve them. */
export function projectsBehind({ models, endpoints = [], strays = [] }: Program, nodes: ProjectNode[]): ProjectNode[] {
  const endpointFiles = new Set(endpoints.map(({ source }) => source.file));
  const rules = [...models, ...strays].flatMap((owner) => owner.rules);
  const declarations = [...endpoints, ...models, ...rules];
  const files = new Set(declarations.map(({ source }) => source.file));
  const holdsAny = (project: Project, wanted: ReadonlySet<string>): boolean =>
    project.files.some((file) => wanted.has(file));

  return nodes.filter((node) => {
    // What a Visual Basic or F# project holds is unknown until it is built.
    if (holdsAny(node.project, files) || isBuiltProject(node.path)) return true;
    // A controller may inherit all its actions from a project that it refers to.
    const wanted = isWebApplication(node) ? files : endpointFiles;
    return node.visible.some((project) => holdsAny(project, wanted));
  });
}
