import { oneOfEachKind, run } from "../parity/check.js";
import { validatorFor } from "../parity/client.js";
import { describe, differences } from "../parity/compare.js";
import { leadsThrough } from "../parity/server-only.js";
import { trialsOf } from "../parity/survey.js";
import { diagnosticFaults, endpointFaults, nameOf, serverOnlyFaults } from "./faults.js";

/** Compares what rulecast has read with what the application said. Gives the `Findings` of the parity harness. */
export function checkApplication({ config }, survey, client) {
  const trials = trialsOf(survey);
  const faults = [...endpointFaults(config, survey, client), ...diagnosticFaults(config, survey, client)];
  const disagreements = [];
  for (const endpoint of survey.models) {
    const found = client.endpoints.find((each) => nameOf(each) === endpoint.name);
    if (!found) continue;
    const model = client.program.models.find(({ name }) => name === found.model);
    const own = trials.filter((trial) => trial.model === endpoint.name);
    const findings = checkEndpoint(endpoint, own, { config, client, model });
    faults.push(...findings.faults, ...serverOnlyFaults(config, endpoint, client, model));
    disagreements.push(...oneOfEachKind(findings.disagreements));
  }
  return { bodies: trials.length, faults, disagreements };
}

function checkEndpoint(endpoint, trials, { config, client, model }) {
  const declared = (key) => config[key]?.[endpoint.name] ?? [];
  const lenient = [...declared("serverOnly"), ...declared("leftToServer")];
  const mayMiss = (path) => lenient.some((field) => path === undefined || leadsThrough(path, field));
  const notRun = declared("notRun");
  const plain = client.program.models.find(({ id }) => id === model.variantOf);
  const kept = new Set();

  /** Leaves out the errors of the rules that only the client runs. */
  function comparable({ valid, errors }, answer) {
    const isUnrun = (error) => {
      const field = notRun.find((each) => leadsThrough(error.path, each));
      if (field === undefined || !["accepted", "refused"].includes(answer.outcome)) return false;
      if (answer.errors.some((theirs) => describe(theirs) === describe(error))) return false;
      kept.add(field);
      return true;
    };
    const rest = errors.filter((error) => !isUnrun(error));
    return { valid: rest.length < errors.length ? rest.length === 0 : valid, errors: rest };
  }

  function disagreementsOn(trial) {
    const { result, misdeed } = run(validatorFor(client, model), trial.body);
    if (misdeed) return [{ phrase: misdeed, trial }];
    // The form binder takes any letter case, so the client is free to choose.
    const spelt = endpoint.binding === "json" ? (each) => each : inLowerCase;
    const answer = spelt(trial.answer);
    // An application's own converter may lose the path of the value that it cannot read.
    const isLeft = answer.outcome === "unbound" && editsOnly(trial, declared("leftToServer"));
    const phrases = differences(answer, comparable(spelt(result), answer), isLeft ? () => true : mayMiss);
    const found = phrases.map((phrase) => ({ phrase, trial, result }));
    if (!plain || answer.outcome !== "accepted" || !result.valid) return found;
    const shared = run(validatorFor(client, plain), trial.body);
    if (shared.result?.valid) return found;
    const phrase = shared.misdeed || `the plain export ${plain.name} rejects what this endpoint accepts`;
    return [...found, { phrase, trial, result: shared.result }];
  }

  const disagreements = trials.flatMap(disagreementsOn);
  const dropped = notRun.filter((field) => !kept.has(field));
  const faults = dropped.map((field) => `${endpoint.name}: the client does not keep the unrun rule on ${field}.`);
  return { faults, disagreements };
}

function editsOnly({ edits }, fields) {
  return edits.length > 0 && edits.every(([path]) => fields.includes(path[0]));
}

function inLowerCase(verdict) {
  return { ...verdict, errors: verdict.errors.map((error) => ({ ...error, path: error.path.toLowerCase() })) };
}
