import { existsSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { type TargetName, targets } from "../../targets/index.js";
import type { OutputConfig } from "../config/config.js";
import { findConfig } from "../config/load.js";
import { foldersFrom, isWithin, repositoryOf } from "../disk/folders.js";
import type { Framework } from "../emit/target.js";
import { defaultOut } from "../pipeline/emit.js";
import { folderOf, isWebApplication, type ProjectNode, projectsIn } from "./projects.js";
import { type Package, Repository } from "./repository.js";
import { isTypeScriptServer, searchDepth } from "./servers.js";
import { type Site, sitesAmong } from "./sites.js";

export interface Client extends OutputConfig {
  /** Absolute. */
  readonly out: string;
  readonly description: string;
}

interface ServedFramework extends Framework {
  readonly target: TargetName;
}

const frameworks: readonly ServedFramework[] = (Object.keys(targets) as TargetName[]).flatMap((target) =>
  (targets[target].frameworks ?? []).map((framework) => ({ ...framework, target })),
);

const bundlers = ["vite", "webpack", "rollup", "esbuild", "parcel", "browserify", "laravel-mix", "@rspack/core"];

/** The outputs for a config in `cwd`. None lies in another repository, or in a folder that has a config of its own. */
export function clientsFor(cwd: string, applications: readonly ProjectNode[]): Client[] {
  const sites = sitesAmong(applications);
  const holdsServer = applications.some(({ path }) => isWithin(path, cwd));
  const home = holdsServer ? cwd : packageFolderOf(cwd);
  const here = new Repository(home, searchDepth.repository);
  const own = here.packages().find(({ folder }) => folder === home);
  const ofPackage = own ? clientsOfPackage(own, sites) : [];
  if (ofPackage.length > 0) return ofPackage;
  const found = clientsIn(here, sites).filter((client) => isFree(client, cwd));
  if (found.length > 0) return found;

  if (own && !isTypeScriptServer(own)) {
    return [{ out: generatedIn(own), targets: ["js"], description: "plain JavaScript, in this package" }];
  }
  const beside = clientsBeside(cwd, applications, sites).filter((client) => isFree(client, cwd));
  if (beside.length === 1) return beside;
  return [{ out: join(cwd, defaultOut), targets: ["js"], description: "plain JavaScript" }];
}

/** The package whose `src` holds the folder, else the folder itself. */
function packageFolderOf(cwd: string): string {
  const isPackage = (folder: string): boolean => existsSync(join(folder, "package.json"));
  const nearest = foldersFrom(cwd).find(isPackage);
  const isInSource = nearest !== undefined && isWithin(cwd, join(nearest, "src"));
  return isInSource && repositoryOf(nearest) === repositoryOf(cwd) ? nearest : cwd;
}

/** Only a repository shows that two folders belong together, and only while it has no other server beside them. */
function clientsBeside(cwd: string, applications: readonly ProjectNode[], sites: readonly Site[]): Client[] {
  const top = repositoryOf(cwd);
  if (top === undefined || top === cwd) return [];
  const parent = new Repository(dirname(cwd), searchDepth.beside);
  const read = applications.map(folderOf);
  const servers = [
    ...projectsIn(parent).filter(isWebApplication).map(folderOf),
    ...parent.packages().flatMap((each) => (isTypeScriptServer(each) ? each.folder : [])),
  ];
  return servers.every((folder) => isWithin(folder, cwd) || read.includes(folder)) ? clientsIn(parent, sites) : [];
}

function isFree({ out }: Client, cwd: string): boolean {
  const config = findConfig(out);
  return repositoryOf(out) === repositoryOf(cwd) && (config === undefined || isWithin(cwd, dirname(config)));
}

function clientsIn(repository: Repository, sites: readonly Site[]): Client[] {
  const packaged = repository.packages().flatMap((each) => clientsOfPackage(each, sites));
  const scripts = frameworks.flatMap((framework) => {
    const isPackaged = packaged.some((client) => client.targets?.includes(framework.target));
    const files = !isPackaged && framework.script ? repository.files(framework.script.file) : [];
    return files.map((file) => scriptClient(servedFolderOf(file), framework));
  });
  const frameworkClients = [...packaged, ...scripts];
  const pages = sites
    .filter(({ folder }) => isWithin(folder, repository.root))
    .filter(({ folder }) => !frameworkClients.some(({ out }) => isWithin(out, folder)))
    .map(({ served }) => scriptClient(served, { target: "js", name: "a Razor site" }));
  return distinct([...frameworkClients, ...pages]);
}

function clientsOfPackage(own: Package, sites: readonly Site[]): Client[] {
  const framework = frameworks.find((each) => isServed(each, own));
  if (!framework) return [];
  // A site with no bundler has npm only fetch the files that its pages load.
  const site = sites.find(({ folder }) => folder === own.folder);
  const { language, needsBundler } = targets[framework.target];
  const needsCompiling = language !== "javascript" || needsBundler;
  if (site && !needsCompiling && !own.uses(...bundlers)) return [scriptClient(site.served, framework)];
  return [{ out: generatedIn(own), targets: [framework.target], description: `${framework.name}, with a bundler` }];
}

function isServed({ package: name, oldestMajor = 0 }: Framework, own: Package): boolean {
  return own.uses(name) && (own.majorOf(name) ?? oldestMajor) >= oldestMajor;
}

function generatedIn({ folder, uses }: Package): string {
  const hasAppFolder = frameworks.some((framework) => framework.usesAppFolder && uses(framework.package));
  const names = hasAppFolder ? ["src/app", "src"] : ["src"];
  const source = names.map((name) => join(folder, name)).find((path) => existsSync(path));
  return join(source ?? folder, defaultOut);
}

function servedFolderOf(script: string): string {
  const folders = dirname(script).split(sep);
  const served = folders.findLastIndex((folder) => /^(?:wwwroot|scripts|public|static)$/i.test(folder));
  return served < 0 ? dirname(script) : folders.slice(0, served + 1).join(sep);
}

function scriptClient(served: string, { target, name }: Pick<ServedFramework, "target" | "name">): Client {
  return { out: join(served, defaultOut), targets: [target], format: "script", description: `${name}, by script tag` };
}

function distinct(clients: readonly Client[]): Client[] {
  return clients.filter(({ out }, index) => clients.findIndex((other) => other.out === out) === index);
}
