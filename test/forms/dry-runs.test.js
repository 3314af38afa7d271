// When forms ask for dry runs, and what they make of the answers. browser/asking.live.test.js asks the real server.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { routeParts } from "../../targets/js/dry-run.js";
import { generateAndLoad } from "../support/generate.js";
import { startApplication, type } from "./support/angularjs.js";
import { withForms } from "./support/load.js";
import { signalForm } from "./support/signals.js";

const generated = await generateAndLoad({
  cwd: fileURLToPath(new URL("models", import.meta.url)),
  inputs: ["Members.cs"],
  targets: ["angular", "angular-signals", "knockout", "angularjs"],
  dryRun: [
    "POST /api/members",
    "PUT /api/clubs/{club:alpha}/renewals/{number}/{year:int?}",
    "POST /api/portraits",
    "GET /api/search",
    "POST /api/bookings",
  ],
});
const { angular, angularjs, knockout, signals, out } = await withForms(generated);

let requests;
beforeEach(() => {
  requests = [];
  vi.useFakeTimers();
  vi.stubGlobal(
    "fetch",
    (url, init) => new Promise((resolve, reject) => requests.push({ url, ...init, resolve, reject })),
  );
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const rest = (time = 300) => vi.advanceTimersByTimeAsync(time);

function answer(body, request = requests.at(-1), headers = { "Rulecast-Dry-Run": "1" }) {
  request.resolve({ headers: new Headers(headers), json: async () => body });
  return rest(0);
}

const reject = (errors, request) => answer({ outcome: "rejected", errors }, request);

/** A Knockout form into which the user has entered these values. */
function filledIn(model, values, options) {
  const form = new knockout[`${model}ViewModel`](undefined, options);
  for (const [name, value] of Object.entries(values)) {
    if (Array.isArray(value)) for (const row of value) form[name].add(row);
    else form[name](value);
  }
  return form;
}

function angularForm() {
  const form = angular.createMemberForm({ age: 30 });
  return {
    set: (name, value) => form.controls[name].setValue(value),
    state: () => [angular.messagesOf(form.controls.email), form.pending],
  };
}

function knockoutForm() {
  const form = new knockout.MemberViewModel({ age: 30 });
  return { set: (name, value) => form[name](value), state: () => [form.email.messages(), knockout.isValidating(form)] };
}

function signalsForm() {
  const form = signalForm(signals.emptyMember({ age: 30 }), signals.memberFormSchema);
  form().valid();
  return {
    set(name, value) {
      form[name]().value.set(value);
      form().valid();
    },
    state: () => [signals.messagesOf(form.email), form().pending()],
  };
}

function angularJsForm() {
  const inputs = ["email", "locker"].map((name) => `<input name="${name}" ng-model="data.${name}" rc-field>`);
  const markup = `<form name="form" rc-model="Member" rc-value="data">${inputs.join("")}</form>`;
  const { scope, element } = startApplication(angularjs.rulecastModule)(markup, { data: { age: 30 } });
  return {
    set: (name, value) => type(element.querySelector(`[name=${name}]`), value),
    state() {
      scope.$digest();
      return [scope.form.email.$error.server ? ["Taken."] : [], scope.form.$pending !== undefined];
    },
  };
}

test.each([
  ["Angular", angularForm],
  ["Knockout", knockoutForm],
  ["signal forms", signalsForm],
  ["AngularJS", angularJsForm],
])("%s waits for the answer, and shows it until the value changes", async (_, open) => {
  const form = open();
  form.set("email", "ann@example.com");
  expect(form.state()).toEqual([[], true]);
  await rest();
  await reject({ Email: ["Taken."] });
  expect(form.state()).toEqual([["Taken."], false]);
  form.set("email", "bob@example.com");
  expect(form.state()).toEqual([[], true]);
  await rest();
  await answer({ outcome: "accepted" });
  expect([form.state(), requests.length]).toEqual([[[], false], 2]);
});

describe("a question", () => {
  test("is one request, without the blank and invalid values, and never through the option request", async () => {
    const request = vi.fn();
    const headers = async () => ({ Authorization: "Bearer 1", "content-type": "application/json" });
    const options = { request, headers, baseUrl: "/shop/", credentials: "include" };
    const form = filledIn("Member", { name: "x" }, options);
    form.email("ann@example.com");
    form.guests.add({ email: "bob@example.com" });
    await rest();
    expect(requests).toMatchObject([
      {
        url: "/shop/api/members/-/-/rulecast/post.dry-run",
        method: "QUERY",
        redirect: "error",
        credentials: "include",
      },
    ]);
    expect(Object.fromEntries(requests[0].headers)).toEqual({
      authorization: "Bearer 1",
      "content-type": 'application/vnd.rulecast.dry-run; type="application/json"',
    });
    expect(JSON.parse(requests[0].body)).toEqual({
      email: "ann@example.com",
      age: 0,
      locker: 1,
      guests: [{ email: "bob@example.com", pass: "00000000-0000-0000-0000-000000000000" }],
    });
    expect(request).not.toHaveBeenCalled();
  });

  test.each([
    ["a blank form", {}, {}],
    ["a value that the browser rejects", { email: "ann" }, {}],
    ["a field without a server-only rule", { name: "Ann", age: 30 }, {}],
    ["a form that is told not to", { email: "ann@example.com" }, { dryRun: false }],
    ["a base that would cut the path off", { email: "ann@example.com" }, { baseUrl: "/api/members?" }],
  ])("is not asked for %s", async (_, initial, options) => {
    const form = filledIn("Member", initial, options);
    await rest();
    expect([requests, knockout.isValidating(form)]).toEqual([[], false]);
  });

  test("is not asked about what a record came with, whose own address is taken", async () => {
    const form = new knockout.MemberViewModel({ email: "ann@example.com", age: 30, guests: [] });
    form.age(31);
    await rest();
    expect([requests, form.isValid()]).toEqual([[], true]);
    form.locker(2);
    await rest();
    await reject({ Email: ["Taken."], Locker: ["Taken."] });
    expect([form.email.messages(), form.locker.messages()]).toEqual([[], ["Taken."]]);
  });

  test("is abandoned with its form", async () => {
    const form = filledIn("Member", { email: "ann@example.com" });
    await rest();
    form.dispose();
    expect(requests[0].signal.aborted).toBe(true);
  });

  test("is posted as a form under the endpoint's prefix, without its file", async () => {
    const form = filledIn("Portrait", { title: "A & B", photo: new File(["x"], "a.png") });
    await rest();
    expect(requests[0].body).toBe("Input.title=A+%26+B");
    await reject({ "Input.Title": ["Taken."], "Input.Photo": ["Missing."] });
    expect([form.title.messages(), form.photo.messages()]).toEqual([["Taken."], []]);
  });

  test("goes in the query", async () => {
    filledIn("Search", { text: "a b" });
    await rest();
    expect(requests).toMatchObject([{ url: "/api/search/-/-/rulecast/get.dry-run?text=a+b", body: null }]);
    expect(requests[0].headers.get("Content-Type")).toBe("application/vnd.rulecast.dry-run");
  });

  test.each([
    ["7", undefined, undefined],
    [null, { club: "north" }, undefined],
    ["..", { club: "north" }, undefined],
    ["a/b?", { Club: "north" }, "/api/clubs/north/renewals/a%2Fb%3F"],
    ["7", () => ({ club: "north", number: 8, year: 2030 }), "/api/clubs/north/renewals/8/2030"],
  ])("with the number %j and the route values %j goes to %s", async (number, routeValues, path) => {
    filledIn("Renewal", { number, code: "x" }, { routeValues });
    await rest();
    expect(requests.map(({ url }) => url)).toEqual(path ? [`${path}/-/-/rulecast/put.dry-run`] : []);
  });

  test("about a whole model waits until all of that is valid", async () => {
    const form = filledIn("Booking", { court: "A" });
    await rest();
    expect(requests).toEqual([]);
    form.hour("9");
    await rest();
    await reject({ "": ["Booked."], Hour: ["Too early."], Unknown: ["Not in the form."] });
    expect([form.$model.messages(), form.hour.messages(), form.isValid()]).toEqual([
      ["Booked."],
      ["Too early."],
      false,
    ]);
  });
});

describe("an answer", () => {
  const valid = { email: "ann@example.com", age: 30 };

  test("shows only on fields with a server-only rule that the user has filled in", async () => {
    const guests = [{}, { email: "bob@example.com" }];
    const form = filledIn("Member", { ...valid, name: "Ann", alias: "Ann", guests });
    await rest();
    const keys = ["", "Name", "Locker", "Guests[0].Email", "Guests[1].Email", "Owner.Email"];
    await reject(Object.fromEntries(keys.map((key) => [key, ["Taken."]])));
    const fields = [form.$model, form.name, form.locker, form.email, ...form.guests().map(({ email }) => email)];
    expect(fields.map((field) => field.messages())).toEqual([[], [], [], [], [], ["Taken."]]);
  });

  test("does not show what leaving out an invalid value has caused", async () => {
    const form = filledIn("Member", { ...valid, name: "x", alias: "x" });
    await rest();
    await reject({ Alias: ["'Alias' and 'Name' do not match."] });
    expect(form.alias.messages()).toEqual([]);
  });

  test("is dropped once it is stale", async () => {
    const form = filledIn("Member", valid);
    await rest();
    form.email("bob@example.com");
    await reject({ Email: ["Taken."] }, requests[0]);
    expect([form.email.messages(), requests[0].signal.aborted]).toEqual([[], true]);
  });

  test.each([
    ["without the header", () => answer({ outcome: "rejected", errors: { Email: ["No."] } }, undefined, {})],
    ["of a body that was not bound", () => answer({ outcome: "unbound", errors: { Email: ["No."] } })],
    ["that fails", () => requests[0].reject(new TypeError("Failed to fetch"))],
    ["that never comes", () => rest(10_000)],
  ])("%s leaves the form valid", async (_, end) => {
    const form = filledIn("Member", valid);
    await rest();
    await end();
    await rest(0);
    expect(form.isValid()).toBe(true);
  });

  test("stays while another field is edited, and a submission waits for the next", async () => {
    const form = angular.createMemberForm();
    form.patchValue(valid);
    await rest();
    await reject({ Email: ["Taken."] });
    form.controls.age.setValue(31);
    expect(angular.messagesOf(form.controls.email)).toEqual(["Taken."]);
    const submitted = angular.submitForm(form, () => "done");
    await rest();
    await answer({ outcome: "accepted" });
    expect(await submitted).toEqual({ status: "saved", answer: "done" });
  });

  test("is not overtaken by the submission, whose saved record would be in its way", async () => {
    const form = angular.createMemberForm();
    form.patchValue(valid);
    await rest();
    await answer({ outcome: "accepted" });
    form.controls.age.setValue(31);
    const send = vi.fn();
    angular.submitForm(form, send);
    await rest();
    expect([form.pending, send.mock.calls.length]).toEqual([true, 0]);
    await answer({ outcome: "accepted" });
    expect(send).toHaveBeenCalledOnce();
  });
});

test.each([
  [
    "aspnet",
    "/a/{zip:regex(^\\d{{5}}$)}/v{version=1}",
    ["/a/", { name: "zip" }, "/v", { name: "version", isOptional: true }],
  ],
  ["aspnet", "/a:b/{**path}", ["/a:b/", { name: "path", isOptional: true, isRest: true }]],
  ["aspnet", "/{?}/a", ["/", { name: "" }, "/a"]],
  ["nest", "/a/:id/*path", ["/a/", { name: "id" }, "/", { name: "path", isRest: true }]],
  ["nest", "/a{/:id}", ["/a/", { name: "id", isOptional: true }]],
  ["nest", "/{?}/:id?", ["/", { name: "" }, "/", { name: "id", isOptional: true }]],
])("the %s route %s is taken apart", (host, route, parts) => {
  expect(routeParts(route, host)).toEqual(parts);
});

test("a form that asks nothing ships no code for asking", () => {
  function bundleOf(model) {
    const contents = `export { ${model}ViewModel } from ${JSON.stringify(join(out, "knockout/index.js"))};`;
    const options = { bundle: true, format: "esm", external: ["knockout"], write: false };
    return buildSync({ stdin: { contents, resolveDir: out }, ...options }).outputFiles[0].text;
  }
  const marks = ["Rulecast-Dry-Run", "askAtRest", "FormDataWriter", "remoteQuestionOf"];
  const marksIn = (bundle) => marks.filter((mark) => bundle.includes(mark));
  expect(marksIn(bundleOf("Note"))).toEqual([]);
  expect(marksIn(bundleOf("Member"))).toEqual(marks.slice(0, 3));
});
