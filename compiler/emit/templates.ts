import { readFileSync } from "node:fs";
import { join } from "node:path";
import Handlebars from "handlebars";
import { packageRoot } from "../package-root.js";
import type { Code } from "./code.js";

/** There is no room for a string here: Handlebars escapes for HTML only, so templates get finished code alone. */
export interface TemplateData {
  readonly [name: string]: TemplateValue;
}

type TemplateValue = Code | boolean | undefined | TemplateData | readonly TemplateValue[];

/** The `.hbs` files of `templates/`, by names such as `js/model`. Each can be a partial of any other. */
export class Templates {
  readonly #handlebars = Handlebars.create();
  readonly #compiled = new Map<string, Handlebars.TemplateDelegate>();

  constructor() {
    // `{{indent 2 value}}` keeps the later lines of a fragment in step with its first.
    this.#handlebars.registerHelper("indent", (spaces: number, fragment: Code) =>
      String(fragment).replace(/\n(?!\n)/g, `\n${" ".repeat(spaces)}`),
    );
  }

  render(name: string, data: TemplateData): string {
    return this.#load(name)(data);
  }

  #load(name: string): Handlebars.TemplateDelegate {
    const known = this.#compiled.get(name);
    if (known) return known;
    const source = readFileSync(join(packageRoot, "templates", `${name}.hbs`), "utf8");
    const template = this.#handlebars.compile(source, { noEscape: true, strict: true });
    this.#compiled.set(name, template);
    for (const [, partial = ""] of source.matchAll(/\{\{~?>\s*([\w/-]+)/g)) {
      this.#handlebars.registerPartial(partial, this.#load(partial));
    }
    return template;
  }
}
