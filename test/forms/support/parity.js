// Drives real controls and observables with the parity cases. FORMS_EFFORT=20 takes twenty times as many bodies.

import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { validatorFor } from "../../parity/client.js";
import { freezeClock, generateClient, loadCase, modelFor, surveyOf, trialsOf } from "../../parity/index.js";
import { angularJsDriver } from "./angularjs-driver.js";
import { domDriver } from "./dom-driver.js";
import { edit, inTurn, startFrom } from "./drive.js";
import { angularDriver, knockoutDriver } from "./drivers.js";
import { targets, withForms } from "./load.js";
import { signalsDriver } from "./signals.js";

/** The cases in which the structure of a form matters most. `npm test` drives these, and a sweep the others. */
export const structuralCases = [
  ...["basics", "nesting", "form", "shapes"].map((name) => `dotnet/${name}`),
  ...["basics", "nesting", "custom", "transforms"].map((name) => `nest/${name}`),
];

const effort = Number(process.env.FORMS_EFFORT ?? 1);
const bodiesPerCase = 100 * effort;
const editsPerCase = 60 * effort;
const editsPerForm = 10;

const prepared = new Map();

async function clientWithForms(testCase) {
  return withForms(await generateClient(testCase, { targets }));
}

async function prepare(name, clientOf) {
  const testCase = loadCase(name);
  return {
    testCase,
    client: await clientOf(testCase),
    survey: await surveyOf(testCase),
  };
}

/** Each framework starts at another offset, so that together they cover more. */
function spread(items, count, offset) {
  const step = Math.ceil(items.length / count);
  return items.filter((_, index) => (index + offset) % step === 0);
}

/** A framework whose forms are slow to make gets a smaller `share` of the bodies and edits. */
export async function drive(name, driver, offset, share = 1, clientOf = clientWithForms) {
  if (!prepared.has(name)) prepared.set(name, await prepare(name, clientOf));
  const { testCase, client, survey } = prepared.get(name);
  onTestFinished(freezeClock(survey.time));
  const trials = trialsOf(survey);
  const sample = spread(trials, bodiesPerCase * share, offset);

  const faults = await inTurn(survey.models, async (described) => {
    const model = modelFor(client, described);
    const { base } = survey.series.find((series) => series.model === described.name);
    const subject = {
      validBody: base,
      open: driver(client, model),
      validate: validatorFor(client, model),
      isExact: !testCase.config.serverOnly && !testCase.config.leftToServer,
    };
    const own = sample.filter((trial) => trial.model === described.name);
    const forms = Math.ceil((editsPerCase * share) / editsPerForm / survey.models.length);
    const starts = Array.from({ length: forms }, (_, index) => (index % 4 === 1 ? undefined : base));
    const length = Math.min(editsPerForm, Math.ceil(editsPerForm * share * effort));
    const bodies = [base, ...own.map(({ body }) => body)];
    const started = await inTurn(own, (trial) => startFrom(subject, trial));
    const edited = await edit(subject, starts, bodies, length);
    return [...started, ...edited].map((fault) => `${model.name}: ${fault}`);
  });
  expect(faults.slice(0, 3).join("\n")).toBe("");
}

export function testFormsWith(names) {
  describe("Angular", () => {
    // It warns of each dictionary key with a dot, which its `get` would take for a path.
    beforeAll(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));
    test.each(names)("%s", (name) => drive(name, angularDriver, 0));
  });

  describe("Signal forms", () => {
    test.each(names)("%s", (name) => drive(name, signalsDriver, 3, 0.5));
  });

  describe("AngularJS", () => {
    test.each(names)("%s", (name) => drive(name, angularJsDriver, 4, 0.2));
  });

  describe("bindForm", () => {
    afterAll(() => void vi.unstubAllGlobals());
    test.each(names)("%s", (name) => drive(name, domDriver, 5, 0.2));
  });

  describe("Knockout", () => {
    test.each(names)("%s", (name) => drive(name, knockoutDriver, 1));
  });

  // Last, since the library changes Knockout for good.
  describe("Knockout beside knockout.validation", () => {
    beforeAll(() => import("knockout.validation"));
    test.each(names)("%s", (name) => drive(name, knockoutDriver, 2));
  });
}
