import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { loadTarget, rejection, remoteServer, trip } from "./support/load.js";
import { chooseFiles, leave, type, typeUnreadable } from "./support/page.js";
import { h, render, settled } from "./support/react.js";

const { Controller, FormProvider, useFieldArray, useFormContext } = await import("react-hook-form");
const hooks = await loadTarget("react-hook-form");
const { applyServerErrors, messagesOf, setPresent, submitForm, toPayload, useField } = hooks;

// React reports its own faults there, such as state that is set during a render.
beforeEach(() => void vi.spyOn(console, "error"));
afterEach(() => {
  expect(console.error.mock.calls).toEqual([]);
  vi.restoreAllMocks();
});

function Field({ form, name, counts = {}, ...attributes }) {
  const { messages, isRequired, isPending } = useField(form, name);
  counts[name] = (counts[name] ?? 0) + 1;
  const state = `${isRequired ? "*" : ""}${isPending ? "…" : ""}${messages.join("|")}`;
  return h("p", null, h("input", { ...attributes, ...form.register(name) }), h("i", { "data-for": name }, state));
}

const fields = (form, ...names) => names.map((name) => h(Field, { form, name }));

function Rows({ form, page, name, members }) {
  page.rows = useFieldArray({ control: form.control, name });
  return page.rows.fields.map(({ id }, index) =>
    h("div", { key: id }, ...fields(form, ...members.map((member) => `${name}.${index}.${member}`))),
  );
}

function drawTrip(form, page) {
  const choices = ["0", "1"];
  return [
    ...fields(form, "title"),
    h(Field, { form, name: "day", type: "date" }),
    h(Field, { form, name: "start", type: "datetime-local" }),
    ...choices.map((value) => h("input", { type: "radio", value, id: `cabin${value}`, ...form.register("cabin") })),
    h("select", { multiple: true, ...form.register("fallbacks") }, ...choices.map((value) => h("option", { value }))),
    h(Rows, { form, page, name: "legs", members: ["code", "again", "leaves"] }),
  ];
}

async function open(useIt, draw, props) {
  const page = await render(useIt, draw, props);
  onTestFinished(page.unmount);
  page.type = (name, text) => settled(() => type(page.input(name), text));
  page.leave = (name) => settled(() => leave(page.input(name)));
  /** The payload that `handleSubmit` gives, if any. */
  page.submit = async () => {
    const onValid = vi.fn();
    await settled(() => page.form.handleSubmit(onValid)());
    return onValid.mock.calls[0]?.[0];
  };
  return page;
}

const openTrip = (options) => open(() => hooks.useTripForm(options), drawTrip);

describe("payloads", () => {
  test("blanks and typed numbers become what the server takes", async () => {
    const page = await open(hooks.useSignUpForm, (form) => fields(form, "userName", "email", "age"), {
      defaultValues: { password: "secret", confirm: "secret", terms: true },
      request: async () => true,
      debounce: 0,
    });
    expect(await page.submit()).toBeUndefined();
    expect(page.text("userName")).toBe("*The UserName field is required.");
    await page.type("userName", "ann");
    await page.type("age", "21");
    expect(await page.submit()).toMatchObject({ userName: "ann", email: null, age: 21 });
  });

  test("a disabled input is sent", async () => {
    const draw = (form) => [h("input", form.register("title", { disabled: true }))];
    expect(await (await open(() => hooks.useTripForm({ defaultValues: trip }), draw)).submit()).toEqual(trip);
  });

  test("setPresent brings in an optional object, and its rules", async () => {
    const defaultValues = { billing: { street: "High", floor: 1 }, lines: [{ sku: "ABC" }] };
    const page = await open(hooks.useOrderForm, (form) => fields(form, "delivery.street"), { defaultValues });
    expect((await page.submit()).delivery ?? null).toBeNull();
    await settled(() => setPresent(page.form, "delivery", true));
    expect(page.text("delivery.street")).toBe("*The Street field is required.");
    expect(() => setPresent(page.form, "number", true)).toThrow('which "number" is not');
  });

  test("the discriminator chooses a derived model", async () => {
    const defaultValues = { payment: { kind: "card", number: 7 } };
    const page = await open(hooks.useCheckoutForm, () => [], { defaultValues });
    expect((await page.submit()).payment).toEqual({ kind: "card", number: 7, note: null });
    await settled(() => page.form.setValue("payment", hooks.emptyCash()));
    expect(JSON.stringify((await page.submit()).payment)).toBe('{"kind":2,"note":null}');
  });

  test("a file input gives one file or a list", async () => {
    const draw = (form) => ["scan", "visas"].map((name) => h(Field, { form, name, type: "file" }));
    const page = await open(hooks.usePassportForm, draw);
    await settled(() => chooseFiles(page.input("scan")));
    await settled(() => chooseFiles(page.input("visas"), "a", "b", "c"));
    await page.submit();
    expect(page.text("scan")).toBe("*The Scan field is required.");
    expect(page.text("visas")).toMatch(/maximum length of '2'/);
    const [scan] = await settled(() => chooseFiles(page.input("scan"), "scan.png"));
    const visas = await settled(() => chooseFiles(page.input("visas"), "a"));
    const payload = await page.submit();
    expect(payload.scan).toBe(scan);
    expect(payload.visas.map(({ name }) => name)).toEqual(visas.map(({ name }) => name));
  });
});

describe("records", () => {
  const ways = {
    defaultValues: () => openTrip({ defaultValues: trip }),
    "asynchronous defaultValues": () => openTrip({ defaultValues: async () => trip }),
    "values that come later": async () => {
      const page = await open(hooks.useTripForm, drawTrip, { values: undefined });
      await page.update({ values: trip });
      return page;
    },
    reset: async () => {
      const page = await openTrip({ defaultValues: { title: "Other", legs: [{}, {}, {}] } });
      await settled(() => page.form.reset(trip));
      return page;
    },
    "reset() after edits": async () => {
      const page = await openTrip({ defaultValues: trip });
      await page.type("start", "2031-01-01T00:00");
      await settled(() => page.rows.remove(0));
      await settled(() => page.form.reset());
      return page;
    },
    "reset(getValues())": async () => {
      const page = await openTrip({ defaultValues: trip });
      await settled(() => page.form.reset(page.form.getValues()));
      return page;
    },
  };

  test.each(Object.keys(ways))("one from %s is shown, and sent as it came", async (way) => {
    const page = await ways[way]();
    expect(Math.abs(new Date(page.input("start").value) - new Date(trip.start))).toBeLessThan(60_000);
    expect(page.input("cabin").form.querySelector("#cabin1").checked).toBe(true);
    expect(page.input("fallbacks").value).toBe("0");
    for (const name of ["title", "day", "start", "cabin", "fallbacks", "legs.1.leaves"]) await page.leave(name);
    expect(await page.submit()).toEqual(trip);
  });

  test("rows keep what their inputs cannot show when they move or others go", async () => {
    const page = await openTrip({ defaultValues: trip });
    await settled(() => page.rows.swap(0, 1));
    expect(toPayload(page.form).legs).toEqual(trip.legs.toReversed());
    await settled(() => page.rows.remove(0));
    expect((await page.submit()).legs).toEqual([trip.legs[0]]);
  });

  test("an equal record in values leaves the user's edits alone", async () => {
    const page = await open(hooks.useTripForm, drawTrip, { values: trip });
    await page.type("title", "Andes");
    await page.update({ values: structuredClone(trip) });
    expect(await page.submit()).toEqual({ ...trip, title: "Andes" });
  });
});

describe("rules that read other fields", () => {
  test.each(["onChange", "onTouched", "onBlur", "all"])(
    "in %s, a sibling's error comes and goes at once",
    async (mode) => {
      const page = await openTrip({ mode, defaultValues: { title: "Alps" } });
      await settled(() => page.rows.append(hooks.emptyLeg({ code: "A", again: "A" })));
      await page.type("legs.0.code", "B");
      expect(page.text("legs.0.again")).toMatch("The codes differ.");
      await page.type("legs.0.code", "A");
      expect(page.text("legs.0.again")).not.toMatch("differ");
    },
  );

  test("in onSubmit, that is so after the first submission", async () => {
    const page = await openTrip({ defaultValues: trip });
    await page.type("legs.1.code", "C");
    expect(page.form.control._formState.errors).toEqual({});
    await page.submit();
    expect(page.text("legs.1.again")).toMatch("The codes differ.");
    await page.type("legs.1.code", "B");
    await page.type("legs.0.code", "C");
    expect([page.text("legs.0.again"), page.text("legs.1.again")].map((text) => /differ/.test(text))).toEqual([
      true,
      false,
    ]);
  });

  test("a required marker follows a sibling, while the error waits for the user to come", async () => {
    const draw = (form, page) => [h(Rows, { form, page, name: "guests", members: ["age", "guardian"] })];
    const page = await open(hooks.useBookingForm, draw, { mode: "onTouched" });
    await settled(() => page.rows.append(hooks.emptyGuest({ age: 30 })));
    expect(page.text("guests.0.guardian")).toBe("");
    await page.type("guests.0.age", "7");
    expect(page.text("guests.0.guardian")).toBe("*");
    await page.leave("guests.0.guardian");
    expect(page.text("guests.0.guardian")).toBe("*guardian should not be empty");
    await page.type("guests.0.age", "18");
    expect(page.text("guests.0.guardian")).toBe("");
  });

  test("an error on the form as a whole is under root, and stops it", async () => {
    const page = await open(
      () => hooks.useTripForm({ defaultValues: { ...trip, title: "Tour", legs: [trip.legs[0]] } }),
      (form, page) => [...drawTrip(form, page), h("i", { "data-for": "" }, messagesOf(form))],
    );
    expect(await page.submit()).toBeUndefined();
    expect(page.form.formState.errors.root.message).toBe("A tour has two legs or more.");
    await settled(() => page.rows.append(hooks.emptyLeg(trip.legs[1])));
    expect(page.text("")).toBe("");
    await settled(() => page.rows.remove(1));
    expect(page.text("")).toBe("A tour has two legs or more.");
  });

  test("a list's own error is under its root, and a new row shows none yet", async () => {
    const draw = (form, page) => [h(Rows, { form, page, name: "lines", members: ["sku"] }), messagesOf(form, "lines")];
    const page = await open(hooks.useOrderForm, draw);
    await page.submit();
    expect(page.form.formState.errors.lines.root.message).toMatch(/minimum length of '1'/);
    await settled(() => page.rows.append(hooks.emptyLine()));
    expect([page.form.formState.errors.lines, page.text("lines.0.sku")]).toEqual([undefined, "*"]);
  });

  test("an error that the application has set is left alone", async () => {
    const page = await openTrip({ mode: "onChange", defaultValues: trip });
    await settled(() => page.form.setError("day", { message: "Sold out." }));
    await page.type("title", "Andes");
    expect(page.text("day")).toBe("Sold out.");
  });
});

describe("text that the browser cannot read", () => {
  test.each(["", "2030-01-31"])("over %j, it gets a message and is not sent", async (day) => {
    const page = await openTrip({ mode: "onTouched", defaultValues: { ...trip, day } });
    await settled(() => typeUnreadable(page.input("day")));
    expect(page.text("day")).toBe("");
    await page.leave("day");
    expect(page.text("day")).toMatch(/Day/);
    expect(await page.submit()).toBeUndefined();
    await page.type("day", "2030-02-28");
    expect((await page.submit()).day).toBe("2030-02-28");
  });

  test("it counts in a Controller, but not in another form's input of that name", async () => {
    const other = await openTrip({ defaultValues: { ...trip, day: null } });
    const day = ({ field }) => h("input", { type: "date", ...field });
    const page = await open(
      hooks.useTripForm,
      ({ control }) => [h(Controller, { control, name: "day", render: day })],
      {
        defaultValues: trip,
      },
    );
    await settled(() => typeUnreadable(page.input("day")));
    expect(await page.submit()).toBeUndefined();
    expect((await other.submit()).day).toBeNull();
  });
});

describe("the server", () => {
  const signUp = { password: "secret", confirm: "secret", terms: true };
  const drawSignUp = (form) => [
    ...fields(form, "userName", "team"),
    h("i", { "data-for": "" }, `${form.formState.isValid}`),
  ];

  test("a remote rule is asked once, and the form is not valid meanwhile", async () => {
    const { questions, options } = remoteServer();
    const page = await open(hooks.useSignUpForm, drawSignUp, { ...options, mode: "onChange", defaultValues: signUp });
    await page.type("userName", "ann");
    await settled(undefined, 5);
    expect([page.text("userName"), page.text(""), questions.length]).toEqual(["*…", "false", 1]);
    await settled(() => questions[0].answer(false));
    expect([page.text("userName"), page.text("")]).toEqual(["*That name is taken.", "false"]);
    await page.type("team", "red");
    await settled(undefined, 5);
    await settled(() => questions[1].answer(true));
    expect([page.text("userName"), page.text(""), questions.length]).toEqual(["*", "true", 2]);
  });

  test("clicks while a rule is pending send once, after its answer; after unmounting, never", async () => {
    const { questions, options } = remoteServer();
    const defaultValues = { ...signUp, userName: "ann" };
    const send = vi.fn(async () => "id");
    const page = await open(hooks.useSignUpForm, drawSignUp, { ...options, defaultValues });
    const { clicks } = await settled(() => ({ clicks: [submitForm(page.form, send), submitForm(page.form, send)] }), 5);
    expect(send).not.toHaveBeenCalled();
    await settled(() => questions[0].answer(true));
    expect(await Promise.all(clicks)).toEqual(Array(2).fill({ status: "saved", answer: "id" }));

    await page.type("userName", "bob");
    const { click } = await settled(() => ({ click: submitForm(page.form, send) }), 5);
    await page.unmount();
    expect([await click, send.mock.calls.length, questions[1].signal.aborted]).toEqual([
      { status: "invalid" },
      1,
      true,
    ]);
  });

  test("its errors stay with their row until the value changes, and never block a retry", async () => {
    const page = await openTrip({ defaultValues: trip });
    const reject = () => rejection({ "Legs[1].Code": ["No such flight."], Title: ["Taken."] });
    expect((await settled(() => submitForm(page.form, reject))).status).toBe("failed");
    expect([page.text("title"), document.activeElement.name]).toEqual(["*Taken.", "title"]);
    await settled(() => page.rows.remove(0));
    await page.type("title", "Andes");
    expect([page.text("title"), page.text("legs.0.code")]).toEqual(["*", "*No such flight."]);
    expect(await page.submit()).toMatchObject({ title: "Andes" });
    expect(page.text("legs.0.code")).toBe("*");
  });

  test("a failed request shows a message and leaves the form valid", async () => {
    const draw = (form) => [h("i", { "data-for": "" }, `${form.formState.isValid} ${messagesOf(form).length}`)];
    const page = await open(hooks.useTripForm, draw, { defaultValues: trip });
    await settled(() => submitForm(page.form, () => Promise.reject(new TypeError("Failed to fetch"))));
    expect([page.text(""), page.form.control._formState.isSubmitSuccessful]).toEqual(["true 1", false]);
    expect((await settled(() => submitForm(page.form, () => 1))).status).toBe("saved");
    expect(page.text("")).toBe("true 0");
  });

  test("the helpers take what useFormContext gives", async () => {
    let context;
    function Inner() {
      context = useFormContext();
      return h(Field, { form: context, name: "title" });
    }
    const page = await open(hooks.useTripForm, (form) => [h(FormProvider, form, h(Inner))], { defaultValues: trip });
    await settled(() => applyServerErrors(context, { errors: { Title: ["Taken."] } }));
    expect(page.text("title")).toBe("*Taken.");
    expect(() => toPayload({ control: {} })).toThrow("toPayload takes a form from a generated hook");
  });
});

test("messages that are shown follow the language", async () => {
  const page = await openTrip({ defaultValues: trip, mode: "onChange" });
  await settled(() => typeUnreadable(page.input("day")));
  expect(page.text("day")).toBe("The field Day must be a date.");
  onTestFinished(() => settled(() => hooks.switchLanguage("en")));
  await settled(() => hooks.switchLanguage("de"));
  expect(page.text("day")).toBe("Day ist kein Datum.");
});

test("a keystroke renders only the fields whose state changes, and runs only the rules that read it", async () => {
  const counts = {};
  const check = vi.fn();
  onTestFinished(hooks.addRule(hooks.legSchema, { name: "count", field: "code", reads: [], check }));
  const names = ["title", "legs.0.code", "legs.0.again", "legs.1.code"];
  const draw = (form) => names.map((name) => h(Field, { form, name, counts }));
  const page = await open(hooks.useTripForm, draw, { mode: "onChange", defaultValues: trip });
  async function costOf(name, text) {
    for (const key of Object.keys(counts)) delete counts[key];
    page.renders = 0;
    check.mockClear();
    await page.type(name, text);
    return {
      page: page.renders,
      fields: Object.keys(counts),
      checked: [...new Set(check.mock.calls.map(([code]) => code))],
    };
  }
  expect(await costOf("title", "Andes")).toEqual({ page: 0, fields: [], checked: [] });
  expect(await costOf("legs.0.code", "C")).toEqual({ page: 0, fields: ["legs.0.again"], checked: ["C"] });
  expect(await costOf("legs.0.code", "CD")).toEqual({ page: 0, fields: [], checked: ["CD"] });
});
