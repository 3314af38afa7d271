import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Diagnostics } from "../diagnostics/index.js";
import { foldersFrom, repositoryOf } from "../disk/folders.js";
import { resolveInputs } from "../pipeline/inputs.js";
import { relativePath } from "../pipeline/paths.js";
import { read } from "../pipeline/read.js";
import { isWebApplication, type ProjectNode, projectsBehind, projectsIn, projectsOf } from "./projects.js";
import { type Package, Repository } from "./repository.js";

export interface Server {
  /** Absolute. */
  readonly input: string;
  readonly description: string;
}

/** What may be named as an input. */
export interface Candidates {
  /** These are named whatever they hold. */
  readonly certain: readonly Server[];
  /** These are named if they hold something. */
  readonly projects: ProjectNode[];
  /** The web applications among either. */
  readonly applications: readonly ProjectNode[];
}

/** In folders. A search that begins outside any repository may be one of a whole disk. */
export const searchDepth = { repository: 10, beside: 3 } as const;

export function candidatesGiven(inputs: readonly string[], cwd: string, diagnostics: Diagnostics): Candidates {
  const projects = projectsOf(resolveInputs(inputs, cwd, diagnostics).files);
  return {
    certain: inputs.map((input) => ({ input: resolve(cwd, input), description: "as given" })),
    projects: projects.filter(({ isOnlyReferenced }) => isOnlyReferenced),
    applications: projects.filter(isWebApplication),
  };
}

/**
 * All that lies in the folder. Failing that, the nearest server around it in its repository. A folder of unrelated
 * projects looks the same as one application's, so only a single server counts there.
 */
export function candidatesAround(cwd: string, diagnostics: Diagnostics): Candidates | undefined {
  const own = candidatesIn(new Repository(cwd, searchDepth.repository));
  if (serversAmong(own).length > 0) return own;

  for (const repository of surroundingsOf(cwd)) {
    const found = candidatesIn(repository);
    const servers = serversAmong(found);
    if (servers.length === 1) return withoutUnrelated(found);
    if (servers.length > 1) {
      const list = servers.map((path) => relativePath(cwd, path)).join(", ");
      diagnostics.report("server-not-found", undefined, { found: `several lie around it (${list})` });
      return undefined;
    }
  }
  diagnostics.report("server-not-found", undefined, { found: "none lies around it in the same repository" });
  return undefined;
}

/** Nearest first. */
function surroundingsOf(cwd: string): Repository[] {
  const top = repositoryOf(cwd);
  if (top === undefined) return [new Repository(dirname(cwd), searchDepth.beside)];
  const folders = foldersFrom(cwd);
  return folders.slice(1, folders.indexOf(top) + 1).map((folder) => new Repository(folder, searchDepth.repository));
}

function candidatesIn(repository: Repository): Candidates {
  const projects = projectsIn(repository);
  const sourceFolders = repository.packages().filter(isTypeScriptServer).map(sourceFolderOf);
  return {
    certain: sourceFolders.map((input) => ({ input, description: "a TypeScript server" })),
    projects,
    applications: projects.filter(isWebApplication),
  };
}

/** Libraries count only where there is no web application. */
function serversAmong({ certain, projects, applications }: Candidates): string[] {
  const dotnet = applications.length > 0 ? applications : projects;
  return [...dotnet.map(({ path }) => path), ...certain.map(({ input }) => input)];
}

function withoutUnrelated(candidates: Candidates): Candidates {
  const [application] = candidates.applications;
  if (!application) return candidates;
  const projects = candidates.projects.filter(({ project }) => application.visible.includes(project));
  return { ...candidates, projects };
}

export function isTypeScriptServer({ uses }: Package): boolean {
  return uses("class-validator", "@nestjs/common");
}

function sourceFolderOf({ folder }: Package): string {
  const source = join(folder, "src");
  return existsSync(source) ? source : folder;
}

export interface Servers {
  readonly servers: Server[];
  readonly hasEndpoints: boolean;
}

/** Reads all the candidates, to learn which of them matter. */
export async function serversFrom(candidates: Candidates, cwd: string): Promise<Servers> {
  const { certain, projects, applications } = candidates;
  const inputs = [...certain.map(({ input }) => input), ...projects.map(({ path }) => path)];
  const { program } = await read({ cwd, inputs });
  let chosen = projectsBehind(program, projects);
  if (chosen.length === 0) {
    // A new server has no models yet.
    chosen = applications.length > 0 || certain.length > 0 ? projects.filter(isWebApplication) : projects;
  }
  const paths = chosen.map(({ path }) => path).sort();
  return {
    servers: [...paths.map((input) => ({ input, description: "a .NET project" })), ...certain],
    hasEndpoints: (program.endpoints ?? []).length > 0,
  };
}
