/** Whether a project is an application can depend on the projects around it. */
import { preprocess } from "../text/preprocess.js";
import type { Project } from "./project.js";
import type { Reading } from "./xml.js";

const webHost = /\b(?:WebApplication\s*\.\s*Create\w*|WebHost\s*\.\s*\w+|ConfigureWebHost\w*|WebHostBuilder)\s*\(/;

/** `visibleFrom` gives a project and all that it refers to. */
export function settleApplications(
  projects: readonly Project[],
  visibleFrom: (project: Project) => Project[],
  reading: Reading,
): void {
  for (const project of projects.filter(({ mayBeHost }) => mayBeHost)) {
    // A library's reference to ASP.NET Core passes on to tools and workers too, which start no web host.
    const seesAspNetCore = visibleFrom(project).some(({ usesAspNetCore }) => usesAspNetCore);
    if (seesAspNetCore && startsWebHost(project, reading)) project.facts = { ...project.facts, application: "web" };
  }
  const applications = projects.filter(({ facts, isTest }) => facts.application && !isTest);
  for (const project of applications.flatMap((application) => visibleFrom(application).slice(1))) {
    if (project.mayBeLibrary) project.facts = { ...project.facts, application: undefined };
  }
}

function startsWebHost({ files, symbols }: Project, { sources }: Reading): boolean {
  return files.some((file) => {
    const text = sources.read(file) ?? "";
    return webHost.test(text) && webHost.test(preprocess(text, symbols).skeleton);
  });
}
