import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { messagesIn, shortcomings, strayMessages, tracesOfHistory } from "./promise.js";

const typed = ["", " ", "0", "1", "12", "-3", "2.5", "1e2", "abc", "true", "2030-01-05", null, undefined, true, false];

function describe(form, phrases) {
  return phrases.map((phrase) => `${phrase}\n  payload ${JSON.stringify(form.payload())}\n  shown ${messagesIn(form)}`);
}

/** `flatMap` for work that may have to wait, as react-hook-form's does. */
export async function inTurn(items, work) {
  const results = [];
  for (const [index, item] of items.entries()) results.push(...(await work(item, index)));
  return results;
}

/** Starts a form from a body. Where that is its payload, the server's own answer judges it too. */
export async function startFrom({ open, validate, validBody, isExact }, { body, answer }) {
  const form = await open(body);
  const payload = form.payload();
  const phrases = [...shortcomings(form, validate(payload)), ...strayMessages(form, validate, validBody)];
  if (isExact && isDeepStrictEqual(payload, body)) {
    const errors = answer.outcome === "refused" ? answer.errors : [];
    phrases.push(...shortcomings(form, { valid: answer.outcome === "accepted", errors }));
  }
  return describe(form, phrases);
}

/** Makes seeded edits to a form that starts from each body, with values that the bodies hold under the same name. */
export async function edit({ open, validate, validBody }, starts, bodies, length) {
  const values = valuesByName(bodies);
  return inTurn(starts, async (start, seed) => {
    const form = await open(start);
    for (const [first, second] of fc.sample(fc.tuple(fc.nat(), fc.nat()), { seed, numRuns: length, unbiased: true })) {
      const edits = form.parts().flatMap((part) => editsOf(part, form, values, second));
      await edits[first % edits.length]?.();
      const phrases = [
        ...shortcomings(form, validate(form.payload())),
        ...strayMessages(form, validate, validBody),
        ...tracesOfHistory(form, await open(form.payload())),
      ];
      if (phrases.length > 0) return describe(form, phrases);
    }
    return [];
  });
}

function editsOf({ path, set, add, remove, toggle }, form, values, choice) {
  const known = values.get(path.findLast((key) => typeof key === "string")) ?? typed;
  // The commonest value of a name is the valid one, so forms keep coming back to the edge of being valid.
  const pool = choice % 4 === 0 ? typed : known;
  const disable = () => {
    form.hasDisabled = true;
    toggle();
  };
  const setValue = () => set(structuredClone(pool[(choice >> 2) % pool.length]));
  return [set && setValue, add, remove, choice % 29 === 0 && toggle && disable].filter(Boolean);
}

function valuesByName(bodies) {
  const values = new Map();
  const collect = (value, name) => {
    if (typeof value !== "object" || value === null) (values.get(name) ?? values.set(name, []).get(name)).push(value);
    else for (const [key, part] of Object.entries(value)) collect(part, Array.isArray(value) ? name : key);
  };
  for (const body of bodies) collect(body, "");
  return values;
}
