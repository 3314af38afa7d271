/** The way of each receiver, and the one that is assumed for a type which no handler receives. */
import { isSame } from "../../../memory/same.js";
import type { DryRunPlan } from "../../../model/index.js";
import { cached } from "../../cached.js";
import { type AnyMethodRoute, catchAllRefusal } from "../../catch-alls.js";
import { nameGlob } from "../../name-glob.js";
import type { ReadRequest } from "../../reader.js";
import type { Application, Startup } from "../application.js";
import type { Context } from "../context.js";
import type { Declarations } from "../declarations.js";
import { anyMethodRoutesOf, segmentsOf } from "../endpoints/any-method.js";
import { receiversOf } from "../endpoints/binding.js";
import { overallProfile, reportOtherHosts } from "../endpoints/hosts.js";
import { handlersOf } from "../endpoints/index.js";
import type { Handler, Receiver } from "../endpoints/receiver.js";
import { type Validation, validationAt } from "../endpoints/validation.js";
import { isPageModel } from "../members/bound-properties.js";
import type { ProfileName } from "../profiles.js";
import type { DotnetServer, ModelSettings, Serving } from "../settings.js";
import { lineageOf } from "../types/lineage.js";
import type { ClosedType } from "../types/member-type.js";
import { namedAs, qualifiedNameOf } from "../types/named.js";
import { reportUnfollowedVersion } from "../versions.js";
import type { Contexts, Way } from "./contexts.js";
import { isInSerializerContext } from "./serializer-contexts.js";
import { jsonSetupOf, servingOf, settleServer } from "./server.js";

interface ProfiledApplication {
  readonly application: Application;
  readonly profile: ProfileName;
}

interface ServedApplication extends ProfiledApplication {
  readonly handlers: readonly Handler[];
  readonly receivers: readonly Receiver[];
  readonly anyMethodRoutes: readonly AnyMethodRoute[];
  /** How it takes a model that no handler receives. */
  readonly commonest: Serving;
}

export interface Reception extends Pick<Validation, "gaps" | "copies" | "isIgnored"> {
  readonly way: Way;
  /** For one of the handler's routes. */
  dryRunAt(route: string): DryRunPlan;
}

export class Ways {
  readonly #declarations: Declarations;
  readonly #request: ReadRequest;
  readonly #contexts: Contexts;
  readonly #applications = new Map<Application, ServedApplication>();
  readonly #overrides: readonly { readonly matches: ReturnType<typeof nameGlob>; readonly settings: ModelSettings }[];
  readonly #servers = new Map<Application, Map<string, DotnetServer>>();
  readonly #usualContexts = new Map<ServedApplication, Context>();
  #judgesOthers: boolean | undefined;

  constructor(declarations: Declarations, request: ReadRequest, contexts: Contexts) {
    this.#declarations = declarations;
    this.#request = request;
    this.#contexts = contexts;
    const byGlob = Object.entries(request.settings.dotnet?.models ?? {});
    this.#overrides = byGlob.map(([glob, settings]) => ({ matches: nameGlob(glob), settings }));
    for (const application of declarations.applications) this.#served(application);
  }

  get handlers(): Handler[] {
    return [...this.#applications.values()].flatMap(({ handlers }) => handlers);
  }

  get receivers(): Receiver[] {
    return [...this.#applications.values()].flatMap(({ receivers }) => receivers);
  }

  /** Whether `dotnet.models` has settings for a type. */
  hasOwnSettings(type: ClosedType): boolean {
    return this.#overridesOf(type).length > 0;
  }

  of(receiver: Receiver): Reception {
    const { handler, model, bindings } = receiver;
    const served = this.#served(handler.application);
    const probe = this.#assumedIn(served, { host: handler.host, binding: bindings[0], annotations: "host" }, model);
    this.#judgesOthers ??= this.#hasUnreceivedValidators(probe);
    const judgesOthers = this.#judgesOthers;
    const validations = served.application.startups.map((startup) => ({
      startup,
      ...validationAt(receiver, startup, judgesOthers, probe),
    }));
    const way = validations.flatMap(({ startup, annotations, validator, supplied }) => {
      for (const name of validator?.ruleSets ?? []) this.#contexts.askedRuleSets.add(name);
      const { contexts } = jsonSetupOf(handler.host, startup);
      const serializerContext = contexts.find((each) => isInSerializerContext(model, each, this.#declarations));
      const serving = { host: handler.host, annotations, validator, supplied, serializerContext };
      return bindings.map((binding) => this.#serverOf(served, startup, { ...serving, binding }, model));
    });
    const { gaps = [], copies = [], isIgnored = false } = validations[0] ?? {};
    const plan = commonPlanOf(validations);
    const dryRunAt = (route: string): DryRunPlan => {
      const refused = served.anyMethodRoutes.length > 0 && catchAllRefusal(segmentsOf(route), served.anyMethodRoutes);
      return refused ? { host: "aspnet", ...refused } : plan;
    };
    return { way, gaps: this.#settingsOf(model).profile ? [] : gaps, copies, isIgnored, dryRunAt };
  }

  #hasUnreceivedValidators({ validators }: Context): boolean {
    const received = new Set(this.receivers.map(({ model }) => model.id));
    return validators.judged.some(({ type }) => !received.has(type.id));
  }

  /** The context of a type that no handler receives. */
  assumedFor(type: ClosedType): Context {
    const served = this.#served(this.#declarations.applicationOf(type.declaration));
    const isPage = isPageModel(lineageOf(type, this.#declarations));
    if (isPage || this.hasOwnSettings(type))
      return this.#assumedIn(served, isPage ? servingOf("form") : served.commonest, type);
    return cached(this.#usualContexts, served, () => this.#assumedIn(served, served.commonest, undefined));
  }

  #assumedIn(served: ProfiledApplication, serving: Serving, type: ClosedType | undefined): Context {
    const assumed: Serving = { ...serving, isAssumed: true };
    return this.#contexts.of(
      served.application.startups.map((startup) => this.#serverOf(served, startup, assumed, type)),
    );
  }

  /** Most endpoints of an application share a few. */
  #serverOf(
    { application, profile }: ProfiledApplication,
    startup: Startup,
    serving: Serving,
    type: ClosedType | undefined,
  ): DotnetServer {
    const known = cached(this.#servers, application, () => new Map<string, DotnetServer>());
    const key = JSON.stringify([application.startups.indexOf(startup), serving, type ? this.#overridesOf(type) : []]);
    const reading = { declarations: this.#declarations, diagnostics: this.#request.diagnostics };
    return cached(known, key, () =>
      settleServer(this.#settingsOf(type), { application, profile, startup, serving }, reading),
    );
  }

  #served(application: Application): ServedApplication {
    return cached(this.#applications, application, () => this.#serve(application));
  }

  #serve(application: Application): ServedApplication {
    const { diagnostics, settings } = this.#request;
    const targetFramework = settings.dotnet?.targetFramework ?? application.project.targetFramework;
    const handlers = handlersOf(application, this.#declarations);
    const profile = overallProfile(application, handlers, targetFramework);
    const served = { application, profile };
    if (!settings.dotnet?.profile) reportOtherHosts(application, handlers, diagnostics);
    if (application.project.application === "web")
      reportUnfollowedVersion(targetFramework, application.source, diagnostics);
    const plain = this.#assumedIn(served, servingOf(profile), undefined);
    // Whether a type is a model does not depend on who converts its values.
    const neutral = { ...plain, server: { ...plain.server, converters: [] } };
    const receivers = handlers.flatMap((handler) => receiversOf(handler, neutral));
    const anyMethodRoutes = anyMethodRoutesOf(application, handlers);
    return {
      ...served,
      handlers,
      receivers,
      anyMethodRoutes,
      commonest: commonestAmong(receivers) ?? servingOf(profile),
    };
  }

  #overridesOf(type: ClosedType): ModelSettings[] {
    if (this.#overrides.length === 0) return [];
    const names = [namedAs(type).name, qualifiedNameOf(type.declaration)];
    return this.#overrides.filter(({ matches }) => matches(...names)).map(({ settings }) => settings);
  }

  #settingsOf(type: ClosedType | undefined): ModelSettings {
    return Object.assign({}, this.#request.settings.dotnet, ...(type ? this.#overridesOf(type) : []));
  }
}

function commonPlanOf([first, ...others]: readonly Validation[]): DryRunPlan {
  if (first && others.every(({ dryRun }) => isSame(dryRun, first.dryRun))) return first.dryRun;
  return { host: "aspnet", refusal: "how it is validated depends on a setting that only the running server has" };
}

/** A query string is no way to send a model whose endpoint is not known. */
function commonestAmong(receivers: readonly Receiver[]): Serving | undefined {
  const groups = new Map<string, Receiver[]>();
  for (const receiver of receivers.filter(({ bindings }) => bindings[0] !== "query")) {
    cached(groups, `${receiver.handler.host} ${receiver.bindings[0]}`, () => []).push(receiver);
  }
  const [[first] = []] = [...groups.values()].sort((a, b) => b.length - a.length);
  return first && { host: first.handler.host, binding: first.bindings[0], annotations: "host" };
}
