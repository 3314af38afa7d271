/** What MediatR and its likes run for a request: the registered behaviours, and then the handler. */
import { type HeirIndex, isConcrete } from "../heirs.js";
import { parametersOf } from "../interpret/functions.js";
import type { StartupRun } from "../startup/runner.js";
import { findMembers } from "../symbols/members.js";
import type { MemberSymbol, SourceType } from "../symbols/symbols.js";

const behaviourBases = /^(?:IPipelineBehavior|IRequestPreProcessor|MessagePreProcessor)$/;

export class Mediator {
  readonly #run: StartupRun;
  readonly #heirs: HeirIndex;
  readonly #holds: (type: SourceType) => boolean;
  #behaviours: readonly SourceType[] | undefined;

  constructor(run: StartupRun, heirs: HeirIndex, holds: (type: SourceType) => boolean) {
    this.#run = run;
    this.#heirs = heirs;
    this.#holds = holds;
  }

  /** For the request class with that name, in order. */
  stepsFor(request: string): MemberSymbol[] {
    this.#behaviours ??= this.#registeredBehaviours();
    const handlers = this.#heirs.mentioning(request).filter((type) => isConcrete(type) && this.#holds(type));
    const takesRequest = (method: MemberSymbol): boolean => parametersOf(method)[0]?.field("type")?.name === request;
    return [
      ...this.#behaviours.flatMap((type) => findMembers(type, "Process")),
      ...this.#behaviours.flatMap((type) => findMembers(type, "Handle")),
      ...handlers.flatMap((type) => findMembers(type, "Handle").filter(takesRequest)),
    ];
  }

  /** A container may be set up in code that is no start-up code to us, so any mention counts, in the order written. */
  #registeredBehaviours(): SourceType[] {
    const candidates = this.#heirs
      .below((name) => behaviourBases.test(name))
      .filter((type) => isConcrete(type) && this.#holds(type));
    if (candidates.length === 0) return [];
    const names = candidates.map(({ name }) => name);
    const mention = new RegExp(String.raw`(?:typeof\s*\(|[<,])\s*(?:[\w.]+\.)?(${names.join("|")})\b`, "g");
    const files = new Set([...this.#run.host.calls, ...this.#run.files].map(({ scope }) => scope.file));
    const mentioned = [...files]
      .filter(({ skeleton }) => names.some((name) => skeleton.includes(name)))
      .flatMap(({ skeleton }) => Array.from(skeleton.matchAll(mention), ([, name]) => name));
    return [...new Set(mentioned)].flatMap((name) => candidates.filter((type) => type.name === name));
  }
}
