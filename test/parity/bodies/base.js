// A server hides errors behind others, so a fault shows reliably only in a body that is otherwise valid.
import { formatPath } from "../../../dist/targets/js/runtime/path.js";
import { applyEdits, valueAt } from "./edits.js";

const mostRepairs = 150;
const batchSize = 12;

/** Whether one spelt path is the other, or lies below it. */
export function isWithin(path, ancestor) {
  return ancestor === "" || path === ancestor || path.startsWith(`${ancestor}.`) || path.startsWith(`${ancestor}[`);
}

/** Repairs a body, one value at a time, by what the server says of it. Gives the best that it reaches. */
export async function findBase(start, places, values, ask) {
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
  const present = places.filter(({ path }) => valueAt(body, path.slice(0, -1)) != null);
  const own = present.filter(({ path }) => formatPath(path) === fault.path);
  const others = present.filter((place) => !own.includes(place)).reverse();
  const usual = (place) => [...values.at(place, valueAt(body, place.path)), ...siblingsOf(place, body)];
  const editsOf = (some, valuesAt) => some.flatMap((place) => valuesAt(place).map((value) => [place.path, value]));
  // Emptying a place mends most faults, but leaves its rules and all below it untried.
  const isEmptying = ([, value]) => value == null || value === "" || /^(\[\]|\{\})$/.test(JSON.stringify(value));
  const attempts = [
    () => editsOf(own, usual).filter((edit) => !isEmptying(edit)),
    () =>
      editsOf(own, (place) => values.lastResorts(place, valueAt(body, place.path))).filter((edit) => !isEmptying(edit)),
    () => editsOf(others, usual).filter((edit) => !isEmptying(edit)),
    () => editsOf([...own, ...others], usual).filter(isEmptying),
  ];
  for (const attempt of attempts) {
    const edits = attempt();
    for (let start = 0; start < edits.length; start += batchSize) {
      const tried = await Promise.all(
        edits.slice(start, start + batchSize).map(async (edit) => {
          const edited = applyEdits(body, [edit]);
          return { body: edited, answer: await ask(edited), place: formatPath(edit[0]) };
        }),
      );
      const found = tried.find(({ answer, place }) => answer && mends(before, answer, fault, place));
      if (found) return found;
    }
  }
}

/** For the rules that compare two fields. */
export function siblingsOf({ path }, body) {
  const members = Object.values(valueAt(body, path.slice(0, -1)) ?? {});
  return members.filter((value) => typeof value === typeof valueAt(body, path) && typeof value !== "object");
}

const progress = ["unbound", "threw", "refused", "accepted"];

/** The fault must go without another coming at the edited place. Errors that it was hiding may well appear. */
function mends(before, after, fault, place) {
  const gain = progress.indexOf(after.outcome) - progress.indexOf(before.outcome);
  if (gain !== 0) return gain > 0;
  const count = ({ errors }, path) => errors.filter((error) => error.path === path).length;
  const isNew = (error) => count(before, error.path) === 0 && isWithin(error.path, place);
  return count(after, fault.path) < count(before, fault.path) && !after.errors.some(isNew);
}
