/** Takes out of a body every member that neither answer depends on. */
import { isDeepStrictEqual } from "node:util";
import type { Ask } from "./answer.js";
import { applyEdits, isObject, type Path, valueAt } from "./bodies/edits.js";
import type { ClientError } from "./client.js";
import type { Judgement } from "./judge.js";

const mostAttempts = 60;

export async function shrink(
  { sample, clientErrors }: Judgement,
  ask: Ask,
  validate: (body: unknown) => readonly ClientError[],
): Promise<unknown> {
  let { body } = sample;
  // A parser's message gives the position in the text, which any change moves.
  const essence = (answer: typeof sample.answer | undefined): unknown =>
    answer?.outcome === "unbound" ? answer.errors.map(({ path }) => path) : answer;
  const isEdited = (path: Path): boolean => sample.edits.some(([at]) => path.every((key, index) => at[index] === key));
  const pending = membersOf(body, []);
  for (const [attempts, path] of pending.entries()) {
    if (attempts >= mostAttempts) break;
    const smaller = applyEdits(body, [[path, undefined]]);
    const mayGo = !isEdited(path) && isDeepStrictEqual(validate(smaller), clientErrors);
    if (mayGo && isDeepStrictEqual(essence(await ask(smaller)), essence(sample.answer))) body = smaller;
    else if (!sample.edits.some(([at]) => isDeepStrictEqual(at, path)))
      pending.push(...membersOf(valueAt(body, path), path));
  }
  return body;
}

function membersOf(value: unknown, path: Path): Path[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => membersOf(item, [...path, index]));
  return isObject(value) ? Object.keys(value).map((name) => [...path, name]) : [];
}
