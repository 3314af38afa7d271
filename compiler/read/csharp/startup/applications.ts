/** Reads each application of a run: what its start-up code sets, and which handlers it serves. */
import { dirname } from "node:path";
import { wholeFile } from "../../../diagnostics/index.js";
import { whileReading } from "../../../diagnostics/thrown.js";
import { cached } from "../../cached.js";
import type { Application, MappedHandler } from "../../dotnet/application.js";
import type { Declarations } from "../../dotnet/declarations.js";
import type { ReadRequest } from "../../reader.js";
import type { Codebase } from "../codebase.js";
import { HandlerTracer } from "../handlers/index.js";
import { HeirIndex } from "../heirs.js";
import type { Compilation, SourceType } from "../symbols/symbols.js";
import { endpointClassesIn, fastEndpointOf } from "./fast-endpoints.js";
import { registersValidator } from "./fluent.js";
import { minimalHandlersOf } from "./minimal-apis.js";
import { OptionsReader } from "./options-reader.js";
import { PageFinder } from "./razor-pages.js";
import { type StartupRun, StartupRunner } from "./runner.js";
import { startupsOf } from "./settings.js";

/** The bases that make a class a controller or a page, whatever its own name is. */
const handlerBase = /Controller|^PageModel$|^EndpointBase(?:Async|Sync)?$/;

export class ApplicationReader {
  readonly #codebase: Codebase;
  readonly #declarations: Declarations;
  readonly #request: ReadRequest;
  readonly #heirs: HeirIndex;
  readonly #pages: PageFinder;
  readonly #controllers: readonly SourceType[];

  constructor(codebase: Codebase, declarations: Declarations, request: ReadRequest) {
    this.#codebase = codebase;
    this.#declarations = declarations;
    this.#request = request;
    this.#heirs = new HeirIndex(codebase.types.values());
    this.#pages = new PageFinder(request.sources);
    const named = [...codebase.types.values()].filter(({ name }) => name.endsWith("Controller"));
    const heirs = this.#heirs.below((name) => handlerBase.test(name));
    this.#controllers = [...new Set([...named, ...heirs])].filter(({ form }) => form === "class");
  }

  /** By their projects. */
  read(): Map<Compilation, Application> {
    const runner = new StartupRunner(this.#codebase, this.#heirs, this.#request.diagnostics);
    return new Map(
      runner.applications.map((scope) => [
        scope.compilation,
        whileReading(wholeFile(scope.file.path), () => this.#applicationOf(runner.run(scope))),
      ]),
    );
  }

  #applicationOf(run: StartupRun): Application {
    const { types } = this.#codebase;
    const { diagnostics, settings } = this.#request;
    const { path } = run.scope.compilation.project;
    const projects = new Set(run.files.map(({ scope }) => scope.compilation));
    const holds = ({ parts: [first] }: SourceType): boolean =>
      first !== undefined && projects.has(first.scope.compilation);
    const tracer = new HandlerTracer(run, this.#heirs, holds);
    const registered = new Map<SourceType, boolean>();
    return {
      project: run.project,
      source: path === undefined ? undefined : wholeFile(path),
      hasEntryPoint: run.hasEntryPoint,
      startups: startupsOf(run, settings.dotnet?.harmless ?? [], diagnostics),
      controllers: this.#controllers.filter(holds).flatMap(({ fullName }) => this.#declarations.find(fullName) ?? []),
      mappedHandlers: [
        ...minimalHandlersOf(run.host, tracer, diagnostics),
        ...this.#fastEndpointsOf(endpointClassesIn(this.#heirs).filter(holds), run, tracer),
      ],
      isInput: this.#inputTestOf(run),
      code: {
        pagesOf: (page) => this.#pages.pagesOf(page, types.get(page.fullName)?.parts[0]?.scope.compilation.project),
        pages: () => (path === undefined ? [] : this.#pages.pagesIn(dirname(path))),
        handlerOf: (controller, action) => tracer.ofAction(controller, action),
        registers(name) {
          const validator = types.get(name);
          if (!validator) return false;
          return cached(registered, validator, () => registersValidator(validator, run.host, run.machine));
        },
      },
    };
  }

  #fastEndpointsOf(classes: readonly SourceType[], { host }: StartupRun, tracer: HandlerTracer): MappedHandler[] {
    const { diagnostics, settings } = this.#request;
    const reader = new OptionsReader(0, settings.dotnet?.harmless ?? [], diagnostics);
    const reading = { config: host.options("fastEndpoints"), reader, declarations: this.#declarations, tracer };
    return classes.flatMap((type) => fastEndpointOf(type, reading));
  }

  /** An application that is an input as a whole brings all that it serves, from its libraries too. */
  #inputTestOf({ files, scope: own }: StartupRun): Application["isInput"] {
    const { isInput } = this.#codebase;
    if (files.every(({ scope }) => scope.compilation !== own.compilation || isInput(scope))) return () => true;
    const inputs = new Set(files.filter(({ scope }) => isInput(scope)).map(({ scope }) => scope.file.path));
    return ({ file }) => inputs.has(file);
  }
}
