/** Tells which projects are applications, and runs the start-up code of each. */
import { type Diagnostics, wholeFile } from "../../../diagnostics/index.js";
import { cached } from "../../cached.js";
import type { ProjectFacts } from "../../dotnet/declarations.js";
import type { Codebase } from "../codebase.js";
import type { HeirIndex } from "../heirs.js";
import type { Machine } from "../interpret/activation.js";
import { onNewObject } from "../interpret/calls.js";
import { Interpreter } from "../interpret/index.js";
import type { Compilation, FileScopes, Scope } from "../symbols/symbols.js";
import type { Span } from "../text/scan.js";
import { StartupHost } from "./host.js";
import { isMain, runRemaining, type StartupMember, startupMembersIn } from "./roots.js";

/** Start-up code that has been run. */
export interface StartupRun {
  readonly host: StartupHost;
  readonly machine: Machine;
  /** With the packages of its libraries. */
  readonly project: ProjectFacts;
  /** One of the application's own project. */
  readonly scope: Scope;
  readonly hasEntryPoint: boolean;
  /** Those of the projects whose handlers it serves. */
  readonly files: readonly FileScopes[];
}

export class StartupRunner {
  readonly #codebase: Codebase;
  readonly #heirs: HeirIndex;
  readonly #diagnostics: Diagnostics;
  readonly #files = new Map<Compilation, FileScopes[]>();
  readonly #members = new Map<FileScopes, StartupMember[] | undefined>();
  readonly #entryPoints = new Map<Compilation, boolean>();

  constructor(codebase: Codebase, heirs: HeirIndex, diagnostics: Diagnostics) {
    this.#codebase = codebase;
    this.#heirs = heirs;
    this.#diagnostics = diagnostics;
    for (const file of codebase.files) cached(this.#files, file.scope.compilation, () => []).push(file);
  }

  /** A scope in each. A library among the inputs that no other input refers to stands in for an application. */
  get applications(): Scope[] {
    const { inputProjects } = this.#codebase;
    const refersTo = (from: Compilation, to: Compilation): boolean => from.visible.includes(to.project);
    const isReferenced = (own: Compilation): boolean =>
      inputProjects.some((other) => refersTo(other, own) && !refersTo(own, other));
    const projects = inputProjects.filter((each) => this.#isApplication(each) || !isReferenced(each));
    return projects.flatMap((project) => this.#filesOf([project])[0]?.scope ?? []);
  }

  run(scope: Scope): StartupRun {
    const own = scope.compilation;
    // Libraries often hold a part of the start-up code. Another application that is referred to has its own.
    const isPart = (other: Compilation): boolean =>
      other === own || (own.visible.includes(other.project) && !this.#isApplication(other));
    const parts = [...this.#files.keys()].filter(isPart);
    const files = this.#filesOf(parts);
    const filesWithSigns = files.filter((file) => hasTopLevelCode(file) || this.#membersIn(file));
    const members = filesWithSigns.flatMap((file) => this.#membersIn(file) ?? []);
    const ownMembers = members.filter((member) => member.scope.compilation === own);
    const host = new StartupHost(members, this.#heirs, scope);
    const machine = new Interpreter(host);
    const hasEntryPoint = this.#hasEntryPoint(own);
    const code = { files, filesWithSigns, members, hasEntryPoint, skipped: host.skippedBranches };

    for (const file of this.#filesOf([own]).filter(hasTopLevelCode)) {
      for (const error of machine.runTopLevel(file)) this.#reportUnread(error, file.scope);
    }
    for (const main of ownMembers.filter(isMain)) machine.invoke(onNewObject(main), []);
    runRemaining(ownMembers, code, machine);
    // A tool, such as one that migrates the database, refers to the server's libraries and serves none of them.
    const { facts, path = scope.file.path } = own.project;
    const isTool =
      hasEntryPoint && !host.servesHttp && facts.application !== "classicWeb" && !/\.Web$/i.test(facts.sdk ?? "");
    if (!isTool) runRemaining(members, code, machine);
    for (const member of members)
      if (member.error && machine.hasRun(member)) this.#reportUnread(member.error, member.scope);
    if (machine.isCutShort) this.#diagnostics.report("startup-not-read", wholeFile(path));

    // A module that is loaded at run time refers to the server's libraries, and the server has their handlers already.
    const isModule = !this.#isApplication(own);
    const served = isTool ? [own] : parts.filter((part) => part === own || !isModule || !this.#isInServer(part));
    const packages = served.flatMap(({ project }) => project.facts.packages);
    const application = isTool && facts.application === "web" ? undefined : facts.application;
    return {
      host,
      machine,
      scope,
      hasEntryPoint,
      project: { ...facts, application, packages },
      files: this.#filesOf(served),
    };
  }

  #isInServer({ project }: Compilation): boolean {
    const isServer = (other: Compilation): boolean =>
      other.project.facts.application === "web" && this.#hasEntryPoint(other);
    return this.#codebase.inputProjects.some((other) => other.visible.includes(project) && isServer(other));
  }

  #reportUnread(error: Span, { file }: Scope): void {
    this.#diagnostics.report("startup-not-read", file.position(error));
  }

  #filesOf(projects: readonly Compilation[]): FileScopes[] {
    return projects.flatMap((project) => this.#files.get(project) ?? []);
  }

  /** A library of controllers may look like a web project, but nothing starts it. */
  #isApplication(compilation: Compilation): boolean {
    const { application } = compilation.project.facts;
    if (application === "web" || application === "classicWeb") return this.#hasEntryPoint(compilation);
    return application !== undefined;
  }

  #hasEntryPoint(compilation: Compilation): boolean {
    const starts = (member: StartupMember): boolean => isMain(member) || member.name === "Application_Start";
    const isEntry = (file: FileScopes): boolean =>
      hasTopLevelCode(file) || this.#membersIn(file)?.some(starts) === true;
    return cached(this.#entryPoints, compilation, () => this.#filesOf([compilation]).some(isEntry));
  }

  #membersIn(file: FileScopes): StartupMember[] | undefined {
    return cached(this.#members, file, () => startupMembersIn(file));
  }
}

/** Top-level statements come before any type. What follows one has fallen out of it, through a brace too many. */
function hasTopLevelCode({ scope: { file } }: FileScopes): boolean {
  const { members, types } = file.outline;
  const [first] = members;
  if (!first || first.start > (types[0]?.start ?? Infinity)) return false;
  return !/^(?:\w+\s+)*(?:delegate|extern)\s/.test(file.skeleton.slice(first.head, first.head + 40));
}
