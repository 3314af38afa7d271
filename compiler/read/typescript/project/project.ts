import { dirname, resolve, sep } from "node:path";
import { ts } from "ts-morph";
import { wholeFile } from "../../../diagnostics/index.js";
import { whileReading } from "../../../diagnostics/thrown.js";
import { cached } from "../../cached.js";
import { KeptNames } from "../../kept-names.js";
import type { ReadRequest } from "../../reader.js";
import type { SourceFiles } from "../../source-files.js";
import { isFile, isFolder } from "./disk.js";
import { freeNamesIn, type Name } from "./free-names.js";
import { type Link, type Module, parseModule, syntaxErrorsOf } from "./module.js";
import { PrismaSchemas } from "./prisma.js";
import { fileOf } from "./syntax.js";
import { type Tsconfig, Tsconfigs } from "./tsconfig.js";
import { Workspaces } from "./workspaces.js";

/** For files that hold a name, which is quick to see, and match a pattern. */
export interface Search {
  readonly name: string;
  readonly pattern: RegExp;
}

/** Where a name leads, once imports and barrels are followed. */
export type Found =
  | { readonly kind: "declaration"; readonly node: ts.Node; readonly name: string }
  | { readonly kind: "module"; readonly module: Module; readonly specifier: string }
  | ({ readonly kind: "package"; readonly importer: string } & Link)
  | ({ readonly kind: "missing" } & Link);

export type Space = "value" | "type";

/** A relative path, or an alias that no package could be named. */
const ownPath = /^([.#~/]|@\/)/;

/** Installed packages are hidden, so that the output is the same with them and without. */
function resolutionHost(sources: SourceFiles): ts.ModuleResolutionHost {
  const isInstalled = (path: string): boolean => /\/node_modules(\/|$)/.test(path);
  return {
    fileExists: (path) => !isInstalled(path) && isFile(path, sources),
    directoryExists: (path) => !isInstalled(path) && isFolder(path, sources),
    readFile: (file) => sources.read(resolve(file)),
  };
}

interface Resolver {
  readonly options: ts.CompilerOptions;
  /** Without it, TypeScript parses the nearest package.json again for each import. */
  readonly cache: ts.ModuleResolutionCache;
  /** The name of a package or an alias leads to the same file from every folder of a project. */
  readonly bare: Map<string, string | undefined>;
}

function resolverFor(own: ts.CompilerOptions): Resolver {
  const options = { ...own, moduleResolution: ts.ModuleResolutionKind.Bundler };
  return {
    options,
    bare: new Map(),
    cache: ts.createModuleResolutionCache(ts.sys.getCurrentDirectory(), (name) => name, options),
  };
}

/** The user's files, parsed as they are needed, and the names that connect them. */
export class Project {
  readonly sources: SourceFiles;
  readonly tsconfigs: Tsconfigs;
  readonly #workspaces: Workspaces;
  readonly #prisma: PrismaSchemas;
  readonly #host: ts.ModuleResolutionHost;
  readonly #freeNames = new WeakMap<ts.Node, readonly Name[]>();
  readonly #modules = new Map<string, Module>();
  /** By file, the files that have looked into it. */
  readonly #importers = new Map<string, Set<string>>();
  readonly #resolved = new Map<string, string | undefined>();
  readonly #resolvers = new Map<Tsconfig, Resolver>();
  readonly #followed = new Map<string, Found>();
  readonly #inputs: readonly string[];
  /** By the file for which `modulesMatching` was asked. */
  readonly #searches = new Map<string, { readonly search: Search; readonly found: readonly string[] }[]>();
  readonly kept: KeptNames;

  constructor({ files, sources, diagnostics, settings }: ReadRequest) {
    this.#inputs = files.filter((file) => /\.[cm]?tsx?$/.test(file));
    this.kept = new KeptNames(settings.keepOnServer);
    this.sources = sources;
    this.#prisma = new PrismaSchemas(sources);
    this.#host = resolutionHost(sources);
    this.#workspaces = new Workspaces(sources);
    this.tsconfigs = new Tsconfigs({ sources, diagnostics }, this.#workspaces);
  }

  /**
   * Drops the modules that were edited, and all that have imported from them. These are parsed anew, and so nothing
   * that was worked out for their old nodes is found again.
   */
  forgetEdited(): void {
    const edited = [...this.#modules].filter(([file, { text }]) => text !== (this.sources.read(file) ?? ""));
    const stale = new Set(edited.map(([file]) => file));
    for (const [file, searches] of this.#searches) {
      const isOutdated = searches.some(
        ({ search, found }) => this.#filesMatching(search, file).join() !== found.join(),
      );
      if (isOutdated) stale.add(file);
    }
    for (const file of stale) {
      this.#searches.delete(file);
      for (const importer of this.#importers.get(file) ?? []) stale.add(importer);
      this.#importers.delete(file);
      this.#modules.delete(file);
    }
    this.#followed.clear();
  }

  module(file: string): Module {
    return cached(this.#modules, file, () =>
      whileReading(wholeFile(file), () => parseModule(file, this.sources.read(file) ?? "")),
    );
  }

  /** The other inputs that a search finds. What was worked out in `asker` lasts only while they stay the same. */
  modulesMatching(search: Search, asker: ts.SourceFile): Module[] {
    const { file } = this.moduleOf(asker);
    const found = this.#filesMatching(search, file);
    cached(this.#searches, file, () => []).push({ search, found });
    for (const other of found) cached(this.#importers, other, () => new Set()).add(file);
    return found.map((other) => this.module(other));
  }

  #filesMatching({ name, pattern }: Search, except: string): string[] {
    return this.#inputs.filter((file) => {
      const text = this.sources.read(file) ?? "";
      return file !== except && text.includes(name) && pattern.test(text);
    });
  }

  isParsed(file: string): boolean {
    return this.#modules.has(file);
  }

  moduleOf(node: ts.Node): Module {
    return this.module(fileOf(node));
  }

  freeNamesIn(node: ts.Node): readonly Name[] {
    return cached(this.#freeNames, node, () => freeNamesIn(node));
  }

  /** A name at the top level of a module. One that is not found there is a global. */
  find(module: Module, name: string, space: Space, seen = new Set<string>()): Found | undefined {
    const node = module.declarations.get(name)?.find((each) => isIn(space, each));
    if (node) return { kind: "declaration", node, name };
    const link = module.imports.get(name);
    return link && this.#follow(module, link, space, seen);
  }

  exported(module: Module, name: string, space: Space, seen = new Set<string>()): Found | undefined {
    const key = `${module.file} ${name}`;
    if (seen.has(key) || syntaxErrorsOf(module).length > 0) return undefined;
    seen.add(key);
    const entry = module.exports.get(name);
    if (typeof entry === "string") return this.find(module, entry, space, seen);
    return entry ? this.#follow(module, entry, space, seen) : this.#inBarrels(module, name, space, seen);
  }

  /** What a package exports is not known, so a name is taken to be its own only if it is the one candidate. */
  #inBarrels(module: Module, name: string, space: Space, seen: Set<string>): Found | undefined {
    const packages: Found[] = [];
    for (const specifier of module.barrels) {
      const found = this.#target(module, { specifier, name }, space, seen);
      if (found.kind === "package") packages.push(found);
      else if (found.kind !== "missing") return found;
    }
    return packages.length === 1 ? packages[0] : undefined;
  }

  #follow(from: Module, link: Link, space: Space, seen: Set<string>): Found {
    // Even where the answer is known, this module must count as an importer.
    this.#fileImported(from, link);
    const key = `${dirname(from.file)} ${link.specifier} ${link.name} ${space}`;
    const found = this.#followed.get(key) ?? this.#target(from, link, space, seen);
    // In a circle of barrels, a name may be missing only on the way by which it is being looked for.
    if (found.kind !== "missing") this.#followed.set(key, found);
    return found;
  }

  #fileImported({ file: importer }: Module, { specifier }: Link): string | undefined {
    const file = cached(this.#resolved, `${dirname(importer)} ${specifier}`, () => this.#resolve(specifier, importer));
    if (file) cached(this.#importers, file, () => new Set()).add(importer);
    return file;
  }

  #target(from: Module, link: Link, space: Space, seen: Set<string>): Found {
    const file = this.#fileImported(from, link);
    const schema = !file || /\.d\.[cm]?ts$/.test(file) ? this.#prismaSchemaOf(link.specifier, from.file) : undefined;
    if (schema) return { kind: "package", specifier: "@prisma/client", name: link.name, importer: schema };
    if (!file) {
      const importer = from.file;
      return ownPath.test(link.specifier) ? { kind: "missing", ...link } : { kind: "package", ...link, importer };
    }
    const module = this.module(file);
    const name = link.name === "*" && file.endsWith(".json") ? "default" : link.name;
    if (name === "*") return { kind: "module", module, specifier: link.specifier };
    return this.exported(module, name, space, seen) ?? { kind: "missing", ...link };
  }

  /** For a client that is generated into the project, and is missing or has only declarations. */
  #prismaSchemaOf(specifier: string, from: string): string | undefined {
    const { paths = {}, baseUrl, pathsBasePath } = this.tsconfigs.of(from).options;
    if (specifier.startsWith(".")) return this.#prisma.generatorOf([resolve(dirname(from), specifier)], from);
    const base = baseUrl ?? pathsBasePath;
    if (typeof base !== "string") return undefined;
    const aliased = Object.entries(paths).flatMap(([alias, targets]) => {
      const [prefix = "", suffix] = alias.split("*");
      const matches = suffix === undefined ? specifier === alias : suffix === "" && specifier.startsWith(prefix);
      return matches ? targets.map((target) => target.replace("*", () => specifier.slice(prefix.length))) : [];
    });
    const candidates = baseUrl ? [...aliased, specifier] : aliased;
    return this.#prisma.generatorOf(
      candidates.map((path) => resolve(base, path)),
      from,
    );
  }

  #resolve(specifier: string, from: string): string | undefined {
    // The annotations are known by their import, even where a link or a path alias leads to their empty code.
    if (specifier === "rulecast/annotations") return undefined;
    const config = this.tsconfigs.of(from);
    const resolver = cached(this.#resolvers, config, () => resolverFor(config.options));
    if (!ownPath.test(specifier))
      return cached(resolver.bare, specifier, () => this.#search(specifier, from, resolver));
    // Most imports name a source beside the importer, which is also the first place that TypeScript tries.
    const isPlain = /^\.\.?\/.*[^./]$/.test(specifier) && !/\.(json|[cm]?[jt]sx?)$/.test(specifier);
    const beside = isPlain && !config.options.moduleSuffixes && resolve(dirname(from), `${specifier}.ts`);
    return beside && this.#host.fileExists(beside.replaceAll(sep, "/"))
      ? beside
      : this.#search(specifier, from, resolver);
  }

  #search(specifier: string, from: string, { options, cache }: Resolver): string | undefined {
    const attempt = (path: string): string | undefined =>
      ts.resolveModuleName(path, from, options, this.#host, cache).resolvedModule?.resolvedFileName;
    const file = attempt(specifier) ?? this.#workspaces.candidates(specifier, dirname(from)).map(attempt).find(Boolean);
    return file && resolve(file);
  }
}

function isIn(space: Space, node: ts.Node): boolean {
  if (space === "value") return !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node);
  return !ts.isVariableDeclaration(node) && !ts.isFunctionDeclaration(node);
}
