import { suggestionFor } from "../config/suggestion.js";
import type { Diagnostics } from "../diagnostics/index.js";
import type { Memory } from "../memory/index.js";
import type { Field, Model, Named, Program, ValueType } from "../model/index.js";
import { type Node, nodesOfHelper, nodesOfModel, typesInside } from "../model/walk.js";
import { nameGlob } from "../read/name-glob.js";
import type { ReadRequest } from "../read/reader.js";

type Matcher = (name: string, qualifiedName: string) => boolean;

/** The `--model` patterns. One that begins with `!` leaves types out. */
export class Selection {
  readonly #including: ReadonlyMap<string, Matcher>;
  readonly #excluding: readonly Matcher[];
  readonly #seen = new Set<string>();
  readonly #matched = new Set<string>();

  constructor(patterns: readonly string[]) {
    const isExclusion = (pattern: string): boolean => pattern.startsWith("!");
    this.#including = new Map(patterns.filter((p) => !isExclusion(p)).map((pattern) => [pattern, nameGlob(pattern)]));
    this.#excluding = patterns.filter(isExclusion).map((pattern) => nameGlob(pattern.slice(1)));
  }

  get forReaders(): Pick<ReadRequest, "selects" | "selectsByName" | "excludes"> {
    const excludes: Matcher = (...names) => this.#excluding.some((matches) => matches(...names));
    const selects: Matcher = (...names) => {
      for (const name of names) this.#seen.add(name);
      const matching = [...this.#including].filter(([, matches]) => matches(...names));
      for (const [pattern] of matching) this.#matched.add(pattern);
      return matching.length > 0 && !excludes(...names);
    };
    const selectsByName: Matcher = (...names) => names.some((name) => this.#including.has(name));
    return {
      ...(this.#including.size > 0 && { selects, selectsByName }),
      ...(this.#excluding.length > 0 && { excludes }),
    };
  }

  /** For types that are models already: with no pattern that selects, all but the excluded are in. */
  includes(name: string, qualifiedName: string): boolean {
    const { selects, excludes } = this.forReaders;
    return selects?.(name, qualifiedName) ?? !excludes?.(name, qualifiedName);
  }

  /** A pattern that matched nothing is most likely a slip, and would silently cost a model. */
  reportUnmatched(diagnostics: Diagnostics): void {
    for (const pattern of this.#including.keys()) {
      if (this.#matched.has(pattern)) continue;
      diagnostics.report("model-not-found", undefined, {
        pattern,
        suggestion: suggestionFor(pattern, [...this.#seen]),
      });
    }
  }
}

export function qualifiedNameOf({ qualifiers, name }: Named): string {
  return [...qualifiers, name].join(".");
}

/** The part of a program that one output asks for. */
export function narrowedTo(
  patterns: readonly string[],
  program: Program,
  diagnostics: Diagnostics,
  memory: Memory,
): Program {
  const selection = new Selection(patterns);
  const narrowed = reachableFrom(program, ({ name }) => selection.includes(name, name), memory);
  selection.reportUnmatched(diagnostics);
  return narrowed;
}

/** Keeps the wanted models, and whatever they hold or call. Code that no rule needs must not reach the browser. */
export function reachableFrom(program: Program, isWanted: (model: Model) => boolean, memory: Memory): Program {
  const models = new Map(program.models.map((model) => [model.id, model]));
  const helpers = new Map(program.helpers.map((helper) => [helper.id, helper]));
  const wanted = program.models.filter((model) => isWanted(models.get(model.variantOf ?? model.id) ?? model));
  const types = new Set(wanted.map(({ id }) => id));
  const called = new Set<string>();

  const known = memory.table<string, Mentions>("mentions");
  const follow = (mentions: Mentions): void => {
    for (const id of mentions.types) types.add(id);
    for (const id of mentions.helpers) {
      const helper = !called.has(id) && helpers.get(id);
      called.add(id);
      if (helper) follow(mentionsIn(nodesOfHelper(helper)));
    }
  };
  for (const id of types) {
    const model = models.get(id);
    if (model) follow(known.recall(id, model, () => mentionsIn(nodesOfModel(model), model.fields)));
  }
  return {
    ...program,
    models: [...models.values()].filter(({ id }) => types.has(id)),
    enums: program.enums.filter(({ id }) => types.has(id)),
    endpoints: program.endpoints?.filter(({ model }) => types.has(model)),
    helpers: [...helpers.values()].filter(({ id }) => called.has(id)),
  };
}

/** By their ids. */
interface Mentions {
  readonly types: ReadonlySet<string>;
  readonly helpers: ReadonlySet<string>;
}

function mentionsIn(nodes: readonly Node[], fields: readonly Field[] = []): Mentions {
  const [types, helpers] = [new Set(fields.flatMap(({ type }) => idsIn(type))), new Set<string>()];
  for (const node of nodes) {
    if (node.kind === "binder" || node.kind === "checker") types.add(node.model);
    if (node.kind === "helper") helpers.add(node.id);
  }
  return { types, helpers };
}

function idsIn(type: ValueType): string[] {
  const inner = typesInside(type).flatMap(idsIn);
  return type.kind === "model" || type.kind === "enum" ? [type.id, ...inner] : inner;
}
