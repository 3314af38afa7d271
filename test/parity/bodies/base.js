// A server hides errors behind others, so a fault shows reliably only in a body that is otherwise valid.
import { formatPath } from "../../../dist/targets/js/runtime/path.js";
import { applyEdits, valueAt } from "./edits.js";

const mostRepairs = 150;
const batchSize = 12;

/** Whether one spelt path is the other, or lies below it. */
export function isWithin(path, ancestor) {
  return ancestor === "" || path === ancestor || path.startsWith(`${ancestor}.`) || path.startsWith(`${ancestor}[`);
}

/** The best body that can be reached from `start`, or else from an empty one: two throws cannot be told apart. */
export async function findBase(start, places, values, ask) {
  const filled = await repairAll(start, places, values, ask);
  if (filled.answer.outcome === "accepted") return filled.body;
  const empty = await repairAll({}, places, values, ask);
  return gainOf(filled.answer, empty.answer) > 0 ? empty.body : filled.body;
}

/** Repairs a body, one value at a time, by what the server says of it. */
async function repairAll(start, places, values, ask) {
  let best = { body: start, answer: await ask(start) };
  const hopeless = new Set();
  for (let repairs = 0; repairs < mostRepairs; repairs++) {
    const fault = best.answer.errors.find(({ path }) => !hopeless.has(path));
    if (!fault) break;
    const repaired = await repair(best, fault, places, values, ask);
    if (repaired) best = repaired;
    else hopeless.add(fault.path);
  }
  return best;
}

async function repair({ body, answer: before }, fault, places, values, ask) {
  async function tryEdit(edit) {
    const edited = applyEdits(body, [edit]);
    const answer = await ask(edited);
    return answer && mends(before, answer, fault, formatPath(edit[0])) && { body: edited, answer };
  }

  for (const edits of remedies(body, fault, places, values)) {
    for (let start = 0; start < edits.length; start += batchSize) {
      const found = (await Promise.all(edits.slice(start, start + batchSize).map(tryEdit))).find(Boolean);
      if (found) return found;
    }
  }
}

/** Lists of edits, the best first. Emptying a place mends most faults, but leaves its rules untried, so it is last. */
function* remedies(body, fault, places, values) {
  const present = places.filter(({ path }) => valueAt(body, path.slice(0, -1)) != null);
  const own = present.filter(({ path }) => formatPath(path) === fault.path);
  const others = present.filter((place) => !own.includes(place)).reverse();
  const usual = (place) => [...values.at(place, valueAt(body, place.path)), ...siblingsOf(place, body)];
  const rare = (place) => values.lastResorts(place, valueAt(body, place.path));
  const editsOf = (some, valuesAt) => some.flatMap((place) => valuesAt(place).map((value) => [place.path, value]));
  const empties = ([, value]) => [undefined, "null", '""', "[]", "{}"].includes(JSON.stringify(value));
  const fills = (edit) => !empties(edit);
  yield editsOf(own, usual).filter(fills);
  yield editsOf(own, rare).filter(fills);
  yield editsOf(others, usual).filter(fills);
  yield editsOf([...own, ...others], usual).filter(empties);
}

/** For the rules that compare two fields. */
export function siblingsOf({ path }, body) {
  const members = Object.values(valueAt(body, path.slice(0, -1)) ?? {});
  return members.filter((value) => typeof value === typeof valueAt(body, path) && typeof value !== "object");
}

function gainOf(before, after) {
  const progress = ["unbound", "threw", "refused", "accepted"];
  return progress.indexOf(after.outcome) - progress.indexOf(before.outcome);
}

/** The fault must go without another coming at the edited place. Errors that it was hiding may well appear. */
function mends(before, after, fault, place) {
  const gain = gainOf(before, after);
  if (gain !== 0) return gain > 0;
  const count = ({ errors }, path) => errors.filter((error) => error.path === path).length;
  const isNew = (error) => count(before, error.path) === 0 && isWithin(error.path, place);
  return count(after, fault.path) < count(before, fault.path) && !after.errors.some(isNew);
}
