/** A server hides errors behind others, so a fault shows reliably only in a body that is otherwise valid. */
import { formatPath } from "../../../targets/js/runtime/path.js";
import { type Answer, type Ask, isWithin, type PathError } from "../answer.js";
import { applyEdits, type Edit, valueAt } from "./edits.js";
import type { Slot } from "./shape.js";
import type { Values } from "./values.js";

export interface BaseSearch {
  readonly slots: readonly Slot[];
  readonly values: Values;
  readonly ask: Ask;
  /** Whether the search must end with the best that it has. */
  readonly isSpent: () => boolean;
}

interface Candidate {
  readonly body: unknown;
  readonly answer: Answer;
}

const mostRepairs = 150;
const batchSize = 12;
const progress: readonly Answer["outcome"][] = ["unbound", "threw", "refused", "accepted"];

/** The best body that can be reached from `start`, or else from an empty one: two throws cannot be told apart. */
export async function findBase(start: unknown, search: BaseSearch): Promise<unknown> {
  const filled = await repairAll(start, search);
  if (filled?.answer.outcome === "accepted") return filled.body;
  const empty = await repairAll({}, search);
  if (!filled || !empty) return (filled ?? empty)?.body ?? start;
  return gainOf(filled.answer, empty.answer) > 0 ? empty.body : filled.body;
}

/** Repairs a body, one value at a time, by what the server says of it. */
async function repairAll(start: unknown, search: BaseSearch): Promise<Candidate | undefined> {
  const answer = await search.ask(start);
  if (!answer) return undefined;
  let best: Candidate = { body: start, answer };
  const hopeless = new Set<string>();
  for (let repairs = 0; repairs < mostRepairs && !search.isSpent(); repairs++) {
    const fault = best.answer.errors.find(({ path }) => !hopeless.has(path));
    if (!fault) break;
    const repaired = await repair(best, fault, search);
    if (repaired) best = repaired;
    else hopeless.add(fault.path);
  }
  return best;
}

async function repair(before: Candidate, fault: PathError, search: BaseSearch): Promise<Candidate | undefined> {
  async function tryEdit(edit: Edit): Promise<Candidate | undefined> {
    const body = applyEdits(before.body, [edit]);
    const answer = await search.ask(body);
    return answer && fixes(before.answer, answer, fault, formatPath(edit[0])) ? { body, answer } : undefined;
  }

  for (const edits of remedies(before.body, fault, search)) {
    for (let start = 0; start < edits.length && !search.isSpent(); start += batchSize) {
      const found = (await Promise.all(edits.slice(start, start + batchSize).map(tryEdit))).find(Boolean);
      if (found) return found;
    }
  }
  return undefined;
}

/** Lists of edits, the best first. Emptying a slot fixes most faults, but leaves its rules untried, so it is last. */
function* remedies(body: unknown, fault: PathError, { slots, values }: BaseSearch): Generator<Edit[]> {
  const present = slots.filter(({ path }) => valueAt(body, path.slice(0, -1)) != null);
  const own = present.filter(({ path }) => formatPath(path) === fault.path);
  const others = present.filter((slot) => !own.includes(slot)).reverse();
  const usual = (slot: Slot): unknown[] => [...values.at(slot, valueAt(body, slot.path)), ...siblingsOf(slot, body)];
  const rare = (slot: Slot): unknown[] => values.lastResorts(slot, valueAt(body, slot.path));
  yield editsOf(own, usual).filter(fills);
  yield editsOf(own, rare).filter(fills);
  yield editsOf(others, usual).filter(fills);
  yield editsOf([...own, ...others], usual).filter((edit) => !fills(edit));
}

function editsOf(slots: readonly Slot[], valuesAt: (slot: Slot) => unknown[]): Edit[] {
  return slots.flatMap((slot) => valuesAt(slot).map((value): Edit => [slot.path, value]));
}

function fills([, value]: Edit): boolean {
  return ![undefined, "null", '""', "[]", "{}"].includes(JSON.stringify(value));
}

/** For the rules that compare two fields. */
export function siblingsOf({ path }: Slot, body: unknown): unknown[] {
  const members: unknown[] = Object.values(valueAt(body, path.slice(0, -1)) ?? {});
  return members.filter((value) => typeof value === typeof valueAt(body, path) && typeof value !== "object");
}

function gainOf(before: Answer, after: Answer): number {
  return progress.indexOf(after.outcome) - progress.indexOf(before.outcome);
}

/** The fault must go without another coming at the edited path. Errors that it was hiding may well appear. */
function fixes(before: Answer, after: Answer, fault: PathError, edited: string): boolean {
  const gain = gainOf(before, after);
  if (gain !== 0) return gain > 0;
  const count = ({ errors }: Answer, path: string): number => errors.filter((error) => error.path === path).length;
  const isNew = ({ path }: PathError): boolean => count(before, path) === 0 && isWithin(path, edited);
  return count(after, fault.path) < count(before, fault.path) && !after.errors.some(isNew);
}
