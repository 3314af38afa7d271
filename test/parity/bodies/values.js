import { keyOf } from "./description.js";
import { isObject } from "./edits.js";
import { allFormats, formatsFor } from "./formats.js";
import { Literals } from "./literals.js";
import { Random } from "./random.js";
import { enumValues, everywhere, integerLimits, scalars } from "./scalars.js";
import { looksLikePattern, nearMisses, resized, stringsMatching, textsOfLength } from "./text.js";

const longestText = 5000;
const longestList = 120;
const day = 86_400_000;

/** Chooses the values to try at each place of a case's models. */
export class Values {
  constructor({ text, config, readsClock }, { seed, time }) {
    this.literals = new Literals(text);
    this.given = new Map(Object.entries(config.values ?? {}));
    this.seed = seed;
    this.time = readsClock ? time : undefined;
  }

  /** Likely values come before odd ones. `current` is what the base body holds there. */
  at({ path, type, field }, current) {
    const random = new Random(this.seed, path, field.declaredName);
    const names = [field.declaredName, ...field.rules.map(({ name }) => name)];
    const mentioned = this.literals.inParagraphsWith(names.flatMap((name) => [name, `${name}Attribute`]));
    const constants = distinct([
      ...field.rules.flatMap(({ args }) => args),
      ...random.some(this.literals.onLinesWith(field.declaredName), 10),
      ...random.some(mentioned, 6),
      ...random.some(this.literals.all, 2),
    ]);
    const hints = { type, names, constants, current, random, time: this.time };
    const given = [field.name, "*"].flatMap((name) => this.given.get(name) ?? []);
    return distinct([...given, ...byKind[type.kind](hints), ...everywhere]);
  }

  /** For a place that none of its usual values satisfies. */
  lastResorts({ type }, current) {
    const hints = { type, names: [], constants: this.literals.all, current, random: new Random(this.seed) };
    return distinct([...byKind[type.kind](hints), ...allFormats]);
  }
}

const byKind = {
  string: texts,
  uri: (hints) => [...scalars.uri, ...strings(hints)],
  char: (hints) => [...scalars.char, ...strings(hints)],
  guid: (hints) => [...scalars.guid, ...strings(hints)],
  boolean: () => scalars.boolean,
  bytes: (hints) => [...scalars.bytes, ...sizes(hints, longestList).map((size) => btoa("a".repeat(size)))],
  integer: (hints) => [...around(hints, [1]), ...scalars.integer, ...integerLimits(hints.type)],
  number: (hints) => [...around(hints, [1, 0.5, 0.001]), ...scalars.number],
  enum: (hints) => [...enumValues(hints.type), ...numbers(hints)],
  dateTime: (hints) => [...moments(hints), ...scalars.dateTime],
  date: (hints) => [...moments(hints).map((moment) => moment.slice(0, 10)), ...scalars.date],
  time: (hints) => [...times(hints), ...scalars.time],
  list: collections,
  dictionary: collections,
  object: ({ current }) => [[current], { unknown: 1 }],
  any: (hints) => [...texts(hints), ...around(hints, [1]), { a: 1 }, { a: null }, [[]], [null]],
};

const strings = ({ constants }) => constants.filter((constant) => typeof constant === "string");

function numbers({ constants }) {
  return constants
    .filter((constant) => /^-?\d/.test(constant))
    .map(Number)
    .filter(Number.isFinite);
}

function sizes(hints, most) {
  const bounds = numbers(hints).filter((size) => Number.isInteger(size) && size >= 0 && size <= most);
  return bounds.flatMap((size) => [size, size + 1, Math.max(0, size - 1)]);
}

function around(hints, steps) {
  const near = (bound) => [bound, ...steps.flatMap((step) => [bound - step, bound + step])];
  const tidy = (value) => (Math.abs(value) < 1e9 ? Number(value.toFixed(9)) : value);
  return numbers(hints).flatMap((bound) => [bound, ...near(bound).map(tidy), String(bound)]);
}

function texts(hints) {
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

/** A recording takes seconds to make, so no moment lies within an hour of the clock. */
function moments(hints) {
  const written = strings(hints).filter((text) => /\d{4}/.test(text) && /^[\d/-]{8}/.test(text));
  const years = numbers(hints).filter((year) => year >= 1900 && year <= 2200);
  const fixed = [...written.map((text) => Date.parse(text)), ...years.map((year) => Date.UTC(year, 0))];
  const moving = hints.time === undefined ? [] : [0, ...numbers(hints)].flatMap((count) => shifted(hints.time, count));
  return [
    ...fixed.flatMap((time) => [0, -1000, 1000, -day, day].map((offset) => time + offset)),
    ...moving.flatMap((time) => [day, -day, day / 24, -day / 24].map((offset) => time + offset)),
  ]
    .filter(Number.isFinite)
    .map((time) => new Date(time).toISOString().replace(/\.\d+Z$/, "Z"));
}

/** So many years back, and so many days either way. */
function shifted(time, count) {
  if (!Number.isInteger(count) || Math.abs(count) > 400) return [];
  const date = new Date(time);
  return [date.setUTCFullYear(date.getUTCFullYear() - Math.abs(count)), time - count * day, time + count * day];
}

function times(hints) {
  const written = strings(hints).filter((text) => /^[\d.]+:\d\d/.test(text));
  const hours = numbers(hints).filter((hour) => Number.isInteger(hour) && hour >= 0 && hour < 24);
  return [...written, ...hours.map((hour) => `${String(hour).padStart(2, "0")}:00:00`)].flatMap((time) => [
    time,
    `${time}.001`,
  ]);
}

function collections(hints) {
  const { type, current } = hints;
  const [item = null] = isObject(current) || Array.isArray(current) ? Object.values(current) : [];
  const of = (items) =>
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
function varied(item, index) {
  if (index === 0) return item;
  if (typeof item === "number") return item + index;
  return typeof item === "string" ? item.slice(0, -1) + (index - 1).toString(36) : item;
}

export function distinct(values) {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}
