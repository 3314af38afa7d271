/**
 * The server files a field's failures in an object, by key. Of the tests that share a key, such as two `@Matches`,
 * the first that fails takes the place and the last gives the words.
 */
import { and, constant, inStages, not } from "../../../model/build.js";
import type { Expression, Steps, Test } from "../../../model/index.js";
import { conditional } from "../expressions.js";
import { asMessage } from "./messages.js";

export function withSharedKeys(all: readonly Test[]): Steps {
  if (new Set(all.map(({ rule }) => rule)).size === all.length) return all;
  const tests = withoutRepeats(all);
  return tests.flatMap((test, index) => {
    const namesakes = tests.filter(({ rule }) => rule === test.rule);
    const place = namesakes.indexOf(test);
    const areAdjacent = namesakes.every((each, offset) => tests[index - place + offset] === each);
    if (!areAdjacent) return [amongOthers(test, namesakes.slice(0, place), namesakes.slice(place + 1))];
    return place === 0 ? inStages(...namesakes.toReversed().map((each) => [each])) : [];
  });
}

/** Wrappers that build on each other often register one rule twice. Only a repeat of the one before it says nothing. */
function withoutRepeats(tests: readonly Test[]): Test[] {
  const previous = new Map<string, string>();
  return tests.filter(({ rule, failsWhen, message }) => {
    const content = JSON.stringify([failsWhen, message]);
    const isRepeat = previous.get(rule) === content;
    previous.set(rule, content);
    return !isRepeat;
  });
}

function amongOthers(test: Test, earlier: readonly Test[], later: readonly Test[]): Test {
  const words = later.reduce((otherwise, each) => conditional(each.failsWhen, wordsOf(each), otherwise), wordsOf(test));
  const failsWhen = and(test.failsWhen, ...earlier.map((each) => not(each.failsWhen)));
  return { ...test, failsWhen, message: asMessage(words) };
}

function wordsOf({ message: { parts } }: Test): Expression {
  const [only] = parts;
  if (only === undefined || parts.length > 1) return { kind: "text", parts };
  return typeof only === "string" ? constant(only) : only;
}
