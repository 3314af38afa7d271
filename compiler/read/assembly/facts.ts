/** What an assembly shows of its server, by the assemblies and the methods that it refers to. */
import { type Diagnostics, wholeFile } from "../../diagnostics/index.js";
import {
  type Application,
  emptyStartup,
  noApplication,
  type Startup,
  type StartupMark,
} from "../dotnet/application.js";
import type { ProjectFacts, TypeDeclaration } from "../dotnet/declarations.js";
import type { Assembly } from "./assembly.js";
import { localizationOf } from "./localization.js";

/** The first that fits applies. */
const applications: readonly (readonly [RegExp, Pick<ProjectFacts, "application" | "sdk">])[] = [
  [
    /^Microsoft\.AspNetCore\.Components\.WebAssembly$/,
    { application: "blazor", sdk: "Microsoft.NET.Sdk.BlazorWebAssembly" },
  ],
  [/^Microsoft\.AspNetCore\b/, { application: "web", sdk: "Microsoft.NET.Sdk.Web" }],
  [/^System\.Web\.(?:Mvc|Http)$/, { application: "classicWeb" }],
  [/^(?:PresentationFramework|System\.Windows\.Forms)$/, { application: "desktop" }],
];

/** Most assemblies are named like their packages. */
const packageNames: ReadonlyMap<string, string> = new Map([
  ["System.Web.Mvc", "Microsoft.AspNet.Mvc"],
  ["System.Web.Http", "Microsoft.AspNet.WebApi.Core"],
]);

/** By the names of methods and types. */
const marks: Partial<Record<StartupMark, RegExp>> = {
  controllers: /^Add(?:Controllers|ControllersWithViews|Mvc|MvcCore)$/,
  views: /^Add(?:ControllersWithViews|Mvc)$/,
  razorPages: /^Add(?:RazorPages|Mvc)$/,
  razorComponents: /^Add(?:RazorComponents|ServerSideBlazor)$/,
  minimalValidation: /^AddValidation$/,
  newtonsoftJson: /^AddNewtonsoftJson$/,
  dataAnnotationsLocalization: /^Add(?:DataAnnotations|Mvc)Localization$/,
  otherLocalizers: /^Add(?:Json|PortableObject|Sql)Localization$/,
  localizerProvider: /^DataAnnotationLocalizerProvider$/,
  noImplicitRequired: /^set_SuppressImplicitRequiredAttributeForNonNullableReferenceTypes$/,
  jsonNamesInErrors: /^(?:SystemTextJson|NewtonsoftJson)ValidationMetadataProvider$/,
};

const jsonSetup = /^(?:AddJsonOptions|ConfigureHttpJsonOptions|get_SerializerSettings)$/;

/** Its code is not run, so its controllers are taken to validate as nearly all do. */
export function applicationIn(
  assembly: Assembly,
  controllers: readonly TypeDeclaration[],
  diagnostics: Diagnostics,
): Application {
  const { references } = assembly;
  const targetFramework = targetFrameworkOf(assembly);
  const [, application] = applications.find(([sign]) => references.some((name) => sign.test(name))) ?? [];
  return {
    ...noApplication,
    project: {
      ...(targetFramework && { targetFramework }),
      ...application,
      packages: references.map((name) => packageNames.get(name) ?? name),
    },
    source: wholeFile(assembly.file),
    startups: [application ? startupOf(assembly, diagnostics) : emptyStartup],
    controllers,
  };
}

function startupOf(assembly: Assembly, diagnostics: Diagnostics): Startup {
  const { metadata, file } = assembly;
  const names = [...metadata.rows("MemberRef"), ...metadata.rows("TypeRef")].map(({ name }) => name);
  const method = names.find((name) => jsonSetup.test(name));
  if (method) diagnostics.report("assembly-json-options", wholeFile(file), { method: method.replace("get_", "") });
  const found = (Object.keys(marks) as StartupMark[]).filter((mark) => names.some((name) => marks[mark]?.test(name)));
  const localization = found.includes("dataAnnotationsLocalization")
    ? localizationOf(assembly, found.includes("localizerProvider"))
    : undefined;
  return { ...emptyStartup, marks: new Set(found), localization };
}

/** Turns `.NETCoreApp,Version=v10.0` into `net10.0`. Old builds for .NET Framework have no such attribute. */
function targetFrameworkOf(assembly: Assembly): string | undefined {
  const text = assembly.textOf("System.Runtime.Versioning.TargetFrameworkAttribute");
  const [, family, version] = /^\.NET(\w+),Version=v([\d.]+)/.exec(text ?? "") ?? [];
  if (!family || !version) return assembly.references.includes("mscorlib") ? "net40" : undefined;
  if (family === "Framework") return `net${version.replaceAll(".", "")}`;
  const isUnified = family === "CoreApp" && Number.parseFloat(version) >= 5;
  return `net${isUnified ? "" : family.toLowerCase()}${version}`;
}
