/** Razor and MVC sites, whose pages load scripts from a folder that the site serves. */
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { filesBelow } from "../pipeline/inputs.js";
import { resolveWritten } from "../read/csharp/project/paths.js";
import { folderOf, type ProjectNode } from "./projects.js";

export interface Site {
  readonly folder: string;
  /** Where its scripts lie. */
  readonly served: string;
}

export function sitesAmong(applications: readonly ProjectNode[]): Site[] {
  return applications.filter(hasViews).map((application) => {
    const folder = folderOf(application);
    const isClassic = application.project.facts.application === "classicWeb";
    return { folder, served: resolveWritten(folder, isClassic ? "Scripts" : "wwwroot") };
  });
}

/** An API may have an error page, and may keep its e-mails in Razor files. */
function hasViews(application: ProjectNode): boolean {
  const servesFiles = existsSync(join(folderOf(application), "wwwroot"));
  const views = servesFiles ? "**/*.{cshtml,vbhtml}" : "{Areas,Features,Pages,Views}/**/*.{cshtml,vbhtml}";
  const isPage = (file: string): boolean => !/^(?:_|Error\.)/.test(basename(file));
  return application.visible.some(({ path }) => path !== undefined && filesBelow(dirname(path), views).some(isPage));
}
