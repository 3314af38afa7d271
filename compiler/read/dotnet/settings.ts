import type { Server } from "../../model/index.js";
import type { ProjectFacts } from "./declarations.js";
import type { NamingPolicy } from "./naming.js";
import { type Profile, type ProfileName, profiles } from "./profiles.js";

/** What the user may say of a .NET server. What is left out comes from the project, or is the framework's default. */
export interface DotnetSettings {
  readonly profile?: ProfileName;
  /** The culture of the server's threads, in which it prints and reads numbers and dates. */
  readonly culture?: string;
  /** Such as `net10.0` or `net48`. */
  readonly targetFramework?: string;
  /** How members are named in JSON. */
  readonly naming?: NamingPolicy;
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
}

/** The profile, as the settings have amended it. */
export interface DotnetServer extends Profile {
  readonly culture: string;
  readonly naming: NamingPolicy;
  readonly stringEnums: boolean;
  readonly columnRules: boolean;
  readonly splitLabels: boolean;
  /** Before .NET Framework 4.7.2, e-mail addresses, phone numbers and URLs had to match long patterns. */
  readonly hasLegacyFormats: boolean;
  readonly description: Server;
}

const frameworkVersion = /^(?:net|v)([1-4])\.?(\d)\.?(\d?)$/;

/** Models from a library are bound by the application that uses it, so one project speaks for all. */
function applicationAmong(projects: readonly ProjectFacts[]): ProjectFacts {
  const isWeb = ({ sdk, packages }: ProjectFacts): boolean =>
    sdk === "Microsoft.NET.Sdk.Web" || packages.some((name) => name.startsWith("Microsoft.AspNet."));
  return projects.find(isWeb) ?? projects[0] ?? { packages: [] };
}

function detectProfile({ sdk, packages }: ProjectFacts, isFramework: boolean): ProfileName {
  if (sdk === "Microsoft.NET.Sdk.BlazorWebAssembly") return "validator";
  if (!isFramework || packages.some((name) => name.startsWith("Microsoft.AspNetCore."))) return "api";
  if (packages.some((name) => name.startsWith("Microsoft.AspNet.WebApi"))) return "webapi2";
  return packages.includes("Microsoft.AspNet.Mvc") ? "mvc5" : "webapi2";
}

export function settleServer(given: DotnetSettings, projects: readonly ProjectFacts[]): DotnetServer {
  const project = applicationAmong(projects);
  const version = frameworkVersion.exec(given.targetFramework ?? project.targetFramework ?? "");
  const name = given.profile ?? detectProfile(project, version !== null);
  const profile: Profile = profiles[name];
  const isFramework = profile.isFramework || version !== null;
  const hasNewtonsoft = name === "api" && project.packages.includes("Microsoft.AspNetCore.Mvc.NewtonsoftJson");
  const newtonsoft = profile.binder !== "form" && (given.newtonsoft ?? (profile.isFramework || hasNewtonsoft));
  const options = {
    culture: given.culture ?? "en-US",
    naming: profile.binder === "form" ? "none" : (given.naming ?? (profile.isFramework ? "none" : "camelCase")),
    stringEnums: given.stringEnums ?? false,
    implicitRequired: profile.implicitRequired && (given.implicitRequired ?? true),
    columnRules: given.columnRules ?? false,
    splitLabels: given.splitLabels ?? false,
  } as const;
  return {
    ...profile,
    ...options,
    binder: newtonsoft ? "newtonsoft" : profile.binder,
    isFramework,
    hasLegacyFormats: version !== null && version.slice(1).join("").padEnd(3, "0") < "472",
    description: { profile: name, options: { ...options, newtonsoft } },
  };
}
