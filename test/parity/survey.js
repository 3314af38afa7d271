import { isDeepStrictEqual } from "node:util";
import { applyEdits } from "../../dist/compiler/verify/bodies/edits.js";
import { CaseError } from "./case-error.js";
import { exploreCase } from "./explore.js";
import { withServer } from "./servers/index.js";

/**
 * @typedef {object} Survey All that a server said about a case.
 * @property {number} time What its clock showed.
 * @property {{ name: string, id?: string, holds: string[] }[]} models `holds` names the object types in a model.
 * @property {import("../../dist/compiler/verify/bodies/trial.js").Series[]} series
 * @property {{ rules: number, neverPassed: string[], neverFailed: string[] }} coverage
 */

/** Asks the real server. */
export function surveyLive(testCase, { seed = 1, effort = 1 } = {}) {
  return withServer(testCase, async (server, time) => {
    if (server.models.length === 0)
      throw new CaseError("The server found no model with a rule. Name some in `models`.");
    const series = await exploreCase(testCase, server, { seed, time, effort });
    const tallies = Object.entries(await server.coverage());
    const never = (outcome) => tallies.flatMap(([rule, tally]) => (tally[outcome] ? [] : [rule])).sort();
    return {
      time,
      models: server.models.map(({ name, id, objects }) => ({ name, id, holds: Object.keys(objects) })),
      series,
      coverage: { rules: tallies.length, neverPassed: never("passed"), neverFailed: never("failed") },
    };
  });
}

/** Each body of a survey, as `{ model, body, answer, edits }`. */
export function trialsOf({ series }) {
  return series.flatMap(({ model, base, trials }) =>
    trials.map(({ edits, answer }) => ({ model, body: applyEdits(base, edits), answer, edits })),
  );
}

/** The bodies of a survey that the live server now answers differently. */
export async function changedAnswers(survey, { models, ask }) {
  const trials = trialsOf(survey);
  const byName = new Map(models.map((model) => [model.name, model]));
  const live = await Promise.all(trials.map(({ model, body }) => ask(byName.get(model), body)));
  return trials.flatMap(({ model, body, answer }, index) =>
    isDeepStrictEqual(answer, live[index]) ? [] : [{ model, body, recorded: answer, live: live[index] }],
  );
}
