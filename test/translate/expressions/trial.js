// Asks .NET and the generated validator for the value of each expression, on each body.
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadCase } from "../../parity/cases.js";
import { generateClient } from "../../parity/client.js";
import { cacheFolder } from "../../parity/files.js";
import { withServer } from "../../parity/servers/index.js";
import { bodiesFor, expressionsFor, sourceOf } from "./program.js";

/** The second has another decimal point and other dates, and is tried on fewer bodies. */
export const trials = [
  { culture: "en-US", seed: 1, count: 300 },
  { culture: "de-DE", seed: 2, count: 0, everyNthBody: 3 },
];

export const recordingOf = ({ culture }) => new URL(`${culture}.recording.json`, import.meta.url);

/** A parity case of C# files, by name. */
export function caseOf(files, culture = "en-US") {
  // MVC would stop at 200 errors.
  const config = { profile: "validator", culture, options: { naming: "none" } };
  mkdirSync(cacheFolder, { recursive: true });
  const folder = join(mkdtempSync(join(cacheFolder, "expressions-")), "dotnet", culture);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  writeFileSync(join(folder, "case.json"), JSON.stringify(config));
  return loadCase(folder);
}

export const hashOf = (source, bodies) =>
  createHash("sha256")
    .update(source + JSON.stringify(bodies))
    .digest("hex")
    .slice(0, 16);

export function prepare({ culture, seed, count, everyNthBody = 1 }) {
  const expressions = expressionsFor(seed, count);
  const bodies = bodiesFor(seed).filter((_, index) => index % everyNthBody === 0);
  const source = sourceOf(expressions);
  return { expressions, bodies, hash: hashOf(source, bodies), testCase: caseOf({ "Inputs.cs": source }, culture) };
}

export function writeRecording(file, { hash }, answers) {
  const rows = answers.map((values) => JSON.stringify(values)).join(",\n");
  writeFileSync(file, `{"hash":"${hash}","answers":[\n${rows}\n]}\n`);
}

/** Half of a surrogate pair reaches us as the replacement character. */
const valuesIn = ({ errors }) => errors.map(({ message }) => message.toWellFormed());

export function askServer({ testCase, bodies }) {
  return withServer(testCase, async ({ models: [model], ask }) => {
    const answers = [];
    for (const body of bodies) answers.push(valuesIn(await ask(model, body)));
    return answers;
  });
}

export async function askClient({ testCase, bodies }) {
  const { js, diagnostics } = await generateClient(testCase);
  const lines = testCase.text.split("\n");
  const problems = diagnostics.map(({ message, source }) => `${message} ${lines[source.line - 1].trim()}`);
  return { problems, answers: bodies.map((body) => valuesIn(js.validateInputs(body))) };
}

/** A decimal zero has a sign in .NET, which shows only once it is a double. docs/custom-rules.md names this limit. */
const withoutSignOfZero = (value) => (value === "=-0" ? "=0" : value);

/** The first body on which each expression differs, with the members that it names. */
export function disagreements({ expressions, bodies }, server, client) {
  return expressions.flatMap((code, index) => {
    const at = bodies.findIndex(
      (_, body) => withoutSignOfZero(server[body][index]) !== withoutSignOfZero(client[body][index]),
    );
    if (at < 0) return [];
    const read = Object.entries(bodies[at]).filter(([name]) => new RegExp(`\\b${name}\\b`).test(code));
    return { code, body: Object.fromEntries(read), server: server[at][index], client: client[at][index] };
  });
}
