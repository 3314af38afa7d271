/** Derives bodies for a model, and asks the server about each. */
import type { Ask } from "../answer.js";
import { findBase, siblingsOf } from "./base.js";
import { combinations } from "./combinations.js";
import type { DescribedModel } from "./description.js";
import { applyEdits, type Edit, type Path, valueAt } from "./edits.js";
import { Random } from "./random.js";
import { Shape, type Slot } from "./shape.js";
import type { Probe, Series, Trial } from "./trial.js";
import { distinct, type Values } from "./values.js";

export interface Exploration {
  readonly ask: Ask;
  readonly values: Values;
  /** Multiplies the bodies that are chosen at random. */
  readonly effort?: number;
  /** Whole bodies to try. The search for a valid one starts from the first. */
  readonly given?: readonly unknown[];
  /** About how often to ask. Each slot gets its share, so that the last fields are tried like the first. */
  readonly limit?: number;
}

const roots = [null, {}, [], [{}], "", "text", 0, 1, true, false];
const unknownMembers: readonly (readonly [string, unknown])[] = [
  ["unknown", 1],
  ["unknown", null],
  ["constructor", "a"],
  ["__proto__", { a: 1 }],
  ["toString", 1],
];

/** A nested type with rules is a model too, and gets every value as such. */
const valuesPerNestedSlot = 14;

/** Of what is left of the limit when each step begins. Combinations get the rest. */
const shares = { base: 0.4, wholes: 0.1, slots: 0.8 };

export async function explore(model: DescribedModel, exploration: Exploration): Promise<Series[]> {
  const { values, effort = 1, given = [], limit = Infinity } = exploration;
  const shapes = Shape.allOf(model);
  const series: Series[] = [];
  for (const shape of shapes) {
    const own = { ...exploration, effort, given: shape.variant === 0 ? given : [], limit: limit / shapes.length };
    series.push(await exploreShape(shape, own, new Random(values.seed, model.name, shape.variant)));
  }
  return series;
}

async function exploreShape(shape: Shape, exploration: Required<Exploration>, random: Random): Promise<Series> {
  const { values, effort, given, limit } = exploration;
  let left = limit;
  const ask: Ask = (body) => {
    left--;
    return exploration.ask(body);
  };
  const slots = shape.slots();
  const sample = shape.sample();
  const isSpent = (): boolean => left < limit * (1 - shares.base);
  const base = await findBase(given[0] ?? sample, { slots, values, ask, isSpent });

  const seen = new Set<string>();
  async function attempt(editLists: readonly (readonly Edit[])[]): Promise<Trial[]> {
    const fresh = editLists
      .map((edits) => ({ edits, body: applyEdits(base, edits) }))
      .filter(({ body }) => seen.size < seen.add(JSON.stringify(body)).size);
    const answers = await Promise.all(fresh.map(({ body }) => ask(body)));
    return fresh.flatMap(({ edits }, index) => (answers[index] ? [{ edits, answer: answers[index] }] : []));
  }

  const replacements = [...given, ...roots].map((body): Edit[] => [[[], body]]);
  const wholes = await attempt([
    [],
    ...atMost([...replacements, ...memberEdits(base, slots)], left * shares.wholes, random),
  ]);
  const kept = Number.isFinite(left) ? left * (1 - shares.slots) : 0;
  const probes: Probe[] = [];
  for (const [index, slot] of slots.entries()) {
    const context = restoring(base, sample, slot.path);
    const body = applyEdits(base, context);
    const all = distinct([...values.at(slot, valueAt(body, slot.path)), ...siblingsOf(slot, body)]);
    const wanted = slot.depth === 0 ? all : [undefined, null, ...random.some(all, valuesPerNestedSlot * effort)];
    const chosen = likeliest(wanted, (left - kept) / (slots.length - index), random);
    probes.push({ slot, trials: await attempt(chosen.map((value) => [...context, [slot.path, value]])) });
  }
  const combined = await attempt(
    atMost(combinations(base, probes, { literals: values.literals, random, effort }), left, random),
  );
  const trials = [...wholes, ...probes.flatMap((probe) => probe.trials), ...combined];
  return { model: shape.model.name, base, trials };
}

function atMost<T>(items: readonly T[], count: number, random: Random): readonly T[] {
  return items.length <= count ? items : random.some(items, Math.floor(count));
}

/** Where not all values fit, the empty ones and the first, which come from the field's own rules, are kept. */
function likeliest(values: readonly unknown[], count: number, random: Random): readonly unknown[] {
  if (values.length <= count) return values;
  const ordered = distinct([undefined, null, "", ...values]);
  const first = ordered.slice(0, Math.max(0, Math.floor(count * 0.75)));
  return [...first, ...atMost(ordered.slice(first.length), count - first.length, random)];
}

/** Where a base is valid only without an object, the edit that puts the object back, so that its fields are tried. */
function restoring(base: unknown, sample: unknown, path: Path): Edit[] {
  const lost = path.map((_, length) => path.slice(0, length)).find((ancestor) => valueAt(base, ancestor) == null);
  return lost ? [[lost, valueAt(sample, lost)]] : [];
}

/** Unknown members, and known ones under other spellings. Two spellings at once are an intended difference. */
function memberEdits(base: unknown, slots: readonly Slot[]): Edit[][] {
  const objects = [[], ...slots.filter(({ type }) => type.kind === "object").map(({ path }) => path)];
  const unknown = objects.flatMap((path) => unknownMembers.map(([name, value]): Edit[] => [[[...path, name], value]]));
  const fields = slots.filter(({ path, field, depth }) => path.at(-1) === field.name && depth <= 1);
  const respelled = fields.flatMap(({ path, field }) =>
    [field.name.toUpperCase(), field.name.toLowerCase(), field.declaredName].flatMap((name) =>
      [valueAt(base, path), null].map((value): Edit[] => [
        [path, undefined],
        [[...path.slice(0, -1), name], value],
      ]),
    ),
  );
  return [...unknown, ...respelled];
}
