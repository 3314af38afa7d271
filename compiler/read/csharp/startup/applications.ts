/** Finds the applications among a run's projects, and reads each by running its start-up code. */
import { wholeFile } from "../../../diagnostics/index.js";
import { whileReading } from "../../../diagnostics/thrown.js";
import { cached } from "../../cached.js";
import type { Application, MappedHandler, Startup } from "../../dotnet/application.js";
import type { Declarations } from "../../dotnet/declarations.js";
import type { ReadRequest } from "../../reader.js";
import type { Codebase } from "../codebase.js";
import { HandlerTracer } from "../handlers/index.js";
import { HeirIndex } from "../heirs.js";
import { onNewObject } from "../interpret/calls.js";
import { Interpreter } from "../interpret/index.js";
import type { Compilation, FileScopes, MemberSymbol, SourceType } from "../symbols/symbols.js";
import { endpointClassesIn, fastEndpointOf } from "./fast-endpoints.js";
import { registersValidator } from "./fluent.js";
import { StartupHost } from "./host.js";
import { minimalHandlersOf } from "./minimal-apis.js";
import { OptionsReader } from "./options-reader.js";
import { PageFinder } from "./razor-pages.js";
import { isMain, runRemaining, startupMembersIn } from "./roots.js";
import { type StartupRun, startupsOf } from "./settings.js";

/** The bases that make a class a controller or a page, whatever its own name is. */
const handlerBase = /Controller|^PageModel$|^EndpointBase(?:Async|Sync)?$/;

export class ApplicationReader {
  readonly #codebase: Codebase;
  readonly #declarations: Declarations;
  readonly #request: ReadRequest;
  readonly #heirs: HeirIndex;
  readonly #pages: PageFinder;
  readonly #files = new Map<Compilation, FileScopes[]>();
  readonly #members = new Map<FileScopes, MemberSymbol[] | undefined>();

  constructor(codebase: Codebase, declarations: Declarations, request: ReadRequest) {
    this.#codebase = codebase;
    this.#declarations = declarations;
    this.#request = request;
    this.#heirs = new HeirIndex(codebase.types.values());
    this.#pages = new PageFinder(request.sources);
    for (const file of codebase.files) cached(this.#files, file.scope.compilation, () => []).push(file);
  }

  /** By their projects. A library among the inputs that no application refers to stands in for one. */
  read(): Map<Compilation, Application> {
    const { inputProjects } = this.#codebase;
    const isReferenced = (own: Compilation): boolean =>
      inputProjects.some(
        (other) => other !== own && other.visible.includes(own.project) && !own.visible.includes(other.project),
      );
    const hosts = inputProjects.filter((each) => this.#isApplication(each) || !isReferenced(each));
    const readOne = (host: Compilation): [Compilation, Application][] => {
      const [first] = this.#files.get(host) ?? [];
      return first
        ? [[host, whileReading(wholeFile(first.scope.file.path), () => this.#readApplication(host, first))]]
        : [];
    };
    return new Map(hosts.flatMap(readOne));
  }

  /** A library of controllers may look like a web project, but nothing starts it. */
  #isApplication(compilation: Compilation): boolean {
    const { application } = compilation.project.facts;
    if (application === "web" || application === "classicWeb") return this.#hasEntryPoint(compilation);
    return application !== undefined;
  }

  #hasEntryPoint(compilation: Compilation): boolean {
    const starts = (member: MemberSymbol): boolean => isMain(member) || member.name === "Application_Start";
    return (this.#files.get(compilation) ?? []).some(
      (file) => hasTopLevelCode(file) || this.#membersIn(file)?.some(starts),
    );
  }

  #membersIn(file: FileScopes): MemberSymbol[] | undefined {
    if (!this.#members.has(file)) this.#members.set(file, startupMembersIn(file));
    return this.#members.get(file);
  }

  #readApplication(compilation: Compilation, { scope }: FileScopes): Application {
    const { diagnostics, settings } = this.#request;
    const { facts, path } = compilation.project;
    // Libraries often hold a part of the start-up code. Another application that is referred to has its own.
    const parts = [...this.#files.keys()].filter(
      (other) => other === compilation || (compilation.visible.includes(other.project) && !this.#isApplication(other)),
    );
    const files = parts.flatMap((part) => this.#files.get(part) ?? []);
    const holds = ({ parts: [first] }: SourceType): boolean =>
      first !== undefined && parts.includes(first.scope.compilation);
    const run = this.#run(compilation, files, { scope, project: facts });
    const harmless = settings.dotnet?.harmless ?? [];
    const [first, ...others] = startupsOf(run, harmless, diagnostics);
    const isApi = files.some(({ scope: { file } }) =>
      /\[\s*assembly\s*:\s*(?:[\w.]+\.)?ApiController(?:Attribute)?\s*[\](]/.test(file.skeleton),
    );
    const marked = (startup: Startup): Startup =>
      isApi ? { ...startup, marks: new Set([...startup.marks, "apiControllers"]) } : startup;
    const tracer = new HandlerTracer(run, this.#heirs, holds);

    const mappedHandlers: MappedHandler[] = minimalHandlersOf(run.host, tracer, diagnostics);
    const reader = new OptionsReader(0, harmless, diagnostics);
    const reading = { config: run.host.options("fastEndpoints"), reader, declarations: this.#declarations, tracer };
    mappedHandlers.push(
      ...endpointClassesIn(this.#heirs)
        .filter(holds)
        .flatMap((type) => fastEndpointOf(type, reading)),
    );

    const { types, isInput } = this.#codebase;
    const isWhole = (this.#files.get(compilation) ?? []).every((file) => isInput(file.scope));
    const inputs = new Set(
      isWhole ? [] : files.filter((file) => isInput(file.scope)).map((file) => file.scope.file.path),
    );
    return {
      project: { ...facts, packages: parts.flatMap(({ project }) => project.facts.packages) },
      source: path === undefined ? undefined : wholeFile(path),
      hasEntryPoint: this.#hasEntryPoint(compilation),
      startups: [marked(first), ...others.map(marked)],
      controllers: this.#controllers()
        .filter(holds)
        .flatMap(({ fullName }) => this.#declarations.find(fullName) ?? []),
      mappedHandlers,
      isInput: ({ file }) => isWhole || inputs.has(file),
      code: {
        pagesOf: (page) => this.#pages.pagesOf(page, types.get(page.fullName)?.parts[0]?.scope.compilation.project),
        handlerOf: (controller, action) => tracer.ofAction(controller, action),
        registers(name) {
          const validator = types.get(name);
          return validator !== undefined && registersValidator(validator, run.host);
        },
      },
    };
  }

  #run(own: Compilation, files: readonly FileScopes[], place: Pick<StartupRun, "scope" | "project">): StartupRun {
    const { diagnostics } = this.#request;
    const filesWithSigns = files.filter((file) => hasTopLevelCode(file) || this.#membersIn(file));
    const members = filesWithSigns.flatMap((file) => this.#membersIn(file) ?? []);
    const host = new StartupHost(members, this.#heirs, place.scope);
    const machine = new Interpreter(host);
    for (const file of files.filter((each) => each.scope.compilation === own && hasTopLevelCode(each))) {
      for (const start of machine.runTopLevel(file)) {
        diagnostics.report("startup-not-read", file.scope.file.position({ start, end: start + 1 }));
      }
    }
    for (const main of members.filter((each) => each.scope.compilation === own && isMain(each))) {
      machine.invoke(onNewObject(main), []);
    }
    const hasEntryPoint = this.#hasEntryPoint(own);
    runRemaining({ files, filesWithSigns, members, hasEntryPoint, skipped: host.skippedBranches }, machine);
    if (machine.isCutShort)
      diagnostics.report("startup-not-read", wholeFile(own.project.path ?? place.scope.file.path));
    return { host, machine, ...place };
  }

  #controllers(): SourceType[] {
    const named = [...this.#codebase.types.values()].filter(({ name }) => name.endsWith("Controller"));
    return [...new Set([...named, ...this.#heirs.below((name) => handlerBase.test(name))])].filter(
      ({ form }) => form === "class",
    );
  }
}

function hasTopLevelCode({ scope: { file } }: FileScopes): boolean {
  return file.outline.members.some(
    ({ head }) => !/^(?:\w+\s+)*(?:delegate|extern|union)\s/.test(file.skeleton.slice(head, head + 40)),
  );
}
