import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../../scripts/project.js";
import { generateAndLoad } from "../../support/generate.js";

export const inputs = [
  ...["Shop.cs", "Checkout.cs", "booking.ts"].map((file) => `test/forms/models/${file}`),
  "test/hooks/models",
];

export function importTarget(out, target) {
  return import(pathToFileURL(join(out, target, "index.js")).href);
}

/** The exports of a target and of `js`, for all the models of these tests. */
export async function loadTarget(target) {
  const messages = { de: { "The field {0} must be a date.": "{0} ist kein Datum." } };
  const { out, js } = await generateAndLoad({ cwd: root, inputs, targets: [target], languages: ["de"], messages });
  return { ...js, ...(await importTarget(out, target)) };
}

/** As the server sends it. Its instants are in no zone of a test, and finer than an input shows. */
export const trip = {
  title: "Alps",
  day: "2030-01-31",
  start: "2030-01-31T09:00:07.1234567+05:45",
  cabin: 1,
  fallbacks: [0],
  legs: [
    { code: "A", again: "A", leaves: "2030-02-01T10:00:00.5000001+05:45" },
    { code: "B", again: "B", leaves: "2030-02-02T11:00:00.7000001+05:45" },
  ],
};

/** Stands for the server of a remote rule, and answers when it is told to. */
export function remoteServer() {
  const questions = [];
  const request = (question) => new Promise((answer) => questions.push({ ...question, answer }));
  return { questions, options: { request, debounce: 0 } };
}

export function rejection(errors) {
  return Response.json({ errors }, { status: 400 });
}
