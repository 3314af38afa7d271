import { existsSync } from "node:fs";
import type { Diagnostics } from "../../../../diagnostics/index.js";
import { resolveWritten } from "../paths.js";
import type { Unevaluated } from "./elements.js";
import type { Item, Items } from "./items.js";
import type { Properties } from "./properties.js";
import { unescaped } from "./text.js";

/** An evaluated project. Asking for a value reports what it depends on that could not be evaluated. */
export class Evaluation {
  constructor(
    readonly folder: string,
    /** The one that says most of its purpose first. The project format of .NET Framework has none. */
    readonly sdks: readonly string[],
    private readonly properties: Properties,
    private readonly lists: Items,
    private readonly diagnostics: Diagnostics,
  ) {}

  property(name: string): string {
    const { text, unevaluated } = this.properties.get(name);
    if (unevaluated) this.#report(unevaluated, `the property ${name}`);
    return unescaped(text);
  }

  isOneOf(name: string, ...values: string[]): boolean {
    return values.includes(this.property(name).toLowerCase());
  }

  items(type: string): readonly Item[] {
    const { items, unevaluated } = this.lists.of(type);
    for (const each of unevaluated) this.#report(each, `the ${type} items`);
    return items;
  }

  /** For what only hints at a project's purpose, so that no rule depends on having all of it. */
  knownItems(type: string): readonly Item[] {
    return this.lists.of(type).items;
  }

  knownProperty(name: string): string {
    return unescaped(this.properties.get(name).text);
  }

  /** The files among some items whose names match, in the order in which the build takes them. */
  filesAmong(items: readonly Item[], name: RegExp): string[] {
    const files = items
      .filter(({ identity }) => name.test(identity))
      .flatMap(({ identity, isFound }) =>
        isFound ? identity : [resolveWritten(this.folder, identity)].filter(existsSync),
      );
    return [...new Set(files)];
  }

  #report({ text, element }: Unevaluated, setting: string): void {
    this.diagnostics.report("project-unevaluated", element.position(), { text, setting });
  }
}
