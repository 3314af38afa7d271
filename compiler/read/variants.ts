/**
 * Endpoints may bind and check one type in different ways. A reader lowers its types once for each way, and
 * `mergeWays` makes one program of the results: what came out equal is kept once, and the rest are variants.
 */
import { isSame } from "../memory/same.js";
import type { Enum, Helper, Model, Program } from "../model/index.js";
import { type Rename, renameIds } from "../model/rename.js";

export interface LoweredWay {
  /** With the plain id of each type, as if there were no other way. It is closed, and has the way's endpoints. */
  readonly program: Program;
  /** The types that this way gives their plain exports. A type that no way claims takes the first way that has it. */
  readonly claims: ReadonlySet<string>;
  /** The words that tell a variant from the plain model, such as `OrdersUpdate` for its first action. */
  readonly labelOf: (id: string) => string;
}

type Definition = Model | Enum | Helper;

/** One definition, as one way has it. */
interface Copy {
  readonly definition: Definition;
  readonly way: LoweredWay;
  /** The earliest copy from which nothing has told it apart. */
  original: Copy | undefined;
  id: string;
}

export function mergeWays(ways: readonly LoweredWay[]): Program {
  const [only] = ways;
  if (only && ways.length === 1) return only.program;

  const copies = new Map(ways.map((way) => [way, copiesIn(way)]));
  const renamerOf = (way: LoweredWay): Rename => {
    const own = copies.get(way);
    return (id) => own?.get(id)?.id ?? id;
  };
  const families = familiesOf([...copies.values()]).filter((family) => family.length > 1);
  // Copies count as equal until they differ, so that types that hold each other can be shared too.
  for (let isSettled = false; !isSettled; ) {
    isSettled = families.filter((family) => split(family, renamerOf)).length === 0;
  }

  const kept = <T extends Definition>(definitionsOf: (program: Program) => readonly T[]): T[] =>
    ways.flatMap((way) => {
      const own = copies.get(way);
      const hasVariants = [...(own?.values() ?? [])].some(isVariant);
      return definitionsOf(way.program).flatMap((definition) => {
        const copy = own?.get(definition.id);
        if (!copy || copy.original) return [];
        return identified(hasVariants ? renameIds(definition, renamerOf(way)) : definition, copy);
      });
    });
  return {
    models: kept(({ models }) => models),
    enums: kept(({ enums }) => enums),
    helpers: kept(({ helpers }) => helpers),
    strays: ways.flatMap(({ program }) => program.strays ?? []),
    endpoints: ways.flatMap((way) =>
      (way.program.endpoints ?? []).map((endpoint) => ({ ...endpoint, model: renamerOf(way)(endpoint.model) })),
    ),
  };
}

function copiesIn(way: LoweredWay): Map<string, Copy> {
  const { models, enums, helpers } = way.program;
  const copyOf = (definition: Definition): Copy => ({ definition, way, original: undefined, id: definition.id });
  return new Map([...models, ...enums, ...helpers].map((definition) => [definition.id, copyOf(definition)]));
}

/** The copies of each definition, the plain one first. */
function familiesOf(ways: readonly ReadonlyMap<string, Copy>[]): Copy[][] {
  const families = new Map<string, Copy[]>();
  for (const [id, copy] of ways.flatMap((copies) => [...copies])) {
    const family = families.get(id) ?? [];
    families.set(id, family);
    if (copy.way.claims.has(id)) family.unshift(copy);
    else family.push(copy);
  }
  for (const [plain, ...others] of families.values()) {
    for (const copy of others) copy.original = plain;
  }
  return [...families.values()];
}

/** Parts the copies that differ from their originals. Tells whether any did. */
function split(family: readonly Copy[], renamerOf: (way: LoweredWay) => Rename): boolean {
  const meanings = new Map(family.map((copy) => [copy, meaningOf(copy.definition, renamerOf(copy.way))]));
  const areEqual = (a: Copy, b: Copy): boolean => isSame(meanings.get(a), meanings.get(b));
  const parted: Copy[] = [];
  for (const [index, copy] of family.entries()) {
    if (!copy.original || areEqual(copy, copy.original)) continue;
    copy.original = parted.find((other) => areEqual(copy, other));
    copy.id = copy.original?.id ?? `${copy.definition.id} #${index}`;
    if (!copy.original) parted.push(copy);
  }
  return parted.length > 0;
}

/** `server` only describes the settings: two that give the same checks need no second set of exports. */
function meaningOf(definition: Definition, rename: Rename): unknown {
  return renameIds({ ...definition, server: undefined }, rename);
}

function isVariant({ id, definition }: Copy): boolean {
  return id !== definition.id;
}

function identified<T extends Definition>(definition: T, copy: Copy): T {
  if (!isVariant(copy)) return definition;
  if ("kind" in definition) return { ...definition, id: copy.id };
  const name = `${definition.name}For${copy.way.labelOf(definition.id)}`;
  return { ...definition, id: copy.id, name, variantOf: definition.id };
}
