import type { Enum, Model, Program } from "../model/index.js";
import { camelCase, fileScope, pascalCase, Scope } from "./names.js";

/** The stems from which every target builds its exports for a model or an enum. */
export interface Stems {
  /** `Order`, as in `validateOrder`. */
  readonly pascal: string;
  /** `order`, as in `orderSchema`. */
  readonly camel: string;
  /** A file name, without extension. */
  readonly file: string;
}

/** Finds the models and enums of a program by id, with names that are distinct in each of their spellings. */
export class Symbols {
  readonly #models: ReadonlyMap<string, Model>;
  readonly #enums: ReadonlyMap<string, Enum>;
  readonly #stems = new Map<string, Stems>();

  constructor({ models, enums }: Program) {
    this.#models = new Map(models.map((model) => [model.id, model]));
    this.#enums = new Map(enums.map((type) => [type.id, type]));
    const [pascals, camels, files] = [new Scope(), new Scope(), fileScope()];
    for (const { id, name } of [...models, ...enums]) {
      const pascal = pascals.claim(pascalCase(name));
      // The stem always gets a suffix, so that a reserved word such as `package` is no obstacle.
      const camel = camels.claim(`${camelCase(pascal)}$`).replace(/\$(\d*)$/, "$1");
      this.#stems.set(id, { pascal, camel, file: files.claim(pascal) });
    }
  }

  model(id: string): Model {
    return known(this.#models, id);
  }

  enum(id: string): Enum {
    return known(this.#enums, id);
  }

  stems(id: string): Stems {
    return known(this.#stems, id);
  }
}

/** A program is closed, so an id that leads nowhere is a reader's bug. */
export function known<T>(byId: ReadonlyMap<string, T>, id: string): T {
  const found = byId.get(id);
  if (found === undefined) throw new Error(`The program refers to ${id}, which it does not hold.`);
  return found;
}
