import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { wholeFile } from "../../../diagnostics/index.js";
import { namesIn } from "../../../disk/folders.js";
import { settleApplications } from "./applications.js";
import { isBuiltProject } from "./built.js";
import { isFileBasedApp } from "./file-based.js";
import { defaultProject, type Project, readFileBasedApp, readProject } from "./project.js";
import { razorName } from "./razor.js";
import { projectsOfSolution } from "./solution.js";
import type { Reading } from "./xml.js";

/** The projects that a run's inputs belong to, with all that these refer to. */
export class Workspace {
  /** The files that may hold models, by their project. */
  readonly inputs = new Map<Project, Set<string>>();
  readonly #reading: Reading;
  readonly #projects = new Map<string, Project>();
  readonly #references = new Map<Project, Project[]>();
  readonly #projectFiles = new Map<string, string[]>();

  constructor(files: readonly string[], reading: Reading) {
    this.#reading = reading;
    for (const file of files) {
      if (/\.(?:cs|vb|fs)proj$/i.test(file)) this.#addProject(this.#load(file));
      else if (/\.slnx?$/i.test(file)) this.#addSolution(file);
    }
    this.#addFileBasedApps(files.filter((file) => isFileBasedApp(file, reading)));
    this.#addLooseFiles(files.filter((file) => /\.cs$/i.test(file) || razorName.test(file)));
    // Tests hold no models, unless they are all that the user asked for.
    const tests = [...this.inputs.keys()].filter(({ isTest }) => isTest);
    if (tests.length < this.inputs.size) for (const project of tests) this.inputs.delete(project);
    settleApplications(this.projects, (project) => this.visibleFrom(project), reading);
  }

  /** Those of the inputs first. */
  get projects(): Project[] {
    const own = [...this.inputs.keys()];
    return [...new Set([...own, ...own.flatMap((project) => this.visibleFrom(project))])];
  }

  /** A project and all that it refers to, directly or not, nearest first. */
  visibleFrom(project: Project): Project[] {
    const visible = new Set([project]);
    for (const next of visible) for (const reference of this.#references.get(next) ?? []) visible.add(reference);
    return [...visible];
  }

  #addProject(project: Project): void {
    this.inputs.set(project, new Set(project.files));
  }

  #addSolution(path: string): void {
    // The other languages' projects are inputs of the assembly reader.
    const listed = projectsOfSolution(path, this.#reading).filter((each) => !isBuiltProject(each) || !existsSync(each));
    const projects = this.#loadAll(listed, path);
    for (const project of projects) this.#addProject(project);
  }

  /** A file that an app includes may have directives too, and is no app of its own. */
  #addFileBasedApps(paths: readonly string[]): void {
    const apps = paths.map((path) => this.#load(path));
    const includes = (app: Project, other: Project): boolean => app.files.includes(other.path ?? "");
    const isIncluded = (app: Project): boolean => apps.some((other) => includes(other, app) && !includes(app, other));
    for (const app of apps) if (!isIncluded(app)) this.#addProject(app);
  }

  #addLooseFiles(files: readonly string[]): void {
    const listed = new Set([...this.inputs.values()].flatMap((paths) => [...paths]));
    const byProjects = new Map<readonly string[], string[]>();
    for (const file of files.filter((path) => !listed.has(path))) {
      const paths = this.#projectFilesAbove(dirname(file));
      if (!byProjects.get(paths)?.push(file)) byProjects.set(paths, [file]);
    }
    for (const [paths, loose] of byProjects) this.#addToNearest(paths, loose);
  }

  /** Files that their project leaves out are no models, unless they are all that the user asked for. */
  #addToNearest(paths: readonly string[], files: readonly string[]): void {
    const projects = paths.map((path) => this.#load(path));
    const wanted = new Set(files);
    const compiling = projects.find((project) => project.files.some((file) => wanted.has(file)));
    if (!compiling && projects.some((project) => this.inputs.has(project))) return;
    const project = compiling ?? projects[0] ?? defaultProject(files, this.#reading);
    if (!compiling) for (const file of files) project.files.push(file);
    const given = project.files.filter((file) => wanted.has(file));
    this.inputs.set(project, new Set([...(this.inputs.get(project) ?? []), ...given]));
  }

  /** The same array for all the folders that have the same projects. */
  #projectFilesAbove(folder: string): string[] {
    let paths = this.#projectFiles.get(folder);
    if (!paths) {
      paths = namesIn(folder).flatMap((name) => (/\.csproj$/i.test(name) ? join(folder, name) : []));
      if (paths.length === 0 && dirname(folder) !== folder) paths = this.#projectFilesAbove(dirname(folder));
      this.#projectFiles.set(folder, paths);
    }
    return paths;
  }

  #load(path: string): Project {
    let project = this.#projects.get(path);
    if (!project) {
      project = /\.cs$/i.test(path) ? readFileBasedApp(path, this.#reading) : readProject(path, this.#reading);
      this.#projects.set(path, project);
      this.#references.set(project, this.#loadAll(project.references, path));
    }
    return project;
  }

  #loadAll(paths: readonly string[], listedIn: string): Project[] {
    return paths.flatMap((path) => {
      if (existsSync(path)) return this.#load(path);
      this.#reading.diagnostics.report("project-missing", wholeFile(listedIn), {
        path: relative(dirname(listedIn), path),
      });
      return [];
    });
  }
}
