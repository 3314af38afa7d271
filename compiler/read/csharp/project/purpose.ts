/** What a project's SDK and references show of its purpose. */

import { namesIn } from "../../../disk/folders.js";
import type { ProjectFacts } from "../../dotnet/declarations.js";
import type { Evaluation } from "./msbuild/evaluation.js";

export interface Purpose {
  readonly application: ProjectFacts["application"];
  /** Set where it has only the references of an application. It is a library if an application refers to it. */
  readonly mayBeLibrary: boolean;
  /** Set for an executable that shows no purpose. It may still host what it refers to. */
  readonly mayBeHost: boolean;
  readonly usesAspNetCore: boolean;
  readonly isTest: boolean;
}

const classicWeb = /^(?:System\.Web\.(?:Mvc|Http)|Microsoft\.AspNet\.(?:Mvc|WebApi(?:\.\w+(?<!\.Client))?))$/i;
/** Before .NET Core 3, the web server was a package. */
const aspNetCore = /^Microsoft\.AspNetCore(?:\.(?:App|All|Hosting|Mvc|Mvc\.Core|Server\.\w+))?$/i;
const functions =
  /^(?:Microsoft\.Azure\.Functions\.Worker(?:\.Sdk)?|Microsoft\.NET\.Sdk\.Functions|Azure\.Functions\.Sdk)$/i;
const desktop = /^(?:PresentationFramework|System\.Windows\.Forms|Avalonia)$/i;
const desktopProperties = ["UseWPF", "UseWindowsForms", "UseMaui", "UseWinUI"];
const testing = new RegExp(
  String.raw`^(?:Microsoft\.NET\.Test\.Sdk|xunit(?:\.core|\.v3(?:\.core|\.mtp-v\d)?)?|NUnit|nunit\.framework|TUnit|` +
    String.raw`MSTest(?:\.TestFramework|\.Sdk)?|Microsoft\.VisualStudio\.QualityTools\.UnitTestFramework)$`,
  "i",
);
/** Visual Studio's kind of project for ASP.NET on .NET Framework. */
const webProjectType = "349c5851-65df-11da-9384-00065b846f21";

export function purposeOf(evaluation: Evaluation, packages: readonly string[]): Purpose {
  const frameworks = evaluation.knownItems("FrameworkReference").map(({ identity }) => identity);
  const names = [...evaluation.sdks, ...frameworks, ...packages];
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  const setting = (name: string): string => evaluation.knownProperty(name).toLowerCase();

  const isExecutable = setting("OutputType").endsWith("exe");
  const isFunctions = has(functions) || setting("AzureFunctionsVersion") !== "";
  const isTest = setting("IsTestProject") === "true" || (setting("IsTestProject") !== "false" && has(testing));
  const hasWebSdk = has(/^Microsoft\.NET\.Sdk\.Web$/i);
  const purpose = (application?: Purpose["application"], mayBeLibrary = false): Purpose => ({
    application,
    mayBeLibrary,
    mayBeHost: application === undefined && isExecutable && !isFunctions && !isTest,
    usesAspNetCore: hasWebSdk || has(aspNetCore),
    isTest,
  });

  if (isFunctions) return purpose();
  if (has(/^MSBuild\.SDK\.SystemWeb$/i) || setting("ProjectTypeGuids").includes(webProjectType)) {
    return purpose("classicWeb");
  }
  if (has(classicWeb) && setting("TargetFrameworkIdentifier") === ".netframework" && !has(aspNetCore)) {
    const isSite = namesIn(evaluation.folder).some((name) => /^global\.asax$/i.test(name));
    return purpose("classicWeb", !isSite && !isExecutable);
  }
  if (has(/^Microsoft\.NET\.Sdk\.BlazorWebAssembly$|^Microsoft\.AspNetCore\.Components\.WebAssembly\.Build$/i)) {
    return purpose("blazor");
  }
  if (hasWebSdk) return purpose("web", !isExecutable);
  if (desktopProperties.some((name) => setting(name) === "true")) return purpose("desktop", !isExecutable);
  if (isExecutable && !isTest && has(aspNetCore)) return purpose("web");
  return has(desktop) ? purpose("desktop", !isExecutable) : purpose();
}
