// A recording holds the bodies as well as the answers, so that it outlives changes to how bodies are derived. Both
// repeat themselves so much that they are kept as positions in tables: `5,3=k|m>1a` is the base without path 5 and
// with value `k`, or else `m`, at path 3; to both bodies the server gave answer `1a`. Positions are in base 36.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { CaseError } from "./case-error.js";

const radix = 36;
const outcomes = { "+": "accepted", "-": "refused", "?": "unbound", "!": "threw" };
const signs = Object.fromEntries(Object.entries(outcomes).map(([sign, outcome]) => [outcome, sign]));

export function isRecorded(testCase) {
  return load(testCase)?.sources === testCase.recordingHash;
}

export function readRecording(testCase) {
  if (!isRecorded(testCase)) {
    throw new CaseError(`The recording is missing or stale. Run: ${testCase.recordCommand}`);
  }
  const { time, models, coverage, paths, values, errors, answers, series } = load(testCase);
  const at = (table, position) => table[Number.parseInt(position, radix)];
  const parts = (text) => (text === "" ? [] : text.split(","));
  const decoded = answers.map((answer) => ({
    outcome: outcomes[answer[0]],
    errors: parts(answer.slice(1)).map((position) => {
      const [path, message] = at(errors, position);
      return { path, message };
    }),
  }));
  function decodeTrial(trial) {
    const [edits, answer] = trial.split(">");
    const pairs = parts(edits).map((edit) => edit.split("="));
    return {
      edits: pairs.map(([path, value]) => [at(paths, path), value && expand(at(values, value))]),
      answer: at(decoded, answer),
    };
  }
  const decodeSeries = (each) => ({ ...each, trials: ungroup(each.trials.join(" ").split(" ")).map(decodeTrial) });
  return { time: Date.parse(time), models, coverage, series: series.map(decodeSeries) };
}

export function writeRecording(testCase, { time, models, coverage, series }) {
  const [paths, values, errors, answers] = [new Table(), new Table(), new Table(), new Table()];
  const encodeEdit = ([path, value]) => paths.add(path) + (value === undefined ? "" : `=${values.add(shorten(value))}`);
  const encodeAnswer = (answer) =>
    signs[answer.outcome] + answer.errors.map(({ path, message }) => errors.add([path, message]));
  const encodeTrial = ({ edits, answer }) => `${edits.map(encodeEdit)}>${answers.add(encodeAnswer(answer))}`;
  const encoded = series.map(({ model, base, trials }) => {
    const lines = wrap(group(trials.map(encodeTrial)), " ").map((line) => JSON.stringify(line));
    return `{"model":${JSON.stringify(model)},"base":${JSON.stringify(base)},"trials":[\n${lines.join(",\n")}]}`;
  });
  // Without a rule that reads the clock, the time would only make each recording differ from the last.
  const head = { sources: testCase.recordingHash, time: new Date(testCase.readsClock ? time : 0), models, coverage };
  const members = [
    ...Object.entries(head)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `"${key}":${JSON.stringify(value)}`),
    ...Object.entries({ paths, values, errors, answers }).map(([key, table]) => `"${key}":[\n${table}]`),
    `"series":[\n${encoded.join(",\n")}]`,
  ];
  writeFileSync(testCase.recording, `{\n${members.join(",\n")}\n}\n`);
}

function load({ recording: path }) {
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined;
}

class Table {
  #positions = new Map();

  add(item) {
    const json = JSON.stringify(item);
    if (!this.#positions.has(json)) this.#positions.set(json, this.#positions.size.toString(radix));
    return this.#positions.get(json);
  }

  toString() {
    return wrap([...this.#positions.keys()], ",").join(",\n");
  }
}

const lastValue = /(?<==)[\w|]+(?=>)/;

/** Joins the trials that differ only in their last value. */
function group(trials) {
  const groups = new Map();
  for (const trial of trials) {
    const frame = trial.replace(lastValue, "*");
    groups.set(frame, [...(groups.get(frame) ?? []), trial.match(lastValue)]);
  }
  return [...groups].map(([frame, values]) => frame.replace("*", values.join("|")));
}

function ungroup(groups) {
  return groups.flatMap((each) =>
    (each.match(lastValue)?.[0] ?? "").split("|").map((value) => each.replace(lastValue, value)),
  );
}

function wrap(items, separator) {
  const lines = [];
  for (const item of items) {
    if (lines.length > 0 && lines.at(-1).length + item.length < 160) lines[lines.length - 1] += separator + item;
    else lines.push(item);
  }
  return lines;
}

/** Writes a long run of one character as `a‹200›`. No derived text holds these marks. */
function shorten(value) {
  return typeof value === "string"
    ? value.replace(/(.)\1{11,}/gu, (run, first) => `${first}‹${[...run].length}›`)
    : value;
}

function expand(value) {
  return typeof value === "string" ? value.replace(/(.)‹(\d+)›/gu, (_, first, count) => first.repeat(count)) : value;
}
