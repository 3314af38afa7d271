/** The .NET projects that `init` may name. */
import { basename, dirname, extname } from "node:path";
import { Diagnostics } from "../diagnostics/index.js";
import type { Program } from "../model/index.js";
import type { Project } from "../read/csharp/project/project.js";
import { Workspace } from "../read/csharp/project/workspace.js";
import { SourceFiles } from "../read/source-files.js";

export interface ProjectNode {
  readonly path: string;
  readonly project: Project;
  /** The project and all that it refers to. */
  readonly visible: readonly Project[];
  readonly isOnlyReferenced: boolean;
}

const testName = /(?:^|[.-])(?:\w*Tests?|Specs?)$/;

/** The projects of some files, and those that they refer to, without the tests. */
export function projectsOf(files: readonly string[]): ProjectNode[] {
  // What is wrong with a project is told when it is generated from.
  const diagnostics = new Diagnostics();
  const workspace = new Workspace(files, { sources: new SourceFiles(diagnostics), diagnostics, settings: {} });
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
    if (holdsAny(node.project, files)) return true;
    // A controller may inherit all its actions from a project that it refers to.
    const wanted = isWebApplication(node) ? files : endpointFiles;
    return node.visible.some((project) => holdsAny(project, wanted));
  });
}
