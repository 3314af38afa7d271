/** Makes a `Startup` of what start-up code has done to the host. */
import type { Diagnostics } from "../../../diagnostics/index.js";
import type { Application, Startup, StartupMark } from "../../dotnet/application.js";
import type { ProjectFacts, TypeReference } from "../../dotnet/declarations.js";
import { dotnetVersion } from "../../dotnet/versions.js";
import { sourceTypeOf } from "../interpret/activation.js";
import { paired } from "../interpret/functions.js";
import { type HeapObject, nameOfType, typeOfObject } from "../interpret/values.js";
import type { FileScopes } from "../symbols/symbols.js";
import { fluentOptionsOf, typesNamedIn } from "./fluent.js";
import { JsonSetupReader } from "./json.js";
import { addsLocalizers, localizationOf } from "./localization.js";
import { MvcSetupReader } from "./mvc.js";
import { OptionsReader } from "./options-reader.js";
import type { StartupRun } from "./runner.js";

/** The services that are there if any of these is called. A condition around the call does not matter. */
const servicesByCall: Partial<Record<StartupMark, readonly string[]>> = {
  controllers: ["AddControllers", "AddControllersWithViews", "AddMvc", "AddMvcCore"],
  views: ["AddControllersWithViews", "AddMvc"],
  razorPages: ["AddRazorPages", "AddMvc"],
  razorComponents: ["AddRazorComponents", "AddServerSideBlazor"],
  minimalValidation: ["AddValidation"],
  fastEndpoints: ["AddFastEndpoints"],
  automaticValidators: ["AddFluentValidationAutoValidation", "AddFluentValidation"],
  dataAnnotationsLocalization: ["AddDataAnnotationsLocalization", "AddMvcLocalization"],
  otherLocalizers: ["AddJsonLocalization", "AddPortableObjectLocalization", "AddSqlLocalization"],
};

/** Each of these brings what `AddMvcCore()` lacks to run attributes. */
const addAnnotations = [
  ...["AddDataAnnotations", "AddDataAnnotationsLocalization", "AddViews", "AddRazorViewEngine"],
  ...["AddControllers", "AddControllersWithViews", "AddMvc", "AddRazorPages"],
];

const registration = /^(?:Try)?Add(?:Keyed)?(?:Singleton|Scoped|Transient)$|^Add(?:DbContext(?:Pool)?|HttpClient)$/;

export function startupsOf(
  run: StartupRun,
  harmless: readonly string[],
  diagnostics: Diagnostics,
): Application["startups"] {
  const first = new OptionsReader(0, harmless, diagnostics);
  const startups: [Startup, ...Startup[]] = [startupOf(run, first)];
  while (startups.length < first.variations)
    startups.push(startupOf(run, new OptionsReader(startups.length, harmless, diagnostics)));
  return startups;
}

function startupOf(run: StartupRun, reader: OptionsReader): Startup {
  const { host, machine, scope } = run;
  const mvc = new MvcSetupReader(host, machine, reader, scope);
  const marks = marksOf(run, reader);
  if (mvc.mayChangeRoutes) marks.add("routeConventions");
  if (mvc.labelsByJsonName) marks.add("jsonNamesInErrors");
  const provider = reader.value(host.options("annotationsLocalization"), "DataAnnotationLocalizerProvider");
  const minimalProvider = reader.value(host.options("minimalValidation"), "LocalizerProvider");
  if (provider) marks.add("localizerProvider");
  if (minimalProvider) marks.add("minimalLocalizerProvider");
  const minimal = new JsonSetupReader(reader, scope).read(host.options("minimalJson"), "SerializerOptions");
  const services = host.calls.filter(({ name }) => registration.test(name)).flatMap(typesNamedIn);
  return {
    marks,
    json: {
      mvc: mvcJsonOf(run, marks.has("newtonsoftJson"), reader).setup,
      minimal: minimal.setup,
      // It starts with a copy of the options of minimal APIs.
      fastEndpoints: minimal.read(host.options("fastEndpoints").part("Serializer"), "Options").setup,
    },
    binders: mvc.binders,
    unvalidatedTypes: mvc.unvalidatedTypes,
    attributesDoubt: mvc.attributesDoubt,
    localization: localizationOf(host, provider, reader),
    minimalLocalization: localizationOf(host, minimalProvider, reader),
    fluent: fluentOptionsOf(machine, reader),
    routes: host.routes.conventional,
    anyMethodRoutes: host.routes.anyMethod,
    controllerPrefix: host.routes.controllerPrefix,
    services: new Set(services.flatMap((type) => (type.kind === "named" ? type.name : []))),
    controllerTypeArguments: controllerTypeArgumentsOf(run),
  };
}

function marksAssemblyAsApi({ scope: { file } }: FileScopes): boolean {
  return /\[\s*assembly\s*:\s*(?:[\w.]+\.)?ApiController(?:Attribute)?\s*[\](]/.test(file.skeleton);
}

/** Before version 3, ASP.NET Core read all JSON with Newtonsoft.Json. */
function predatesSystemTextJson({ targetFramework, application }: ProjectFacts): boolean {
  return application === "web" && (dotnetVersion(targetFramework) ?? Infinity) < 3;
}

function marksOf({ host, machine, project, files }: StartupRun, reader: OptionsReader): Set<StartupMark> {
  const isSet = (options: HeapObject, name: string): boolean | undefined => reader.flag(options, name);
  const validation = host.options("fastEndpoints").part("Validation");
  const replacesLocalizers = host.calls.some(({ typeArguments: [service], name }) => {
    return nameOfType(service) === "IStringLocalizerFactory" && !name.startsWith("Get");
  });
  const conditions: readonly (readonly [StartupMark, boolean | undefined])[] = [
    ["newtonsoftJson", predatesSystemTextJson(project) || reader.isCalled(host.callsOf("AddNewtonsoftJson"))],
    ["noImplicitRequired", isSet(host.options("mvc"), "SuppressImplicitRequiredAttributeForNonNullableReferenceTypes")],
    ["noDataAnnotations", host.callsOf("AddMvcCore").length > 0 && host.callsOf(...addAnnotations).length === 0],
    ["apiControllers", files.some(marksAssemblyAsApi)],
    ["keepsAsyncSuffix", isSet(host.options("mvc"), "SuppressAsyncSuffixInActionNames") === false],
    ["noAutomaticBadRequest", isSet(host.options("apiBehavior"), "SuppressModelStateInvalidFilter")],
    ["noInferredSources", isSet(host.options("apiBehavior"), "SuppressInferBindingSourcesForParameters")],
    ["fastEndpointsAnnotations", isSet(validation, "EnableDataAnnotationsSupport")],
    ["fastEndpointsDeclaredNames", isSet(validation, "UsePropertyNamingPolicy") === false],
    ["automaticValidators", machine.staticsOf("FluentValidationModelValidatorProvider").calls.length > 0],
    ["validatesRootLists", isSet(host.options("fluentMvc"), "ImplicitlyValidateRootCollectionElements")],
    ["localizers", addsLocalizers(host)],
    ["otherLocalizers", replacesLocalizers],
  ];
  const services = Object.entries(servicesByCall).filter(([, names]) => host.callsOf(...names).length > 0);
  const marks = new Set([
    ...services.map(([mark]) => mark as StartupMark),
    ...conditions.flatMap(([mark, holds]) => (holds ? mark : [])),
  ]);
  if (isSet(host.options("fluentMvc"), "AutomaticValidationEnabled") === false) marks.delete("automaticValidators");
  return marks;
}

function mvcJsonOf(
  { host, machine, project, scope }: StartupRun,
  isNewtonsoft: boolean,
  reader: OptionsReader,
): JsonSetupReader {
  const json = new JsonSetupReader(reader, scope);
  if (project.application === "classicWeb") {
    for (const configuration of [
      host.options("httpConfiguration"),
      machine.staticsOf("GlobalConfiguration").part("Configuration"),
    ]) {
      for (const formatter of formattersIn(configuration.part("Formatters"), "SerializerSettings"))
        json.read(formatter, "SerializerSettings");
    }
    return json;
  }
  if (predatesSystemTextJson(project)) return json.read(host.options("mvcJson"), "SerializerSettings");
  if (isNewtonsoft) return json.read(host.options("newtonsoft"), "SerializerSettings");
  for (const formatter of formattersIn(host.options("mvc").part("InputFormatters"), "SerializerOptions"))
    json.read(formatter, "SerializerOptions");
  return json.read(host.options("mvcJson"), "JsonSerializerOptions");
}

/** Those whose options code has touched. It finds one by `OfType` or by Web API 2's property, or adds its own. */
function formattersIn(formatters: HeapObject, options: string): HeapObject[] {
  const within = (object: HeapObject): HeapObject[] => [object, ...object.results.flatMap(within)];
  const added = (formatters.items ?? []).filter((item) => item.kind === "object");
  const all = [formatters.part("JsonFormatter"), ...within(formatters), ...added];
  return all.filter(({ members }) => members.has(options));
}

/** A provider that closes generic controllers has their type parameters itself, under the same names. */
function controllerTypeArgumentsOf({ host, scope }: StartupRun): ReadonlyMap<string, TypeReference> | undefined {
  const providers = host.options("applicationParts").part("FeatureProviders").items;
  const entries = providers?.map(typeOfObject).flatMap((type) => {
    const names = sourceTypeOf(type, scope)?.typeParameters ?? [];
    return type?.kind === "named" ? [...paired(names, type.arguments)] : [];
  });
  return entries && new Map(entries);
}
