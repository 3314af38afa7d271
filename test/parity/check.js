import { modelFor, validatorFor } from "./client.js";
import { freezeClock } from "./clock.js";
import { differences } from "./compare.js";
import { declarationFaults, excusedBy, serverOnlyRules } from "./server-only.js";
import { trialsOf } from "./survey.js";

/**
 * @typedef {object} Findings
 * @property {number} bodies
 * @property {string[]} faults What is wrong with the case as a whole.
 * @property {{ phrase: string, count: number, trial: object, result: object }[]} disagreements
 *   One for each kind, with the trial that is closest to its base.
 */

/** Puts every body of a survey to the generated validators. */
export function check(testCase, survey, client) {
  const serverOnly = serverOnlyRules(client);
  const trials = trialsOf(survey);
  const lost = survey.models.filter((described) => !modelFor(client, described));

  function disagreementsOn(described) {
    const model = modelFor(client, described);
    const [validate, mayMiss] = [validatorFor(client, model), excusedBy(serverOnly, described, model)];
    return trials
      .filter((trial) => trial.model === described.name)
      .flatMap((trial) => {
        const { result, misdeed } = run(validate, trial.body);
        const isLeft = holdsAny(trial.body, testCase.config.leftToServer ?? {});
        const phrases = misdeed ? [misdeed] : differences(trial.answer, result, isLeft ? () => true : mayMiss);
        return phrases.map((phrase) => ({ phrase, trial, result }));
      });
  }

  const thaw = freezeClock(survey.time);
  try {
    return {
      bodies: trials.length,
      faults: [
        ...declarationFaults(testCase.config.serverOnly ?? [], serverOnly),
        ...lost.map(({ name }) => `rulecast has no model ${name}.`),
      ],
      disagreements: oneOfEachKind(survey.models.filter((each) => !lost.includes(each)).flatMap(disagreementsOn)),
    };
  } finally {
    thaw();
  }
}

function holdsAny(json, valuesByName) {
  const entries = typeof json === "object" && json !== null ? Object.entries(json) : [];
  const isListed = (name, value) => Object.hasOwn(valuesByName, name) && valuesByName[name].includes(value);
  return entries.some(([name, value]) => isListed(name, value) || holdsAny(value, valuesByName));
}

export function oneOfEachKind(disagreements) {
  const kinds = new Map();
  const sized = disagreements.map((each) => ({ ...each, size: sizeOf(each.trial), count: 0 }));
  for (const disagreement of sized.sort((a, b) => a.size - b.size)) {
    const kind = kindOf(disagreement.phrase);
    if (!kinds.has(kind)) kinds.set(kind, disagreement);
    kinds.get(kind).count++;
  }
  return [...kinds.values()];
}

export function run(validate, body) {
  const json = JSON.stringify(body);
  const argument = JSON.parse(json);
  try {
    const result = validate(argument);
    return { result, misdeed: JSON.stringify(argument) !== json && "the validator changes its argument" };
  } catch (error) {
    return { misdeed: `the validator throws ${error}` };
  }
}

/** Leaves out what varies with the body: the way to the field, numbers, and values that a message quotes. */
function kindOf(phrase) {
  return phrase
    .replace(/ \S+[.\]](?=\w+(:|$))/, " ")
    .replace(/(?<=(entered|include) ).*/s, "")
    .replace(/\d+/g, "0")
    .toLowerCase();
}

function sizeOf({ edits }) {
  return edits.length * 1e6 + JSON.stringify(edits).length;
}
