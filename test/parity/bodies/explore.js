import { findBase, siblingsOf } from "./base.js";
import { combinations } from "./combinations.js";
import { Shape } from "./description.js";
import { applyEdits, valueAt } from "./edits.js";
import { Random } from "./random.js";
import { distinct, Values } from "./values.js";

/**
 * @typedef {object} Series The bodies that are derived from one base, with the server's answers.
 * @property {string} model
 * @property {unknown} base
 * @property {{ edits: [(string | number)[], unknown][], answer: import("../servers/index.js").Answer }[]} trials
 */

const roots = [null, {}, [], [{}], "", "text", 0, 1, true, false];
const unknownMembers = [
  ["unknown", 1],
  ["unknown", null],
  ["constructor", "a"],
  ["__proto__", { a: 1 }],
  ["toString", 1],
];

/** A nested type with rules is a model too, and gets every value as such. */
const valuesPerNestedPlace = 14;

/** Derives bodies for every model of a case, and asks the server about each. `effort` multiplies the random ones. */
export async function explore(testCase, server, { seed, time, effort }) {
  const values = new Values(testCase, { seed, time });
  const series = [];
  for (const model of server.models) {
    const ask = async (body) => (server.canSend(model, body) ? server.ask(model, body) : undefined);
    const given = testCase.config.bodies?.[model.name] ?? [];
    for (const shape of Shape.allOf(model)) {
      const random = new Random(seed, model.name, shape.variant);
      series.push(await exploreShape(shape, shape.variant === 0 ? given : [], { ask, values, random, effort }));
    }
  }
  return series;
}

async function exploreShape(shape, given, { ask, values, random, effort }) {
  const places = shape.places();
  const sample = shape.sample();
  const base = await findBase(given[0] ?? sample, places, values, ask);
  const seen = new Set();
  async function attempt(editLists) {
    const fresh = editLists
      .map((edits) => ({ edits, body: applyEdits(base, edits) }))
      .filter(({ body }) => seen.size < seen.add(JSON.stringify(body)).size);
    const trials = await Promise.all(fresh.map(async ({ edits, body }) => ({ edits, answer: await ask(body) })));
    return trials.filter(({ answer }) => answer);
  }

  const wholes = await attempt([[], ...[...given, ...roots].map((body) => [[[], body]]), ...memberEdits(base, places)]);
  const probes = [];
  for (const place of places) {
    const context = restoring(base, sample, place.path);
    const body = applyEdits(base, context);
    const all = distinct([...values.at(place, valueAt(body, place.path)), ...siblingsOf(place, body)]);
    const chosen = place.depth === 0 ? all : [undefined, null, ...random.some(all, valuesPerNestedPlace * effort)];
    probes.push({ place, trials: await attempt(chosen.map((value) => [...context, [place.path, value]])) });
  }
  const combined = await attempt(combinations(base, probes, { literals: values.literals, random, effort }));
  const trials = [...wholes, ...probes.flatMap((probe) => probe.trials), ...combined];
  return { model: shape.model.name, base, trials };
}

/** Where a base is valid only without an object, the edit that puts the object back, so that its fields are tried. */
function restoring(base, sample, path) {
  const lost = path.map((_, length) => path.slice(0, length)).find((ancestor) => valueAt(base, ancestor) == null);
  return lost ? [[lost, valueAt(sample, lost)]] : [];
}

/** Unknown members, and known ones under other spellings. Two spellings at once are an intended difference. */
function memberEdits(base, places) {
  const objects = [[], ...places.filter(({ type }) => type.kind === "object").map(({ path }) => path)];
  const unknown = objects.flatMap((path) => unknownMembers.map(([name, value]) => [[[...path, name], value]]));
  const fields = places.filter(({ path, field, depth }) => path.at(-1) === field.name && depth <= 1);
  const respelt = fields.flatMap(({ path, field }) =>
    [field.name.toUpperCase(), field.name.toLowerCase(), field.declaredName].flatMap((name) =>
      [valueAt(base, path), null].map((value) => [
        [path, undefined],
        [[...path.slice(0, -1), name], value],
      ]),
    ),
  );
  return [...unknown, ...respelt];
}
