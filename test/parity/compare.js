// The only differences allowed here are those that docs/testing.md lists as intended.
import { isWithin } from "./bodies/base.js";

/**
 * How our result for a body differs from the server's answer, as short phrases; none if it does not.
 * `mayMiss` says whether an error at a path could come from a rule that is declared to stay on the server.
 */
export function differences(answer, result, mayMiss = () => false) {
  if (result.valid !== (result.errors.length === 0)) return ["`valid` contradicts `errors`"];
  return byOutcome[answer.outcome](answer.errors, result.errors, mayMiss);
}

const byOutcome = {
  accepted: (_, ours) => ours.map((error) => `only we say ${describe(error)}`),
  threw: (_, ours, mayMiss) => (ours.length > 0 || mayMiss() ? [] : ["we accept what the server throws on"]),
  unbound: (theirs, ours, mayMiss) =>
    theirs
      .filter(({ path }) => !mayMiss(path) && !ours.some((error) => isAt(unspelt(error.path), unspelt(path))))
      .map(({ path }) => `only the server cannot convert ${place(path)}`),
  refused,
};

function refused(theirs, ours, mayMiss) {
  const [missing, extra] = [without(theirs, ours), without(ours, theirs)];
  const unexcused = missing.filter(({ path }) => !mayMiss(path));
  // A failure that only the server can see may hide, on the server, errors that we go on to find.
  const unhidden = missing.length > unexcused.length ? [] : extra;
  return [
    ...unexcused.map((error) => `only the server says ${describe(error)}`),
    ...unhidden.map((error) => `only we say ${describe(error)}`),
    ...misordered(without(theirs, missing), without(ours, extra)).map((path) => `the order differs at ${place(path)}`),
  ];
}

function misordered(theirs, ours) {
  const messagesAt = (errors, path) => JSON.stringify(errors.filter((error) => error.path === path).map(describe));
  const paths = new Set(theirs.map(({ path }) => path));
  return [...paths].filter((path) => messagesAt(theirs, path) !== messagesAt(ours, path));
}

/** Counts repeats: a message that the server gives twice must come twice. */
function without(errors, others) {
  const left = others.map(describe);
  return errors.filter((error) => {
    const index = left.indexOf(describe(error));
    if (index >= 0) left.splice(index, 1);
    return index < 0;
  });
}

/** A parser may name an earlier item than the faulty one: it counts what a set has kept, or has not moved on. */
function isAt(ours, theirs) {
  const [, list, index] = /^(.*)\[(\d+)\]$/.exec(theirs) ?? [];
  const isLaterItem =
    list && ours.startsWith(`${list}[`) && Number.parseInt(ours.slice(list.length + 1), 10) > Number(index);
  return isLaterItem || isWithin(ours, theirs);
}

/** A JSON parser quotes a path in the letter case in which it was sent. */
const unspelt = (path) => path.toLowerCase();

const place = (path) => path || "(model)";

export const describe = ({ path, message }) => `${place(path)}: ${message}`;
