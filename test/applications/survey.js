import { CaseError } from "../parity/case-error.js";
import { exploreCase } from "../parity/explore.js";
import { withApplication } from "./server/index.js";

const mostMixtures = 12;

/** Asks the running application. The result is a survey of the parity harness whose models are endpoints. */
export function surveyApplication(application) {
  return withApplication(application, async (server) => {
    if (server.models.length === 0) throw new CaseError("The application has no endpoint that receives a model.");
    const series = await exploreCase(application, server, { seed: 1, effort: 1 });
    return {
      models: recordedEndpoints(server),
      series: series.map((each) => ({ ...each, trials: thinned(each.trials, application.config) })),
    };
  });
}

/** What a recording keeps of each endpoint. */
export function recordedEndpoints({ models }) {
  return models.map(({ name, binding, id }) => ({ name, binding, id }));
}

/**
 * The parity cases try each rule on every odd value. Here the question is which rules run, so it is enough to keep one
 * body for each place, kind of value and answer, and a few with several edits.
 */
function thinned(trials, { values = {} }) {
  const given = Object.values(values).flat();
  const kindOfEdit = ({ edits, answer }) => {
    const [path, value] = edits[0] ?? [];
    const isTelling = given.includes(value) || answer.outcome !== "unbound";
    return [path, isTelling ? kindOfValue(value, given) : typeof value === "string", kindOfAnswer(answer)];
  };
  const singles = trials.filter(({ edits }) => edits.length <= 1);
  const mixtures = trials.filter(({ edits, answer }) => edits.length > 1 && answer.outcome !== "unbound");
  const telling = firstOfEach(mixtures, ({ answer }) => kindOfAnswer(answer));
  return [...firstOfEach(singles, kindOfEdit), ...telling.slice(0, mostMixtures)];
}

function kindOfValue(value, given) {
  if (!value || given.includes(value)) return String(JSON.stringify(value));
  if (Array.isArray(value)) return value.length === 0 ? "empty list" : "list";
  if (typeof value !== "string") return Object.keys(value).length > 0 ? "filled object" : typeof value;
  if (!Number.isNaN(Number(value))) return value.trim() === "" ? "blank" : "digits";
  return value.length > 5 ? "long string" : "short string";
}

function kindOfAnswer(answer) {
  return JSON.stringify(answer).replace(/\d+/g, "");
}

function firstOfEach(items, kindOf) {
  const kinds = new Map();
  for (const item of items) {
    const kind = JSON.stringify(kindOf(item));
    if (!kinds.has(kind)) kinds.set(kind, item);
  }
  return [...kinds.values()];
}
