// Loads a record into each kind of form, edits it, and looks at what would be sent.
import { afterEach, describe, expect, test, vi } from "vitest";
import { angularJsDriver } from "./support/angularjs-driver.js";
import { domDriver } from "./support/dom-driver.js";
import { angularDriver, knockoutDriver } from "./support/drivers.js";
import { loadForms } from "./support/load.js";
import { signalForm, signalsDriver } from "./support/signals.js";

const client = await loadForms("Visit.cs", ["angular", "angular-signals", "knockout", "angularjs"]);
const { angular, js, knockout, signals } = client;
const model = client.program.models.find(({ name }) => name === "Visit");

const record = {
  title: "Tour",
  note: "",
  email: null,
  startsAt: "2030-05-06T18:00:00.1234567+02:00",
  checkedIn: "2030-05-06T15:50:00Z",
  planned: "2030-05-06T08:15:30.1234567",
  born: "1990-01-02",
  joined: "2020-03-04T00:00:00",
  alarm: "06:30:00.1234567",
  guests: 2,
  agreed: null,
  tags: [],
  stops: [
    { place: "First\r\nfloor", at: "2030-05-06T17:00:00Z" },
    { place: "", at: "2030-05-06T19:00:00.5+01:00" },
  ],
};

/** Any library that takes a Standard Schema. */
function standardDriver() {
  return (initial) => {
    const values = js.initialValuesOf(js.visitSchema, initial);
    const part = (name) => ({
      path: [name],
      set: (value) => Object.assign(values, { [name]: value }),
      remove: () => values[name].shift(),
    });
    return {
      payload: () => js.schemaForInputs(js.visitSchema, initial)["~standard"].validate(values).value,
      parts: () => Object.keys(values).map(part),
    };
  };
}

/** Its own driver takes turns with controls that have no data behind them, and so no record. */
const angularJsWithData =
  (...given) =>
  (initial) =>
    angularJsDriver(...given)(initial);

const drivers = [
  ["Angular", angularDriver],
  ["Signal forms", signalsDriver],
  ["Knockout", knockoutDriver],
  ["AngularJS", angularJsWithData],
  ["bindForm", domDriver],
  ["schemaForInputs", standardDriver],
];

const zones = [
  ["America/Los_Angeles", { offset: "-07:00", start: "2030-05-06T09:00", nineInUtc: "2030-05-07T16:00:00Z" }],
  ["Pacific/Auckland", { offset: "+12:00", start: "2030-05-07T04:00", nineInUtc: "2030-05-06T21:00:00Z" }],
  ["Asia/Kolkata", { offset: "+05:30", start: "2030-05-06T21:30", nineInUtc: "2030-05-07T03:30:00Z" }],
];

const partOf = (form, name) => form.parts().find(({ path }) => path.join(".") === name);

afterEach(() => void vi.unstubAllEnvs().unstubAllGlobals());

describe.each(zones)("in %s", (zone, { offset, start, nineInUtc }) => {
  describe.each(drivers)("%s", (_, driver) => {
    function open(initial = record) {
      vi.stubEnv("TZ", zone);
      return driver(client, model)(structuredClone(initial));
    }

    test("a record that is saved unchanged is sent as it came", () => {
      expect(open().payload()).toEqual(record);
    });

    test("an edit changes only its own field, and an edit that is taken back changes nothing", () => {
      const form = open();
      partOf(form, "title").set("Visit");
      partOf(form, "startsAt").set("2030-05-07T09:00");
      expect(form.payload()).toEqual({ ...record, title: "Visit", startsAt: `2030-05-07T09:00:00${offset}` });
      partOf(form, "startsAt").set(start);
      expect(form.payload()).toEqual({ ...record, title: "Visit" });
    });

    test("an edited DateTime keeps the kind of zone that it came with", () => {
      const form = open();
      for (const name of ["checkedIn", "planned"]) partOf(form, name).set("2030-05-07T09:00");
      partOf(form, "joined").set("2020-03-05");
      expect(form.payload()).toMatchObject({ checkedIn: nineInUtc, planned: "2030-05-07T09:00", joined: "2020-03-05" });
    });

    test("a row keeps its values when the one before it goes", () => {
      const form = open();
      partOf(form, "stops").remove();
      expect(form.payload().stops).toEqual(record.stops.slice(1));
    });

    test("an empty string that the field's rules reject is a blank", () => {
      expect(open({ ...record, email: "" }).payload().email).toBe(null);
    });
  });

  test("inputs are given text that they can show", () => {
    vi.stubEnv("TZ", zone);
    const shown = { startsAt: start, planned: "2030-05-06T08:15:30", joined: "2020-03-04", alarm: "06:30:00" };
    const viewModel = new knockout.VisitViewModel(record);
    expect(Object.fromEntries(Object.keys(shown).map((name) => [name, viewModel[name]()]))).toEqual(shown);
    expect(angular.createVisitForm(record).value).toMatchObject(shown);
    expect(signals.emptyVisit(record)).toMatchObject(shown);
    expect(js.initialValuesOf(js.visitSchema, record)).toMatchObject(shown);
  });

  test("a record can be put in later", () => {
    vi.stubEnv("TZ", zone);
    const { stops, tags, ...fields } = record;
    const form = angular.createVisitForm();
    form.reset(fields);
    expect([form.value.startsAt, angular.toPayload(form)]).toEqual([start, { ...fields, stops: [], tags: null }]);
    const patched = angular.createVisitForm();
    patched.patchValue(fields);
    expect([patched.value.startsAt, angular.toPayload(patched).checkedIn]).toEqual([start, record.checkedIn]);

    const viewModel = new knockout.VisitViewModel();
    viewModel.startsAt(record.startsAt);
    expect([viewModel.startsAt(), viewModel.toPayload().startsAt]).toEqual([start, record.startsAt]);

    const tree = signalForm(signals.emptyVisit(), signals.visitFormSchema);
    signals.toPayload(tree);
    tree().value.set(signals.emptyVisit(record));
    tree.title().value.set("Visit");
    expect(signals.toPayload(tree)).toEqual({ ...record, title: "Visit" });
  });

  test("a reset brings the record back", () => {
    vi.stubEnv("TZ", zone);
    const form = angular.createVisitForm(record);
    form.patchValue({ startsAt: "2031-01-01T00:00:00Z", note: "Late", joined: null });
    form.reset();
    expect(angular.toPayload(form)).toEqual(record);
  });

  test("a picker's value is the day or the time that the user saw", () => {
    vi.stubEnv("TZ", zone);
    const local = new Date(2030, 4, 7, 9);
    const onlyJson = { toJSON: () => local.toJSON() };
    // As Moment and Luxon describe 00:30 on 7 May in Tokyo.
    const likeMoment = { toJSON: () => "2030-05-06T15:30:00.000Z", utcOffset: () => 540 };
    const likeLuxon = { toJSON: () => "2030-05-07T00:30:00.000+09:00", offset: 540 };
    const sent = (value) => {
      const { born, planned, startsAt } = new knockout.VisitViewModel({
        born: value,
        planned: value,
        startsAt: value,
      }).toPayload();
      return [born, planned, startsAt];
    };
    const inTokyo = ["2030-05-07", "2030-05-07T00:30:00", "2030-05-07T00:30:00+09:00"];
    const here = ["2030-05-07", "2030-05-07T09:00:00", `2030-05-07T09:00:00${offset}`];
    expect([local, onlyJson, likeMoment, likeLuxon].map(sent)).toEqual([here, here, inTokyo, inTokyo]);
  });
});

test("a day that does not exist is not moved to the next month", () => {
  const viewModel = new knockout.VisitViewModel();
  viewModel.startsAt("2030-02-31T09:00");
  expect(viewModel.startsAt.error()).toBe("The field StartsAt must be a date.");
});

test("the hour that is repeated when the clocks go back is sent as it came", () => {
  vi.stubEnv("TZ", "America/Los_Angeles");
  const form = angular.createVisitForm({ startsAt: "2030-11-03T09:30:00Z" });
  expect([form.value.startsAt, angular.toPayload(form).startsAt]).toEqual(["2030-11-03T01:30", "2030-11-03T09:30:00Z"]);
});
