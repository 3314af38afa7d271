/** The applications of a server. A monorepo has several, each with its own controllers and global pipes. */
import { basename, dirname } from "node:path";
import { ts } from "ts-morph";
import type { DeclaredClass } from "../evaluate/classes.js";
import { External, optionOf, type Value } from "../evaluate/values.js";
import type { Placed } from "../pipes/recognise.js";
import { fileOf, positionOf } from "../project/syntax.js";
import type { Reading } from "../reading.js";
import { packageAround } from "./files.js";
import { ModuleGraph } from "./modules.js";
import { type Provider, pipeProvidersIn } from "./providers.js";
import { type Setting, Startup, startupsIn } from "./startup.js";

export interface Application {
  /** That of its folder. */
  readonly name: string;
  readonly file: string;
  /** Absent where no code was seen to create it. */
  readonly modules: ModuleGraph | undefined;
  readonly pipes: readonly Placed[];
  readonly prefix: Setting | undefined;
  readonly versioning: Setting | undefined;
  /** What Express or Fastify is told to parse a query with. */
  readonly queryParser: Value;
}

export class Applications {
  readonly all: readonly Application[];
  readonly #reading: Reading;

  constructor(files: readonly string[], reading: Reading) {
    this.#reading = reading;
    const startups = startupsIn(files, reading);
    const providers = files.flatMap((file) => pipeProvidersIn(file, reading));
    const created = startups.filter((startup) => servesRequests(startup, startups));
    const loose = startups.filter(({ creation }) => !creation);
    const isAlone = (file: string): boolean => !created.some((each) => this.#shareProject(each.file, file));

    // Where no application is created, the settings of each project are taken for one.
    const places = [...loose.map(({ file }) => file), ...providers.map(({ node }) => fileOf(node))].filter(isAlone);
    const projects = new Map(places.map((file) => [this.#projectOf(file), new Startup(file)]));
    this.all = [...created, ...projects.values()].flatMap((startup) => {
      const near = loose.filter(({ file }) => this.#shareProject(file, startup.file));
      return this.#applicationsOf(startup, near, providers);
    });
  }

  /** Those that serve a controller. One that no module lists may be served in a way that was not understood. */
  serving(controller: DeclaredClass): readonly Application[] | undefined {
    const listing = this.all.filter(({ modules }) => modules?.controllers.has(controller));
    if (listing.length > 0) return listing;
    const near = this.around(fileOf(controller.node));
    return near.length === 0 ? undefined : near.filter(({ modules }) => !modules?.isComplete);
  }

  /** Those of a file's own project, else of its package. */
  around(file: string): readonly Application[] {
    const near = this.all.filter((each) => this.#shareProject(each.file, file));
    return near.length > 0 ? near : this.all.filter((each) => this.#packageOf(each.file) === this.#packageOf(file));
  }

  inProjectOf(file: string): readonly Application[] {
    return this.all.filter((each) => this.#shareProject(each.file, file));
  }

  #projectOf(file: string): string | undefined {
    return this.#reading.evaluator.project.tsconfigs.of(file).folder;
  }

  #packageOf(file: string): string | undefined {
    return packageAround(dirname(file), this.#reading.evaluator.project.sources);
  }

  #shareProject(a: string, b: string): boolean {
    return this.#projectOf(a) === this.#projectOf(b);
  }

  /** Settings that could not be traced to an application make up for those that it lacks. */
  #applicationsOf(startup: Startup, loose: readonly Startup[], providers: readonly Provider[]): Application[] {
    const { file, creation } = startup;
    const isElsewhere = providers.some(({ node }) => !isInModule(node));
    const modules =
      creation && new ModuleGraph(creation.module, (node) => isElsewhere || node.getText().includes("APP_PIPE"));
    const near = providers.filter(({ node }) => this.#shareProject(fileOf(node), file));
    const provided = modules && (modules.isComplete || modules.pipes.length > 0) ? modules.pipes : near;
    const last = (method: string): Setting | undefined =>
      [startup, ...loose].map((each) => each.callsOf(method).at(-1)).find(Boolean);
    for (const node of modules?.unknownRoutes ?? []) {
      const parameters = {
        what: "A route of this module's RouterModule",
        outcome: "the endpoints below it are listed without its path",
      };
      this.#reading.diagnostics.report("route-not-understood", positionOf(node), parameters);
    }

    const own = usedPipesOf(startup);
    const others = own.length > 0 ? [] : loose.map(usedPipesOf).filter(({ length }) => length > 0);
    return (others.length > 0 ? others : [own]).map((used) => ({
      name: basename(dirname(file)) === "src" ? basename(dirname(dirname(file))) : basename(dirname(file)),
      file,
      modules,
      // Nest adds the provided pipes while it creates the application.
      pipes: [...provided, ...used],
      prefix: last("setGlobalPrefix"),
      versioning: last("enableVersioning"),
      queryParser: queryParserOf(startup),
    }));
  }
}

function usedPipesOf(startup: Startup): Placed[] {
  return startup
    .callsOf("useGlobalPipes")
    .flatMap(({ args, node, isConditional }) =>
      args.map((pipe) => ({ pipe, source: positionOf(node), isConditional })),
    );
}

function queryParserOf(startup: Startup): Value {
  const adapter = startup.creation?.adapter;
  const options = adapter instanceof External ? adapter.args?.[0] : undefined;
  const setting = startup.callsOf("set").findLast(({ args }) => args[0] === "query parser");
  const ofFastify = [options, optionOf(options, "routerOptions")].map((each) => optionOf(each, "querystringParser"));
  return setting?.args[1] ?? ofFastify.find(Boolean);
}

function isInModule({ parent }: ts.Node): boolean {
  return parent !== undefined && (ts.isClassLike(parent) || isInModule(parent));
}

/** A script may create the application a second time, to read its settings or to write its OpenAPI document. */
function servesRequests(startup: Startup, all: readonly Startup[]): boolean {
  const listens = (each: Startup): boolean => each.callsOf("listen", "init", "useGlobalPipes").length > 0;
  if (!startup.creation?.servesHttp) return false;
  return (
    listens(startup) || !all.some((other) => listens(other) && other.creation?.module === startup.creation?.module)
  );
}
