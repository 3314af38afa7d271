import type { Diagnostics } from "../../diagnostics/index.js";
import type { Server } from "../../model/index.js";
import { isCultureName } from "../languages.js";
import type { LocalizationSettings, ProjectFacts, TypeReference } from "./declarations.js";
import { applicationAmong, detectProfile, isMarked, jsonSetupOf } from "./detection.js";
import { declaredEnumNames, type JsonOptions, jsonOptionsOf } from "./json-options.js";
import { type Localization, settleLocalization } from "./localization.js";
import type { Naming } from "./naming.js";
import { type Profile, type ProfileName, profiles } from "./profiles.js";
import { defaultDotnetVersion, dotnetVersion, frameworkVersion, isMinimal11 } from "./versions.js";

/** What the user may say of a .NET server. What is left out comes from the project, or is the framework's default. */
export interface DotnetSettings extends LocalizationSettings {
  readonly profile?: ProfileName;
  /** The culture of the server's threads, in which it prints and reads numbers and dates. */
  readonly culture?: string;
  /** Such as `net10.0` or `net48`. */
  readonly targetFramework?: string;
  /** The MSBuild configuration in which C# is read, such as `Release`. It decides `#if DEBUG`. */
  readonly configuration?: string;
  /** Whether nullable annotations are on in C# files that have no project file above them. */
  readonly nullable?: boolean;
  /** How members are named in JSON. */
  readonly naming?: Naming;
  /** Whether Newtonsoft.Json reads the body, in place of System.Text.Json. */
  readonly newtonsoft?: boolean;
  /** Whether a converter for enums by name is registered for all enums. */
  readonly stringEnums?: boolean;
  /** False where `SuppressImplicitRequiredAttributeForNonNullableReferenceTypes` is set. */
  readonly implicitRequired?: boolean;
  /** Adds the lengths and NOT NULL of `[Column]` as rules. */
  readonly columnRules?: boolean;
  /** Makes the label of `FirstName` "First Name", where no attribute gives one. */
  readonly splitLabels?: boolean;
  /** The FluentValidation validators that the server uses, for types that have several. */
  readonly validators?: readonly string[];
  /** The FluentValidation rule sets that the server runs. `default` names the rules in none, and `*` all. */
  readonly ruleSets?: readonly string[];
}

/** The profile, as the project and the settings have amended it. */
export interface DotnetServer extends Profile, JsonOptions {
  /** Of the request. */
  readonly culture: string;
  /** The server's own. `[Range]` parses its bounds once, whatever the cultures of later requests. */
  readonly boundsCulture: string;
  readonly localization: Localization;
  readonly naming: Naming;
  readonly columnRules: boolean;
  readonly splitLabels: boolean;
  /** The major version of .NET. It means nothing where `isFramework` is set. */
  readonly version: number;
  /** Before .NET Framework 4.7.2, e-mail addresses, phone numbers and URLs had to match long patterns. */
  readonly hasLegacyFormats: boolean;
  /** Whether messages call a member by the JSON name that an attribute gives it. */
  readonly labelsByJsonName: boolean;
  /** Nothing is validated within these. */
  readonly unvalidatedTypes: readonly TypeReference[];
  readonly description: Server;
}

export const defaultCulture = "en-US";

function knownCulture(culture: string, diagnostics: Diagnostics): string {
  if (culture === defaultCulture || isCultureName(culture)) return culture;
  diagnostics.report("culture-unknown", undefined, { culture });
  return defaultCulture;
}

export function settleServer(
  given: DotnetSettings,
  projects: readonly ProjectFacts[],
  diagnostics: Diagnostics,
): DotnetServer {
  const project = applicationAmong(projects);
  const version = frameworkVersion(given.targetFramework ?? project.targetFramework);
  const major = dotnetVersion(given.targetFramework ?? project.targetFramework) ?? defaultDotnetVersion;
  const name = given.profile ?? detectProfile(project, version !== undefined);
  const profile: Profile = profiles[name];
  const isPosted = profile.binder === "form";
  const isMvc = name === "api" || name === "form";
  if (!given.profile && name === "api" && (isMarked(project, "views") || isMarked(project, "razorPages"))) {
    diagnostics.report("profile-assumed", undefined);
  }
  const json = jsonOptionsOf(jsonSetupOf(project, name), diagnostics);
  const shown = {
    culture: knownCulture(given.culture ?? defaultCulture, diagnostics),
    naming: isPosted ? "none" : (given.naming ?? json.naming ?? (profile.isFramework ? "none" : "camelCase")),
    newtonsoft:
      !isPosted && (given.newtonsoft ?? (profile.isFramework || (isMvc && isMarked(project, "newtonsoftJson")))),
    stringEnums: given.stringEnums ?? json.enumNames !== undefined,
    implicitRequired: profile.implicitRequired && (given.implicitRequired ?? !isMarked(project, "noImplicitRequired")),
    columnRules: given.columnRules ?? false,
    splitLabels: given.splitLabels ?? false,
  } as const;
  return {
    ...profile,
    ...json,
    ...shown,
    boundsCulture: shown.culture,
    localization: settleLocalization(given, project, isMvc || isMinimal11({ ...profile, version: major })),
    binder: shown.newtonsoft ? "newtonsoft" : profile.binder,
    enumNames: shown.stringEnums ? (json.enumNames ?? declaredEnumNames) : undefined,
    isFramework: profile.isFramework || version !== undefined,
    version: major,
    hasLegacyFormats: version !== undefined && version < 472,
    labelsByJsonName: isMvc && isMarked(project, "jsonNamesInErrors"),
    unvalidatedTypes: (isMvc && project.startup?.unvalidatedTypes) || [],
    description: { profile: name, options: shown },
  };
}
