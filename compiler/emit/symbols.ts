import { type Lookup, Memory } from "../memory/index.js";
import type { Enum, Model, Named, Program } from "../model/index.js";
import { camelCase, fileScope, pascalCase, Scope } from "./names.js";
import { ringLeaders } from "./rings.js";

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
  readonly #models: ById<Model>;
  readonly #enums: ById<Enum>;
  readonly #stems: ById<Stems>;
  readonly #rings: ById<string>;

  /** `memory` notes each look-up, so that a file is printed again when an answer changes. */
  constructor({ models, enums }: Program, memory: Memory = new Memory()) {
    this.#models = memory.noted("models", new Map(models.map((model) => [model.id, model])));
    this.#enums = memory.noted("enums", new Map(enums.map((type) => [type.id, type])));
    this.#stems = memory.noted("stems", stemsOf([...models, ...enums]));
    this.#rings = memory.noted("rings", ringLeaders(new Map(models.map((model) => [model.id, heldDirectly(model)]))));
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

  /** Whether each of two models holds the other, however deep, with no collection between them. */
  holdEachOther(a: string, b: string): boolean {
    return known(this.#rings, a) === known(this.#rings, b);
  }
}

function heldDirectly({ fields }: Model): string[] {
  const ids: string[] = [];
  for (const { type } of fields) if (type.kind === "model") ids.push(type.id);
  return ids;
}

function stemsOf(types: readonly Named[]): Map<string, Stems> {
  const [pascals, camels, files] = [new Scope(), new Scope(), fileScope()];
  return new Map(
    types.map(({ id, name }) => {
      const pascal = pascals.claim(pascalCase(name));
      // The stem always gets a suffix, so that a reserved word such as `package` is no obstacle.
      const camel = camels.claim(`${camelCase(pascal)}$`).replace(/\$(\d*)$/, "$1");
      return [id, { pascal, camel, file: files.claim(pascal) }];
    }),
  );
}

type ById<T> = Lookup<string, T>;

/** A program is closed, so an id that leads nowhere is a reader's bug. */
export function known<T>(byId: ById<T>, id: string): T {
  const found = byId.get(id);
  if (found === undefined) throw new Error(`The program refers to ${id}, which it does not hold.`);
  return found;
}
