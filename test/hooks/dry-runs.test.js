// test/forms/dry-runs.test.js has what all forms share.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { root } from "../../scripts/project.js";
import { generateAndLoad } from "../support/generate.js";
import { importTarget } from "./support/load.js";
import { newContainer, pause, type } from "./support/page.js";
import { h, render, settled } from "./support/react.js";

const { out } = await generateAndLoad({
  cwd: root,
  inputs: ["test/forms/models/Members.cs"],
  targets: ["react-hook-form", "vue"],
  dryRun: ["POST /api/members"],
});
const hooks = await importTarget(out, "react-hook-form");
const vue = await importTarget(out, "vue");
const record = { email: "own@example.com", age: 30 };

let fetch;
beforeEach(() => {
  // An address is taken for those who are 30.
  fetch = vi.fn(async (_, { body }) => {
    const isTaken = JSON.parse(body).age === 30;
    const answer = isTaken ? { outcome: "rejected", errors: { Email: ["Taken."] } } : { outcome: "accepted" };
    return Response.json(answer, { headers: { "Rulecast-Dry-Run": "1" } });
  });
  vi.stubGlobal("fetch", fetch);
});
afterEach(() => vi.unstubAllGlobals());

async function openReact() {
  const useIt = () => hooks.useMemberForm({ mode: "onChange", debounce: 0, defaultValues: record });
  const page = await render(useIt, (form) => {
    void form.formState.errors;
    return ["email", "age"].map((name) => h("input", form.register(name)));
  });
  return {
    set: (name, value) => type(page.input(name), value),
    messages: () => hooks.messagesOf(page.form, "email"),
    submit: (send) => hooks.submitForm(page.form, send),
  };
}

function openVue() {
  const form = vue.useMemberForm(record, { debounce: 0 });
  return {
    set: (name, value) => Reflect.set(form.values, name, value),
    messages: () => form.field("email").messages,
    submit: (send) => vue.submitForm(form, send),
  };
}

test.each([
  ["react-hook-form", openReact],
  ["Vue", openVue],
])("%s asks about what is changed, and a click waits for the answer that clears an error", async (_, open) => {
  const form = await open();
  await settled(pause, 5);
  expect(fetch).not.toHaveBeenCalled();
  await settled(() => form.set("email", "ann@example.com"));
  await vi.waitFor(async () => expect(await settled(form.messages)).toEqual(["Taken."]), 10_000);
  const result = await settled(() => {
    form.set("age", "31");
    return form.submit(({ age }) => age);
  });
  expect([result, fetch.mock.calls.length]).toEqual([{ status: "saved", answer: 31 }, 2]);
});

test("the page's antiforgery token goes to its own origin alone", async () => {
  newContainer().innerHTML = '<input type="hidden" name="__RequestVerificationToken" value="token">';
  for (const baseUrl of ["/shop", "https://api.example.com"]) {
    const form = vue.useMemberForm(record, { debounce: 0, baseUrl });
    form.values.email = "ann@example.com";
    await vue.submitForm(form, () => {});
  }
  expect(fetch.mock.calls.map(([, { headers }]) => headers.get("RequestVerificationToken"))).toEqual(["token", null]);
});
