/** Works out the server that a model meets: from its handler, the application's start-up code, and the settings. */
import type { Diagnostics } from "../../../diagnostics/index.js";
import { isCultureName } from "../../languages.js";
import { type Application, type EnumNames, emptyStartup, type JsonSetup, type Startup } from "../application.js";
import type { Declarations } from "../declarations.js";
import type { Host } from "../endpoints/receiver.js";
import { declaredEnumNames, jsonOptionsOf } from "../json-options.js";
import { settleLocalization } from "../localization.js";
import { findAttribute, flagOf, jsonSerialization } from "../names.js";
import type { Naming } from "../naming.js";
import { type Profile, type ProfileName, profiles } from "../profiles.js";
import { type DotnetServer, defaultCulture, type ModelSettings, type Serving, type ValidatorUse } from "../settings.js";
import { findClosed } from "../types/lineage.js";
import { defaultDotnetVersion, dotnetVersion, frameworkVersion, isMinimal11 } from "../versions.js";

export interface Setting {
  readonly application: Application;
  /** The application's overall one. */
  readonly profile: ProfileName;
  readonly startup: Startup;
  readonly serving: Serving;
}

const habits: Readonly<Record<Host, Pick<DotnetServer, "nullText" | "nullBody">>> = {
  mvc: { nullText: "blank", nullBody: "rejected" },
  mvc5: { nullText: "empty", nullBody: "rejected" },
  webapi2: { nullText: "blank", nullBody: "unchecked" },
  minimal: { nullText: "none", nullBody: "rejected" },
  fastEndpoints: { nullText: "none", nullBody: "emptyObject" },
  none: { nullText: "blank", nullBody: "rejected" },
};

export function servingOf(name: ProfileName): Serving {
  const { binder, isFramework, engine } = profiles[name];
  const binding = binder === "form" ? "form" : "json";
  if (isFramework) return { host: binder === "form" ? "mvc5" : "webapi2", binding, annotations: "host" };
  if (engine === "mvc" || engine === "minimal") return { host: engine, binding, annotations: "host" };
  return { host: "none", binding, annotations: { kind: "annotations", profile: engine } };
}

export function settleServer(
  given: ModelSettings,
  setting: Setting,
  { declarations, diagnostics }: { readonly declarations: Declarations; readonly diagnostics: Diagnostics },
): DotnetServer {
  const { application, startup } = setting;
  const { marks } = startup;
  const serving = given.profile ? { ...setting.serving, ...servingOf(given.profile) } : setting.serving;
  const { host, binding } = serving;
  const targetFramework = given.targetFramework ?? application.project.targetFramework;
  const legacyVersion = frameworkVersion(targetFramework);
  const version = dotnetVersion(targetFramework) ?? defaultDotnetVersion;
  const name = profileNameOf(serving);
  const profile = profileOf(name, serving);
  const isPosted = binding !== "json";
  const isMvc = host === "mvc" && profile.engine === "mvc";

  const setup = jsonSetupOf(host, startup);
  const json = isPosted
    ? { ...jsonOptionsOf(emptyStartup.json.mvc), converters: host === "minimal" ? [] : startup.binders }
    : jsonOptionsOf(setup);
  const besideJson = isPosted && !given.profile ? postedNamesOf(given, setting) : undefined;
  const enumNames = isPosted ? besideJson?.enumNames : (json.enumNames ?? generatedEnumNames(serving, declarations));
  const isClassic = host === "mvc5" || host === "webapi2";
  const shown = {
    culture: knownCulture(given.culture ?? defaultCulture, diagnostics),
    naming: isPosted
      ? (besideJson?.naming ?? "none")
      : (given.naming ?? setup.naming ?? (isClassic ? "none" : "camelCase")),
    newtonsoft: !isPosted && (given.newtonsoft ?? (isClassic || (host === "mvc" && marks.has("newtonsoftJson")))),
    stringEnums: given.stringEnums ?? enumNames !== undefined,
    implicitRequired:
      profile.implicitRequired &&
      (given.implicitRequired ?? (!marks.has("noImplicitRequired") && serving.annotations === "host")),
    columnRules: given.columnRules ?? false,
    splitLabels: given.splitLabels ?? false,
  } as const;
  const serializer = shown.newtonsoft ? "newtonsoft" : "json";
  const namesByPolicy = host === "fastEndpoints" && !marks.has("fastEndpointsDeclaredNames");
  return {
    ...profile,
    ...json,
    ...shown,
    boundsCulture: shown.culture,
    localization: settleLocalization(
      given,
      startup,
      (isMvc && "mvc") || (isMinimal11({ ...profile, version }) ? "minimal" : undefined),
    ),
    binder: isPosted ? "form" : serializer,
    enumNames: shown.stringEnums ? (enumNames ?? declaredEnumNames) : undefined,
    isFramework: isClassic || legacyVersion !== undefined,
    version,
    hasLegacyFormats: legacyVersion !== undefined && legacyVersion < 472,
    labelsByJsonName: isMvc && marks.has("jsonNamesInErrors"),
    unvalidatedTypes: isMvc ? startup.unvalidatedTypes : [],
    attributesDoubt: profile.engine === "mvc" ? startup.attributesDoubt : undefined,
    inputSource: isPosted ? binding : undefined,
    ...habits[host],
    mapsForms: host === "minimal" && isPosted,
    needsEachInput: host === "minimal" && binding === "query",
    isSourceGenerated: !isPosted && serving.serializerContext !== undefined,
    fluent: startup.fluent,
    validator: validatorUseOf(given, serving),
    validatorNaming: namesByPolicy ? (setup.naming ?? "camelCase") : "none",
    supplied: serving.supplied ?? [],
    isAssumed: serving.isAssumed ?? false,
    description: { profile: host === "fastEndpoints" ? host : name, options: shown },
  };
}

function profileNameOf({ host, binding, annotations }: Serving): ProfileName {
  if (typeof annotations === "object") return annotations.profile;
  if (host === "mvc") return binding === "json" ? "api" : "form";
  return host === "fastEndpoints" || host === "none" ? "validator" : host;
}

function profileOf(name: ProfileName, { host, annotations }: Serving): Profile {
  const profile: Profile = profiles[name];
  // FastEndpoints calls `TryValidateObject` for each object in the request.
  if (typeof annotations !== "object")
    return host === "fastEndpoints" ? { ...profile, enters: "objectsAndLists" } : profile;
  const { onlyRequired, recurses, isAsync } = annotations;
  return { ...profile, onlyRequired, awaitsRules: isAsync, enters: recurses === false ? "nothing" : profile.enters };
}

export function jsonSetupOf(host: Host, { json }: Startup): JsonSetup {
  if (host === "none") return emptyStartup.json.mvc;
  return host === "minimal" || host === "fastEndpoints" ? json[host] : json.mvc;
}

/** An application has one naming. The form binder takes any letter case, so a posted model follows the JSON ones. */
function postedNamesOf(
  given: ModelSettings,
  { profile, startup }: Setting,
): { naming: Naming; enumNames: EnumNames | undefined } {
  const { host, binding } = servingOf(profile);
  if (binding === "form") return { naming: "none", enumNames: undefined };
  const { naming = host === "webapi2" ? "none" : "camelCase", enumNames } = jsonSetupOf(host, startup);
  const onlyChangesCase = enumNames?.naming === "none" || enumNames?.naming === "camelCase";
  return {
    naming: (given.naming ?? naming) === "none" ? "none" : "camelCase",
    enumNames: onlyChangesCase ? enumNames : undefined,
  };
}

/** Of a context's own options, only this one is compiled into the types. The host's options replace the others. */
function generatedEnumNames({ serializerContext }: Serving, declarations: Declarations): EnumNames | undefined {
  const attributes = findClosed(serializerContext, declarations)?.declaration.attributes ?? [];
  const options = findAttribute(attributes, `${jsonSerialization}.JsonSourceGenerationOptionsAttribute`);
  return flagOf(options?.properties.get("UseStringEnumConverter")) ? declaredEnumNames : undefined;
}

function validatorUseOf({ validators, ruleSets }: ModelSettings, { validator }: Serving): ValidatorUse {
  return {
    classes: validators ?? validator?.classes ?? [],
    ruleSets: ruleSets?.map((name) => name.toLowerCase()) ?? validator?.ruleSets ?? ["default"],
    waitsForAttributes: validator?.waitsForAttributes ?? false,
    doubt: ruleSets ? undefined : validator?.doubt,
    built: validator?.built,
  };
}

function knownCulture(culture: string, diagnostics: Diagnostics): string {
  if (culture === defaultCulture || isCultureName(culture)) return culture;
  diagnostics.report("culture-unknown", undefined, { culture });
  return defaultCulture;
}
