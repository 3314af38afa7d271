import { modelFor, serverOnlyRules, validatorFor } from "./client.js";
import { freezeClock } from "./clock.js";
import { differences } from "./compare.js";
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
  const faults = declarationFaults(testCase.config.serverOnly ?? [], serverOnly);
  const kinds = new Map();
  const trials = trialsOf(survey);
  const thaw = freezeClock(survey.time);
  try {
    for (const described of survey.models) {
      const model = modelFor(client, described);
      if (!model) faults.push(`rulecast has no model ${described.name}.`);
      else
        compareModel(
          validatorFor(client, model),
          trials.filter((trial) => trial.model === described.name),
          excuses(described, model, serverOnly),
          kinds,
        );
    }
  } finally {
    thaw();
  }
  return {
    bodies: trials.length,
    faults,
    disagreements: [...kinds.values()].sort((a, b) => sizeOf(a.trial) - sizeOf(b.trial)),
  };
}

function compareModel(validate, trials, mayMiss, kinds) {
  for (const trial of trials) {
    const { result, misdeed } = run(validate, trial.body);
    for (const phrase of misdeed ? [misdeed] : differences(trial.answer, result, mayMiss)) {
      const kind = kindOf(phrase);
      const known = kinds.get(kind);
      const example = known && sizeOf(known.trial) <= sizeOf(trial) ? known : { phrase, trial, result };
      kinds.set(kind, { ...example, count: (known?.count ?? 0) + 1 });
    }
  }
}

function run(validate, body) {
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

function declarationFaults(declared, rules) {
  const undeclared = rules.filter(({ label }) => !declared.includes(label));
  const needless = declared.filter((label) => !rules.some((rule) => rule.label === label));
  return [
    ...undeclared.map(({ label, serverOnly }) => `"${label}" stays on the server, undeclared: ${serverOnly.message}`),
    ...needless.map((label) => `"${label}" is declared in serverOnly, but rulecast does not report it.`),
  ];
}

/** A rule on a field excuses errors at and below that field; one on a model may file them anywhere. */
function excuses({ holds }, root, serverOnly) {
  const isHeld = ({ id, name }) =>
    holds.some((held) => held === id || held.split(".").at(-1).replaceAll("+", "") === name);
  const rules = serverOnly.filter(({ model }) => model === root || isHeld(model));
  const isAt = (path, field) => path.split(/[.[\]"]+/).includes(field) || path.includes(JSON.stringify(field));
  return (path) =>
    rules.some(
      ({ field }) => path === undefined || field === undefined || isAt(path.toLowerCase(), field.toLowerCase()),
    );
}
