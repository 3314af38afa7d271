import type { CollectionType, DescribedType } from "./description.js";
import { isObject } from "./edits.js";
import { allFormats, formatsFor } from "./formats.js";
import { Literals } from "./literals.js";
import { Random } from "./random.js";
import { enumValues, everywhere, integerLimits, scalars } from "./scalars.js";
import { keyOf, type Slot } from "./shape.js";
import { looksLikePattern, nearMisses, resized, stringsMatching, textsOfLength } from "./text.js";

export interface ValueOptions {
  readonly seed: number;
  /** What the server's clock shows. Dates near it are tried if the source reads the clock. */
  readonly time?: number | undefined;
  /** Values to try first, by a field's name or `*`. */
  readonly given?: Readonly<Record<string, readonly unknown[]>> | undefined;
}

/** What the values for one slot are made from. */
interface Hints {
  /** Of the field and its rules. */
  readonly names: readonly string[];
  readonly constants: readonly unknown[];
  readonly current: unknown;
  readonly random: Random;
  readonly time?: number | undefined;
}

const longestText = 5000;
const longestList = 120;
const day = 86_400_000;

export function readsClock(source: string): boolean {
  return /\.(UtcNow|Now|Today)\b|TimeProvider|Date\.now|new Date\(\)/.test(source);
}

/** Chooses the values to try in each slot of the models in a source text. */
export class Values {
  readonly literals: Literals;
  readonly seed: number;
  readonly #given: ReadonlyMap<string, readonly unknown[]>;
  readonly #time: number | undefined;

  constructor(source: string, { seed, time, given = {} }: ValueOptions) {
    this.literals = new Literals(source);
    this.seed = seed;
    this.#given = new Map(Object.entries(given));
    this.#time = readsClock(source) ? time : undefined;
  }

  /** Likely values come before odd ones. `current` is what the base body holds there. */
  at({ path, type, field }: Slot, current: unknown): unknown[] {
    const random = new Random(this.seed, path, field.declaredName);
    const names = [field.declaredName, ...field.rules.map(({ name }) => name)];
    const mentioned = this.literals.inParagraphsWith(names.flatMap((name) => [name, `${name}Attribute`]));
    const constants = distinct([
      ...field.rules.flatMap(({ args }) => args),
      ...random.some(this.literals.onLinesWith(field.declaredName), 10),
      ...random.some(mentioned, 6),
      ...random.some(this.literals.all, 2),
    ]);
    const hints = { names, constants, current, random, time: this.#time };
    const given = [field.name, field.declaredName, "*"].flatMap((name) => this.#given.get(name) ?? []);
    return distinct([...given, ...valuesOf(type, hints), ...everywhere]);
  }

  /** For a slot that none of its usual values satisfies. */
  lastResorts({ type }: Slot, current: unknown): unknown[] {
    const hints = { names: [], constants: this.literals.all, current, random: new Random(this.seed) };
    return distinct([...valuesOf(type, hints), ...allFormats]);
  }
}

function valuesOf(type: DescribedType, hints: Hints): readonly unknown[] {
  switch (type.kind) {
    case "string":
      return texts(hints);
    case "uri":
    case "char":
    case "guid":
      return [...scalars[type.kind], ...strings(hints)];
    case "boolean":
      return scalars.boolean;
    case "bytes":
      return [...scalars.bytes, ...sizes(hints, longestList).map((size) => btoa("a".repeat(size)))];
    case "integer":
      return [...around(hints, [1]), ...scalars.integer, ...integerLimits(type)];
    case "number":
      return [...around(hints, [1, 0.5, 0.001]), ...scalars.number];
    case "enum":
      return [...enumValues(type), ...numbers(hints)];
    case "dateTime":
      return [...moments(hints), ...scalars.dateTime];
    case "date":
      return [...moments(hints).map((moment) => moment.slice(0, 10)), ...scalars.date];
    case "time":
      return [...times(hints), ...scalars.time];
    case "list":
    case "dictionary":
      return collections(type, hints);
    case "object":
      return [[hints.current], { unknown: 1 }];
    case "any":
      return [...texts(hints), ...around(hints, [1]), { a: 1 }, { a: null }, [[]], [null]];
    case "file":
      return [];
  }
}

function strings({ constants }: Hints): string[] {
  return constants.filter((constant) => typeof constant === "string");
}

function numbers({ constants }: Hints): number[] {
  return constants
    .filter((constant) => /^-?\d/.test(String(constant)))
    .map(Number)
    .filter(Number.isFinite);
}

function sizes(hints: Hints, most: number): number[] {
  const bounds = numbers(hints).filter((size) => Number.isInteger(size) && size >= 0 && size <= most);
  return bounds.flatMap((size) => [size, size + 1, Math.max(0, size - 1)]);
}

function around(hints: Hints, steps: readonly number[]): unknown[] {
  const near = (bound: number): number[] => [bound, ...steps.flatMap((step) => [bound - step, bound + step])];
  const tidy = (value: number): number => (Math.abs(value) < 1e9 ? Number(value.toFixed(9)) : value);
  return numbers(hints).flatMap((bound) => [bound, ...near(bound).map(tidy), String(bound)]);
}

function texts(hints: Hints): unknown[] {
  const { names, current, random } = hints;
  const matching = strings(hints).flatMap((text) => (looksLikePattern(text) ? stringsMatching(text, random) : []));
  const shaped = [...matching, ...formatsFor(names)].filter(Boolean);
  const wellFormed = [...shaped, ...strings(hints)];
  const lengths = numbers(hints).filter((size) => Number.isInteger(size) && size > 0 && size <= longestText);
  return [
    ...wellFormed,
    ...lengths.flatMap((length) => shaped.slice(0, 1).flatMap((text) => resized(text, length))),
    ...lengths.flatMap(textsOfLength),
    ...numbers(hints).flatMap((bound) => [bound - 1, bound, bound + 1].map(String)),
    ...lengths.filter((count) => count <= 10).flatMap((count) => [count, count + 1].map((n) => "ab ".repeat(n).trim())),
    ...scalars.string,
    ...nearMisses(typeof current === "string" ? [current] : [], 10, random),
    ...nearMisses(wellFormed, Math.min(20, 2 * wellFormed.length), random),
    ...numbers(hints),
  ];
}

/** The two sides read the clock at different times, so no moment lies within an hour of the clock. */
function moments(hints: Hints): string[] {
  const written = strings(hints).filter((text) => /\d{4}/.test(text) && /^[\d/-]{8}/.test(text));
  const years = numbers(hints).filter((year) => year >= 1900 && year <= 2200);
  const fixed = [...written.map((text) => Date.parse(text)), ...years.map((year) => Date.UTC(year, 0))];
  const now = hints.time;
  const moving = now === undefined ? [] : [0, ...numbers(hints)].flatMap((count) => shifted(now, count));
  return [
    ...fixed.flatMap((time) => [0, -1000, 1000, -day, day].map((offset) => time + offset)),
    ...moving.flatMap((time) => [day, -day, day / 24, -day / 24].map((offset) => time + offset)),
  ]
    .filter(Number.isFinite)
    .map((time) => new Date(time).toISOString().replace(/\.\d+Z$/, "Z"));
}

/** So many years back, and so many days either way. */
function shifted(time: number, count: number): number[] {
  if (!Number.isInteger(count) || Math.abs(count) > 400) return [];
  const date = new Date(time);
  return [date.setUTCFullYear(date.getUTCFullYear() - Math.abs(count)), time - count * day, time + count * day];
}

function times(hints: Hints): string[] {
  const written = strings(hints).filter((text) => /^[\d.]+:\d\d/.test(text));
  const hours = numbers(hints).filter((hour) => Number.isInteger(hour) && hour >= 0 && hour < 24);
  return [...written, ...hours.map((hour) => `${String(hour).padStart(2, "0")}:00:00`)].flatMap((time) => [
    time,
    `${time}.001`,
  ]);
}

function collections(type: CollectionType, hints: Hints): unknown[] {
  const { current } = hints;
  const [item = null]: unknown[] = isObject(current) || Array.isArray(current) ? Object.values(current) : [];
  const of = (items: readonly unknown[]): unknown =>
    type.kind === "list" ? items : Object.fromEntries(items.map((each, index) => [keyOf(type, index), each]));
  const counts = distinct([2, 3, ...sizes(hints, type.item.kind === "object" ? 12 : longestList)]);
  const filled = counts.flatMap((length) => [
    Array.from({ length }, (_, index) => varied(item, index)),
    Array.from({ length }, () => item),
  ]);
  const faulty = [[null], [item, null], [item, {}], [{}, item, {}], [item, ""], [item, -1], [[item]]];
  const oddKeys =
    type.kind === "list" ? [] : ["", "x y", "__proto__", "constructor", "One"].map((key) => ({ [key]: item }));
  return [...[...filled, strings(hints), numbers(hints), ...faulty].map(of), ...oddKeys, item];
}

/** Another item much like the first, for the rules and sets that mind repeats. */
function varied(item: unknown, index: number): unknown {
  if (index === 0) return item;
  if (typeof item === "number") return item + index;
  return typeof item === "string" ? item.slice(0, -1) + (index - 1).toString(36) : item;
}

export function distinct<T>(values: readonly T[]): T[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}
