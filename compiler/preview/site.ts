import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostic, isError } from "../diagnostics/index.js";
import { Templates } from "../emit/templates.js";
import type { Model } from "../model/index.js";
import { packageRoot } from "../package-root.js";
import { type Exhibit, exhibitOf, type Reading } from "./exhibit.js";
import { modelPath, pageData } from "./page.js";
import type { Resource } from "./server.js";

interface SiteInput {
  /** Absent if the config has a fault. */
  readonly result: Reading | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly cwd: string;
  /** Hears of what keeps one model's form from working. */
  readonly onProblems: (diagnostics: readonly Diagnostic[]) => void;
}

/** The pages for one reading of the models. A model is emitted when its page is first asked for. */
export class Site {
  /** A page reloads once this differs from its own. */
  readonly #version = randomUUID();
  readonly #templates = new Templates();
  readonly #exhibits = new Map<Model, Promise<Exhibit>>();
  readonly #input: SiteInput;
  readonly #errors: readonly Diagnostic[];
  readonly #models: readonly Model[];

  constructor(input: SiteInput) {
    this.#input = input;
    this.#errors = input.diagnostics.filter(isError);
    this.#models = this.#errors.length > 0 ? [] : (input.result?.program.models ?? []);
  }

  async get(path: string): Promise<Resource | undefined> {
    switch (path) {
      case "/":
        return this.#page(await this.#exhibit(firstToShow(this.#models)));
      case "/version":
        return { type: "text/plain", text: this.#version };
      case "/page.css":
        return { type: "text/css", text: this.#templates.render("preview/page-css", {}) };
      case "/page.js":
        return {
          type: "text/javascript",
          text: readFileSync(join(packageRoot, "dist/compiler/preview/browser/page.js"), "utf8"),
        };
    }
    const [, page, script] = /^(\/models\/[^/]+)(\/rules\.js)?$/.exec(path) ?? [];
    const exhibit = await this.#exhibit(this.#models.find((model) => modelPath(model) === page));
    if (script) return exhibit?.script === undefined ? undefined : { type: "text/javascript", text: exhibit.script };
    // A model that an edit has broken or removed may come back, so its page stays, and keeps watch.
    return page === undefined ? undefined : this.#page(exhibit);
  }

  #page(exhibit: Exhibit | undefined): Resource {
    const errors = exhibit?.errors ?? this.#errors;
    const data = pageData({ models: this.#models, exhibit, errors, version: this.#version, cwd: this.#input.cwd });
    return { type: "text/html", text: this.#templates.render("preview/page", data) };
  }

  async #exhibit(model: Model | undefined): Promise<Exhibit | undefined> {
    const { result, onProblems } = this.#input;
    if (!model || !result) return undefined;
    const known = this.#exhibits.get(model);
    if (known) return known;
    const made = exhibitOf(model, result);
    this.#exhibits.set(model, made);
    const { errors } = await made;
    if (errors.length > 0) onProblems(errors);
    return made;
  }
}

/** The one with most fields is more likely a whole form than a part of one. */
function firstToShow(models: readonly Model[]): Model | undefined {
  return models.toSorted((a, b) => b.fields.length - a.fields.length)[0];
}
