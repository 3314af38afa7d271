import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Handlebars from "handlebars";
import { packageRoot } from "../package-root.js";
import { type Code, indentRest } from "./code.js";
import type { UserTemplates } from "./user-templates.js";

/** There is no room for a string here: Handlebars escapes for HTML only, so templates get finished code alone. */
export interface TemplateData {
  readonly [name: string]: TemplateValue;
}

type TemplateValue = Code | boolean | undefined | TemplateData | readonly TemplateValue[];

/** Under this prefix, a user's template reaches the one that it replaces. */
const original = "builtin/";

/** Whether a template, or a folder of them, comes with rulecast. */
export function isBuiltIn(path: string): boolean {
  return existsSync(join(packageRoot, "templates", path));
}

/** Those of the first release. A target that came later must not take a folder from a user who had its name. */
const reservedFolders: ReadonlySet<string> = new Set([
  "js",
  "angular",
  "angular-signals",
  "angularjs",
  "knockout",
  "preview",
]);

export function isReserved(folder: string): boolean {
  return reservedFolders.has(folder);
}

/** Whether a user's template makes a file of a target of their own, as `react/[model].ts` does. */
export function isOutputTemplate(name: string): boolean {
  const [folder] = /^[^/]+(?=\/.*\.[cm]?[jt]sx?$)/.exec(name) ?? [];
  return folder !== undefined && !isReserved(folder);
}

/** The `.hbs` files of `templates/` and the user's over them, by names such as `js/model`. Any can be a partial. */
export class Templates {
  readonly user: UserTemplates | undefined;
  readonly #handlebars = Handlebars.create();
  readonly #compiled = new Map<string, Handlebars.TemplateDelegate>();

  constructor(user?: UserTemplates) {
    this.user = user;
    // `{{indent 2 value}}` keeps the later lines of a fragment in step with its first.
    this.#handlebars.registerHelper("indent", (spaces: number, fragment: Code) =>
      indentRest(String(fragment), " ".repeat(spaces)),
    );
  }

  render(name: string, data: TemplateData): string {
    return this.#load(name)(data);
  }

  #load(name: string): Handlebars.TemplateDelegate {
    const known = this.#compiled.get(name);
    if (known) return known;
    const own = this.user?.source(name);
    const source = own ?? readFileSync(join(packageRoot, "templates", builtInPath(name)), "utf8");
    const compiled = this.#handlebars.compile(source, { noEscape: true, strict: true });
    const template = own !== undefined && this.user ? this.user.guarded(name, compiled) : compiled;
    this.#compiled.set(name, template);
    for (const [, partial = ""] of source.matchAll(/\{\{~?>\s*([\w/-]+)/g)) {
      const exists = this.user?.source(partial) !== undefined || isBuiltIn(builtInPath(partial));
      if (exists) this.#handlebars.registerPartial(partial, this.#load(partial));
    }
    return template;
  }
}

function builtInPath(name: string): string {
  return `${name.startsWith(original) ? name.slice(original.length) : name}.hbs`;
}
