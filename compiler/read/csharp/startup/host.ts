/** Plays the framework while start-up code runs: it hands out the options objects, and keeps what it is told. */
import { cached } from "../../cached.js";
import type { TypeReference } from "../../dotnet/declarations.js";
import { possibleNames } from "../../dotnet/names.js";
import { type HeirIndex, hasModifier, isConcrete } from "../heirs.js";
import { type Machine, type Observer, sourceTypeOf } from "../interpret/activation.js";
import { callWith } from "../interpret/calls.js";
import { boundTo } from "../interpret/members.js";
import { ancestorsOf } from "../interpret/reflection.js";
import {
  type AbstractValue,
  argumentAt,
  type ExternalCall,
  HeapObject,
  nameOfType,
  typeIn,
  typeOfObject,
} from "../interpret/values.js";
import { findMembers } from "../symbols/members.js";
import type { MemberSymbol, Scope, SourceType } from "../symbols/symbols.js";
import { namedType } from "../symbols/types.js";
import type { Span } from "../text/scan.js";
import { type SkippedBranch, type StartupMember, takesBuilder } from "./roots.js";
import { RouteTable } from "./route-table.js";

export type OptionsName =
  | ("mvc" | "mvcJson" | "newtonsoft" | "minimalJson" | "apiBehavior" | "razorPages" | "applicationParts")
  | ("localization" | "annotationsLocalization" | "fluentMvc" | "fastEndpoints" | "minimalValidation")
  | ("fastEndpointsDiscovery" | "httpConfiguration" | "globalFilters");

const optionsByClass: ReadonlyMap<string | undefined, OptionsName> = new Map<string, OptionsName>([
  ["MvcOptions", "mvc"],
  ["JsonOptions", "mvcJson"],
  ["MvcJsonOptions", "newtonsoft"],
  ["MvcNewtonsoftJsonOptions", "newtonsoft"],
  ["ApiBehaviorOptions", "apiBehavior"],
  ["RazorPagesOptions", "razorPages"],
  ["LocalizationOptions", "localization"],
  ["MvcDataAnnotationsLocalizationOptions", "annotationsLocalization"],
  ["ValidationOptions", "minimalValidation"],
  ["HttpConfiguration", "httpConfiguration"],
  ["GlobalFilterCollection", "globalFilters"],
]);

/** The methods whose lambda is given an options object. */
const optionsByMethod: ReadonlyMap<string, OptionsName> = new Map<string, OptionsName>([
  ["AddControllers", "mvc"],
  ["AddControllersWithViews", "mvc"],
  ["AddMvc", "mvc"],
  ["AddMvcCore", "mvc"],
  ["AddMvcOptions", "mvc"],
  ["AddJsonOptions", "mvcJson"],
  ["AddNewtonsoftJson", "newtonsoft"],
  ["ConfigureHttpJsonOptions", "minimalJson"],
  ["ConfigureApiBehaviorOptions", "apiBehavior"],
  ["ConfigureApplicationPartManager", "applicationParts"],
  ["AddRazorPages", "razorPages"],
  ["AddRazorPagesOptions", "razorPages"],
  ["AddLocalization", "localization"],
  ["AddViewLocalization", "localization"],
  ["AddMvcLocalization", "localization"],
  ["AddDataAnnotationsLocalization", "annotationsLocalization"],
  ["AddFluentValidation", "fluentMvc"],
  ["AddFluentValidationAutoValidation", "fluentMvc"],
  ["AddFastEndpoints", "fastEndpointsDiscovery"],
  ["UseFastEndpoints", "fastEndpoints"],
  ["MapFastEndpoints", "fastEndpoints"],
  ["AddValidation", "minimalValidation"],
]);

const configuringMethods = new Set([
  "Configure",
  "PostConfigure",
  "ConfigureAll",
  "PostConfigureAll",
  "Bind",
  "BindConfiguration",
]);

export class StartupHost implements Observer {
  /** Every call of the framework's, in order. */
  readonly calls: ExternalCall[] = [];
  servesHttp = false;
  readonly routes = new RouteTable();
  readonly skippedBranches: SkippedBranch[] = [];
  readonly #options = new Map<OptionsName, HeapObject>();
  /** What `AddOptions<T>()` has returned, with the options that it stands for. */
  readonly #builders = new Map<AbstractValue, HeapObject>();
  readonly #members: readonly StartupMember[];
  readonly #heirs: HeirIndex;
  readonly #scope: Scope;

  /** `scope` is one of the application's own project. */
  constructor(members: readonly StartupMember[], heirs: HeirIndex, scope: Scope) {
    this.#members = members;
    this.#heirs = heirs;
    this.#scope = scope;
  }

  options(name: OptionsName): HeapObject {
    return cached(this.#options, name, () => new HeapObject({ name }));
  }

  callsOf(...names: readonly string[]): ExternalCall[] {
    return this.calls.filter(({ name }) => names.includes(name));
  }

  supply(type: TypeReference): HeapObject | undefined {
    // MVC and minimal APIs each have a class named `JsonOptions`, and neither heeds the other's.
    const isMinimal =
      type.kind === "named" && possibleNames(type).includes("Microsoft.AspNetCore.Http.Json.JsonOptions");
    const name = isMinimal ? "minimalJson" : optionsByClass.get(nameOfType(type));
    return name && !sourceTypeOf(type, this.#scope) ? this.options(name) : undefined;
  }

  external(call: ExternalCall, machine: Machine): AbstractValue | undefined {
    const routed = this.routes.take(call);
    if (routed) return routed;
    if (isOfOpenIddict(call)) return undefined;
    this.calls.push(call);
    if (buildsWebHost(call)) {
      this.servesHttp = true;
      // Whatever led here holds for a server that runs.
      machine.isCertain = true;
    }
    if (call.name === "UseStartup") this.#runStartupClass(call, machine);
    const accessor = this.#accessorFor(call);
    if (accessor) return accessor;
    const options = this.#optionsFor(call);
    if (!options) return undefined;
    this.#configure(options, call, machine);
    const builder = new HeapObject({ name: call.name });
    if (call.name === "AddOptions" || this.#builders.has(call.receiver)) this.#builders.set(builder, options);
    return builder;
  }

  implementations(name: string, declared: SourceType | undefined): MemberSymbol[] {
    const fits = (member: MemberSymbol): boolean => !declared || ancestorsOf(member.owner).has(declared);
    const named = this.#members.filter(
      (member) => member.name === name && !member.syntax.has("static") && !member.receiver,
    );
    return named.filter((member) => takesBuilder(member) && fits(member));
  }

  extensionMembers(name: string): StartupMember[] {
    return this.#members.filter((member) => member.name === name && member.receiver);
  }

  heirsOf(type: SourceType): SourceType[] {
    const isModule = this.#members.some(({ owner }) => owner !== type && ancestorsOf(owner).has(type));
    if (isConcrete(type) || hasModifier(type, "static") || !isModule) return [];
    const { visible } = this.#scope.compilation;
    const isVisible = ({ parts }: SourceType): boolean =>
      parts.some(({ scope }) => visible.includes(scope.compilation.project));
    return this.#heirs.concreteHeirsOf(type).filter(isVisible);
  }

  scannedTypes(): TypeReference[] {
    const owners = this.#members.filter((member) => member.syntax.has("static") && takesBuilder(member));
    return [...new Set(owners.map(({ owner }) => owner))].filter(isConcrete).map(({ fullName }) => namedType(fullName));
  }

  /** `new ConfigureOptions<T>(options => ...)` is made only to be registered. */
  created({ origin: { type, creation = [] } }: HeapObject, machine: Machine): void {
    const options = /^(?:Post)?Configure(?:Named)?Options$/.test(nameOfType(type) ?? "") && this.#optionsIn(type);
    if (options) for (const { value } of creation) callWith(value, [options], machine);
  }

  skipped({ start, end }: Span, scope: Scope): void {
    this.skippedBranches.push({ start, end, scope });
  }

  /** What `GetRequiredService<IOptions<T>>()` gives. */
  #accessorFor({ name, typeArguments: [type] }: ExternalCall): HeapObject | undefined {
    const options = name.startsWith("Get") && nameOfType(type) === "IOptions" && this.#optionsIn(type);
    if (!options) return undefined;
    const accessor = new HeapObject({ name, type });
    accessor.members.set("Value", options);
    return accessor;
  }

  #optionsIn(generic: TypeReference | undefined): HeapObject | undefined {
    const [type] = generic && "arguments" in generic ? generic.arguments : [];
    return type && this.supply(type);
  }

  #optionsFor({ name, receiver, typeArguments: [type] }: ExternalCall): HeapObject | undefined {
    const byMethod = optionsByMethod.get(name);
    if (byMethod) return this.options(byMethod);
    if (name !== "AddOptions" && !configuringMethods.has(name)) return undefined;
    if (receiver.kind === "object" && receiver.origin.name === "GlobalConfiguration")
      return this.options("httpConfiguration");
    return this.#builders.get(receiver) ?? (type && this.supply(type));
  }

  #configure(options: HeapObject, call: ExternalCall, machine: Machine): void {
    const callbacks = call.arguments.filter(({ value }) => value.kind === "delegate");
    // `AddMvcLocalization` takes a second lambda, for the annotations.
    const targets = [options, this.options("annotationsLocalization")];
    for (const [index, { value }] of callbacks.entries()) callWith(value, [targets[index] ?? options], machine);
    // What is left is a section of the configuration, or a lambda that was not followed.
    const isGivenOther =
      call.arguments.some(({ value }) => value.kind === "object") || call.name === "BindConfiguration";
    const onlyConfigures = configuringMethods.has(call.name) || call.name.endsWith("JsonOptions");
    if (callbacks.length === 0 && isGivenOther && onlyConfigures) options.escapes.push(call);
  }

  #runStartupClass(call: ExternalCall, machine: Machine): void {
    const given = argumentAt(call.arguments, 0);
    const type = call.typeArguments[0] ?? typeIn(given) ?? typeOfObject(given && callWith(given, [], machine));
    const startup = sourceTypeOf(type, call.scope);
    if (!startup) return;
    const instance = new HeapObject({ name: startup.name, type, creation: [] });
    for (const method of ["ConfigureServices", "Configure"].flatMap((name) => findMembers(startup, name))) {
      machine.invoke(boundTo(method, instance), []);
    }
  }
}

function buildsWebHost({ name, receiver }: ExternalCall): boolean {
  const owner = receiver.kind === "object" ? receiver.origin.name : undefined;
  if (owner === "WebApplication" || owner === "WebHost") return name.startsWith("Create");
  return (
    ["UseStartup", "UseKestrel", "UseRouting", "UseEndpoints"].includes(name) || name.startsWith("ConfigureWebHost")
  );
}

/** OpenIddict has an `AddValidation` of its own, for tokens. */
function isOfOpenIddict({ receiver }: ExternalCall): boolean {
  return receiver.kind === "object" && receiver.path.includes("AddOpenIddict");
}
