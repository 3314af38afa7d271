/** What a project's files show of its server. */
import type { JsonSetup, ProjectFacts, StartupMark } from "./declarations.js";
import type { ProfileName } from "./profiles.js";

/** Models from a library are bound by the application that uses it, so one project speaks for all. */
export function applicationAmong(projects: readonly ProjectFacts[]): ProjectFacts {
  const servers = projects.filter(isServer);
  return servers.find((server) => isMarked(server, "controllers")) ?? servers[0] ?? projects[0] ?? { packages: [] };
}

export function isServer({ application }: ProjectFacts): boolean {
  return application === "web" || application === "classicWeb";
}

export function isMarked({ startup }: ProjectFacts, mark: StartupMark): boolean {
  return startup?.marks.has(mark) === true;
}

/** An application that has controllers is taken for an API, whatever else it serves. */
export function detectProfile(project: ProjectFacts, isFramework: boolean): ProfileName {
  const { application, packages } = project;
  const refersTo = (prefix: string): boolean => packages.some((name) => name.startsWith(prefix));
  if (application === "blazor" || application === "desktop") return "validator";
  if (isMarked(project, "controllers")) return "api";
  if (isMarked(project, "minimalValidation")) return "minimal";
  if (isMarked(project, "razorComponents")) return "validator";
  if (isMarked(project, "razorPages")) return "form";
  if (!isFramework || refersTo("Microsoft.AspNetCore.")) return "api";
  const hasWebApi = refersTo("Microsoft.AspNet.WebApi") || refersTo("System.Web.Http");
  return (refersTo("Microsoft.AspNet.Mvc") || refersTo("System.Web.Mvc")) && !hasWebApi ? "mvc5" : "webapi2";
}

const untouched: JsonSetup = { converters: [], options: new Map() };

export function jsonSetupOf({ startup }: ProjectFacts, profile: ProfileName): JsonSetup {
  if (profile === "api" || profile === "webapi2") return startup?.mvcJson ?? untouched;
  return (profile === "minimal" ? startup?.minimalJson : undefined) ?? untouched;
}
