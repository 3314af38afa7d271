import { formatPath } from "../../dist/targets/js/runtime/path.js";
import { describe } from "./compare.js";
import { trialsOf } from "./survey.js";

/** Lines that say what is wrong; none if the case passes. */
export function problemsIn({ faults, disagreements: kinds }, most = 12) {
  // A wrong message is two kinds, one that we lack and one that we add, and a single body shows both.
  const disagreements = kinds.filter((kind) => kinds.find(({ trial }) => trial === kind.trial) === kind);
  const rest = disagreements.length - most;
  return [
    ...faults,
    ...disagreements.slice(0, most).flatMap(explain),
    ...(rest > 0 ? [`${rest} more kinds of disagreement; --all shows them.`] : []),
  ];
}

function explain({ phrase, count, trial: { model, body, edits, answer }, result }) {
  const change = ([path, value]) =>
    `${formatPath(path) || "body"} ${value === undefined ? "missing" : `= ${show(value)}`}`;
  const errors = (list) => clip(list.map(describe).join(" | "), 400);
  return [
    `${model}: ${clip(phrase, 240)} (${count}×)`,
    `    edit    ${edits.map(change).join(", ") || "none"}`,
    `    body    ${show(body, 240)}`,
    `    server  ${answer.outcome} ${errors(answer.errors)}`,
    ...(result ? [`    ours    ${result.valid ? "accepted" : "refused"} ${errors(result.errors)}`] : []),
  ];
}

/** Lines that say what the bodies left untried. They fail no case: some rules cannot fail, and some cannot pass. */
export function weaknessesOf({ series, coverage }) {
  const refused = series.filter(
    ({ trials }) => !trials.some(({ edits, answer }) => edits.length === 0 && answer.outcome === "accepted"),
  );
  return [
    ...refused.map(({ model }) => `no valid body was found for ${model}; give one in \`bodies\``),
    ...(coverage.neverFailed.length > 0 ? [`never failed: ${coverage.neverFailed.join(", ")}`] : []),
    ...(coverage.neverPassed.length > 0 ? [`never passed: ${coverage.neverPassed.join(", ")}`] : []),
  ];
}

export function rulesSeenBothWays({ coverage: { rules, neverPassed, neverFailed } }) {
  return rules - new Set([...neverPassed, ...neverFailed]).size;
}

/** Prints the server's answers whose line holds the text. */
export function printAnswers(survey, text) {
  for (const { model, edits, body, answer } of trialsOf(survey)) {
    const changes = edits.map(([path, value]) => `${path.join(".")}=${JSON.stringify(value)}`).join(" ");
    const errors = answer.errors.map(({ path, message }) => `${path}: ${message}`).join(" | ");
    const line = `${model} ${changes || JSON.stringify(body)} -> ${answer.outcome} ${errors}`;
    if (line.includes(text)) console.log(line);
  }
}

/** Escapes what a terminal would hide. */
function show(value, most = 100) {
  const escaped = (character) => `\\u${character.codePointAt(0).toString(16).padStart(4, "0")}`;
  return clip(JSON.stringify(value).replace(/(?! )[\p{C}\p{Z}]/gu, escaped), most);
}

function clip(text, most) {
  return text.length > most ? `${text.slice(0, most)}… (${text.length} characters)` : text;
}
