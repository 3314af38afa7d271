import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { loadTarget, rejection, remoteServer, trip } from "./support/load.js";
import { chooseFiles, fire, leave, newContainer, pause, type, typeUnreadable } from "./support/page.js";

const { createApp, effectScope, onUpdated, ref, toRefs, watchEffect } = await import("vue");
const forms = await loadTarget("vue");
const { applyServerErrors, messagesOf, rowKey, setPresent, submitForm, toPayload } = forms;

beforeEach(() => void vi.spyOn(console, "warn"));
afterEach(() => {
  expect(console.warn.mock.calls).toEqual([]);
  vi.restoreAllMocks();
});

async function open(useIt, template) {
  const container = newContainer();
  const page = {
    updated: [],
    input: (name) => container.querySelector(`[name="${name}"], #${name.replaceAll(".", "-")}`),
    text: (name) => container.querySelector(`[data-for="${name}"]`).textContent,
    type: (name, text) => pause(void type(page.input(name), text)),
    leave: (name) => pause(void leave(page.input(name))),
    /** The payload that is sent, if any. */
    submit: async () => (await submitForm(page.form, (payload) => payload)).answer,
  };
  const State = {
    props: ["field"],
    setup: (props) => void onUpdated(() => page.updated.push(props.field.name)),
    template: `<i :data-for="field.name">{{ field.isRequired ? "*" : "" }}{{ field.isPending ? "…" : "" }}{{ field.shownMessages.join("|") }}</i>`,
  };
  function setup() {
    page.form = useIt();
    return { form: page.form, rowKey };
  }
  const app = createApp({ components: { State }, setup, template: `<form>${template}</form>` });
  app.mount(container);
  page.unmount = () => container.isConnected && app.unmount() === container.remove();
  onTestFinished(page.unmount);
  await pause();
  return page;
}

const field = (name, attributes = "") =>
  `<input v-model="form.values.${name}" v-bind="form.field('${name}').attrs" ${attributes} /><State :field="form.field('${name}')" />`;

const rowField = (list, name) =>
  `<input v-model="row.${name}" v-bind="form.field(\`${list}.\${index}.${name}\`).attrs" /><State :field="form.field(['${list}', index, '${name}'])" />`;

const rows = (list, ...names) =>
  `<div v-for="(row, index) in form.values.${list}" :key="rowKey(row)">${names.map((name) => rowField(list, name)).join("")}</div>`;

const tripPage = `${field("title")}${field("day", 'type="date"')}${field("start", 'type="datetime-local"')}
  <select v-model="form.values.cabin" name="cabin"><option v-for="o in form.field('cabin').options" :value="o.value">{{ o.label }}</option></select>
  ${rows("legs", "code", "again", "leaves")}<i data-for="">{{ form.shownMessages.join() }}</i>`;

const openTrip = (initial) => open(() => forms.useTripForm(initial), tripPage);

describe("payloads", () => {
  test("blanks and typed numbers become what the server takes", async () => {
    const initial = { password: "secret", confirm: "secret", terms: true };
    const options = { request: async () => true, debounce: 0 };
    const page = await open(() => forms.useSignUpForm(initial, options), field("userName") + field("age"));
    expect([page.text("userName"), page.input("userName").getAttribute("aria-required")]).toEqual(["*", "true"]);
    expect(await page.submit()).toBeUndefined();
    expect(page.text("userName")).toBe("*The UserName field is required.");
    expect(page.input("userName").getAttribute("aria-invalid")).toBe("true");
    await page.type("userName", "ann");
    await page.type("age", "21");
    expect(await page.submit()).toMatchObject({ userName: "ann", email: null, age: 21 });
  });

  test("its state is right at once after an edit, also outside a component and taken apart", () => {
    const scope = effectScope();
    const form = scope.run(() => forms.useTripForm(trip));
    const { values, isValid, isDirty } = toRefs(form);
    expect([isValid.value, isDirty.value]).toEqual([true, false]);
    values.value.title = "";
    expect([isValid.value, isDirty.value, form.payload.title]).toEqual([false, true, null]);
    expect(messagesOf(form, "title")).toEqual(["The Title field is required."]);
    expect(() => toPayload({ values: {} })).toThrow("toPayload takes a form from a generated composable");
    scope.stop();
  });

  test("setPresent brings in an optional object, and its rules", async () => {
    const initial = { billing: { street: "High", floor: 1 }, lines: [{ sku: "ABC" }] };
    const { form } = await open(() => forms.useOrderForm(initial), "");
    expect([form.isValid, form.payload.delivery ?? null]).toEqual([true, null]);
    setPresent(form, "delivery", true);
    expect([form.isValid, form.field("delivery.street").isRequired, form.payload.delivery.street]).toEqual([
      false,
      true,
      null,
    ]);
  });

  test("the discriminator chooses a derived model", async () => {
    const { form } = await open(() => forms.useCheckoutForm({ payment: { kind: "card", number: 7 } }), "");
    expect([form.payload.payment, form.field("payment.number").label]).toEqual([
      { kind: "card", number: 7, note: null },
      "Number",
    ]);
    form.values.payment = forms.emptyCash();
    expect(JSON.stringify(form.payload.payment)).toBe('{"kind":2,"note":null}');
  });

  test("a file input gives one file or a list", async () => {
    const input = (name) =>
      `<input type="file" v-bind="form.field('${name}').attrs" /><State :field="form.field('${name}')" />`;
    const page = await open(forms.usePassportForm, input("scan") + input("visas"));
    chooseFiles(page.input("scan"));
    chooseFiles(page.input("visas"), "a", "b", "c");
    await pause();
    expect(page.text("scan")).toBe("*The Scan field is required.");
    expect(page.text("visas")).toMatch(/maximum length of '2'/);
    const [scan] = chooseFiles(page.input("scan"), "scan.png");
    chooseFiles(page.input("visas"), "a");
    page.form.values.visas = page.input("visas").files;
    const payload = await page.submit();
    expect(payload.scan).toBe(scan);
    expect(payload.visas.map(({ name }) => name)).toEqual(["a"]);
  });
});

describe("records", () => {
  const ways = {
    "the first argument": () => openTrip(trip),
    "a ref that is filled later": async () => {
      const record = ref(null);
      const page = await openTrip(record);
      record.value = structuredClone(trip);
      return page;
    },
    "reset, beside a watcher that runs at once": async () => {
      const page = await openTrip({ title: "Other", legs: [{}] });
      onTestFinished(watchEffect(() => page.form.payload, { flush: "sync" }));
      page.form.reset(trip);
      return page;
    },
    "reset() after edits": async () => {
      const page = await openTrip(trip);
      await page.type("start", "2031-01-01T00:00");
      page.form.values.legs.shift();
      page.form.reset();
      return page;
    },
  };

  test.each(Object.keys(ways))("one from %s is shown, and sent as it came", async (way) => {
    const page = await ways[way]();
    await pause();
    expect(Math.abs(new Date(page.input("start").value) - new Date(trip.start))).toBeLessThan(60_000);
    expect([page.input("cabin").selectedOptions[0].text, page.form.isDirty]).toEqual(["Business", false]);
    expect(await page.submit()).toEqual(trip);
  });

  test("rows keep what their inputs cannot show when they move or others go", async () => {
    const { form } = await openTrip(trip);
    form.values.legs.reverse();
    expect(form.payload.legs).toEqual(trip.legs.toReversed());
    form.values.legs = form.values.legs.slice(1).map((leg) => ({ ...leg }));
    expect(form.payload.legs).toEqual([trip.legs[0]]);
  });
});

describe("rules that read other fields", () => {
  test("a sibling's error comes and goes at once in an added row", async () => {
    const page = await openTrip({ title: "Alps" });
    page.form.values.legs.push(forms.emptyLeg({ code: "A", again: "A" }));
    await pause();
    await page.leave("legs.0.again");
    await page.type("legs.0.code", "B");
    expect(page.text("legs.0.again")).toMatch("The codes differ.");
    await page.type("legs.0.code", "A");
    expect(page.text("legs.0.again")).not.toMatch("differ");
  });

  test("a required marker follows a sibling, and being touched moves with its row", async () => {
    const page = await open(() => forms.useBookingForm({ guests: [{ age: 30 }] }), rows("guests", "age", "guardian"));
    expect(page.text("guests.0.guardian")).toBe("");
    await page.type("guests.0.age", "7");
    expect(page.text("guests.0.guardian")).toBe("*");
    await page.leave("guests.0.guardian");
    page.form.values.guests.unshift(forms.emptyGuest({ age: 8 }));
    await pause();
    expect([0, 1].map((row) => page.text(`guests.${row}.guardian`))).toEqual(["*", "*guardian should not be empty"]);
  });

  test("an error on the form as a whole stops it", async () => {
    const page = await openTrip({ ...trip, title: "Tour", legs: [] });
    expect([page.form.messages, page.text("")]).toEqual([["A tour has two legs or more."], ""]);
    expect(await page.submit()).toBeUndefined();
    expect(page.text("")).toBe("A tour has two legs or more.");
  });
});

describe("text that the browser cannot read", () => {
  const plain = '<input id="day" type="date" v-model="form.values.day" />';

  test.each(["", "2030-01-31"])("over %j, with a plain v-model, it gets a message and is not sent", async (day) => {
    const other = await open(() => forms.useTripForm({ ...trip, day: null }), plain);
    const page = await open(() => forms.useTripForm({ ...trip, day }), plain.replace("day", "mine"));
    typeUnreadable(page.input("mine"));
    expect([page.form.values.day, other.form.isValid]).toEqual(["", true]);
    expect(messagesOf(page.form, "day")).toEqual([expect.stringMatching(/Day/)]);
    expect(await page.submit()).toBeUndefined();
    await page.type("mine", "2030-02-28");
    expect((await page.submit()).day).toBe("2030-02-28");
  });

  test("with v-model.lazy and a name too, until the text is cleared", async () => {
    const lazy = '<input name="day" type="date" v-model.lazy="form.values.day" />';
    const page = await open(() => forms.useTripForm(trip), lazy);
    typeUnreadable(page.input("day"));
    expect(page.form.isValid).toBe(false);
    delete page.input("day").validity;
    fire(page.input("day"), "keyup");
    expect((await page.submit()).day).toBeNull();
  });

  test("an input that has left the page no longer counts", async () => {
    const page = await open(
      () => forms.useTripForm(trip),
      plain.replace("/>", `v-if="form.values.title === 'Alps'" />`),
    );
    typeUnreadable(page.input("day"));
    page.form.values.title = "Andes";
    await pause();
    expect((await page.submit()).day).toBeNull();
  });
});

describe("the server", () => {
  const signUp = { password: "secret", confirm: "secret", terms: true };

  test("a remote rule is asked once, and the form is not valid meanwhile", async () => {
    const { questions, options } = remoteServer();
    const page = await open(() => forms.useSignUpForm(signUp, options), field("userName"));
    await page.type("userName", "ann");
    await page.leave("userName");
    await pause(5);
    expect([page.text("userName"), page.form.isValid, questions.length]).toEqual(["*…", false, 1]);
    await pause(void questions[0].answer(false));
    expect(page.text("userName")).toBe("*That name is taken.");
  });

  test("clicks while a rule is pending send once, after its answer; after unmounting, never", async () => {
    const { questions, options } = remoteServer();
    const send = vi.fn(async () => "id");
    const page = await open(() => forms.useSignUpForm({ ...signUp, userName: "ann" }, options), "");
    const clicks = [submitForm(page.form, send), submitForm(page.form, send)];
    await pause(5);
    expect([send.mock.calls.length, page.form.isSubmitting]).toEqual([0, true]);
    questions[0].answer(true);
    expect(await Promise.all(clicks)).toEqual(Array(2).fill({ status: "saved", answer: "id" }));

    page.form.values.userName = "bob";
    const click = submitForm(page.form, send);
    await pause(5);
    page.unmount();
    expect([await click, send.mock.calls.length, questions[1].signal.aborted]).toEqual([
      { status: "invalid" },
      1,
      true,
    ]);
  });

  test("its errors stay with their row until the value changes, and never block a retry", async () => {
    const page = await openTrip(trip);
    applyServerErrors(page.form, { errors: { "Legs[1].Code": ["No such flight."], Title: ["Taken."] } });
    await pause();
    expect(page.text("title")).toBe("*Taken.");
    page.form.values.legs.shift();
    await page.type("title", "Andes");
    expect([page.text("title"), page.text("legs.0.code")]).toEqual(["*", "*No such flight."]);
    expect((await submitForm(page.form, () => rejection({ Day: ["Full."] }))).status).toBe("failed");
    expect([page.text("day"), page.text("legs.0.code")]).toEqual(["Full.", "*"]);
  });

  test("a failed request shows a message and leaves the form valid", async () => {
    const page = await openTrip(trip);
    await submitForm(page.form, () => Promise.reject(new TypeError("Failed to fetch")));
    expect([page.form.isValid, page.form.shownMessages.length]).toEqual([true, 1]);
    expect([await page.submit(), page.text("")]).toEqual([trip, ""]);
  });
});

test("messages follow the language", async () => {
  const page = await openTrip(trip);
  typeUnreadable(page.input("day"));
  await page.leave("day");
  expect(page.text("day")).toBe("The field Day must be a date.");
  onTestFinished(() => forms.switchLanguage("en"));
  await forms.switchLanguage("de");
  await pause();
  expect(page.text("day")).toBe("Day ist kein Datum.");
});

test("a keystroke draws only the fields whose state changes, and runs only the rules that read it", async () => {
  const check = vi.fn();
  onTestFinished(forms.addRule(forms.legSchema, { name: "count", field: "code", reads: [], check }));
  const page = await openTrip(trip);
  await page.submit();
  async function costOf(name, text) {
    page.updated.length = 0;
    check.mockClear();
    await page.type(name, text);
    return { fields: page.updated, checked: [...new Set(check.mock.calls.map(([code]) => code))] };
  }
  expect(await costOf("title", "Andes")).toEqual({ fields: [], checked: [] });
  expect(await costOf("legs.0.code", "C")).toEqual({ fields: ["legs.0.again"], checked: ["C"] });
  expect(await costOf("legs.0.code", "CD")).toEqual({ fields: [], checked: ["CD"] });
});
