import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { root } from "../../scripts/project.js";
import { generateAndLoad } from "../support/generate.js";
import { importTarget } from "./support/load.js";
import { render, settled } from "./support/react.js";

const { effectScope } = await import("vue");
const { out } = await generateAndLoad({
  cwd: join(root, "test/forms/models"),
  inputs: ["Members.cs"],
  targets: ["react-hook-form", "vue"],
  dryRun: ["POST /api/members"],
});
const react = await importTarget(out, "react-hook-form");
const vue = await importTarget(out, "vue");

const options = { baseUrl: "/shop", debounce: 0 };

async function reactForm() {
  let field;
  const page = await render(() => {
    const form = react.useMemberForm({ ...options, mode: "onChange", defaultValues: { age: 30 } });
    field = react.useField(form, "email");
    return form;
  });
  onTestFinished(page.unmount);
  const { form } = page;
  return { form, field: () => field, submitForm: react.submitForm, set: form.setValue };
}

function vueForm() {
  const scope = effectScope();
  onTestFinished(() => scope.stop());
  const form = scope.run(() => vue.useMemberForm({ age: 30 }, options));
  const set = (name, value) => Reflect.set(form.values, name, value);
  return { form, field: () => form.field("email"), submitForm: vue.submitForm, set };
}

describe.each([
  ["react-hook-form", reactForm],
  ["Vue", vueForm],
])("%s", (_, open) => {
  function server() {
    const requests = [];
    vi.stubGlobal("fetch", (url) => new Promise((resolve) => requests.push({ url, resolve })));
    onTestFinished(() => void vi.unstubAllGlobals());
    const headers = { "Rulecast-Dry-Run": "1" };
    return { requests, answer: (body) => settled(() => requests.at(-1).resolve(Response.json(body, { headers })), 20) };
  }

  test("asks below baseUrl and shows the answer; a submission waits while that is asked again", async () => {
    const { requests, answer } = server();
    const { form, field, set, submitForm } = await open();
    await settled(() => set("email", "ann@example.com"), 20);
    expect([field().isPending, requests.map(({ url }) => url)]).toEqual([
      true,
      [expect.stringMatching(/^\/shop\/.*members/)],
    ]);
    await answer({ outcome: "rejected", errors: { Email: ["Taken."] } });
    expect(field().messages).toEqual(["Taken."]);

    await settled(() => set("age", "31"), 20);
    const { click } = await settled(() => ({ click: submitForm(form, ({ age }) => age) }), 20);
    await answer({ outcome: "accepted" });
    expect([await click, field().messages, requests.length]).toEqual([{ status: "saved", answer: 31 }, [], 2]);
  });

  test("asks nothing about a record that it is reset to", async () => {
    const { requests } = server();
    const { form, field, set } = await open();
    await settled(() => form.reset({ email: "ann@example.com", age: 30, guests: [] }), 20);
    await settled(() => set("age", "31"), 20);
    expect([field().isPending, requests]).toEqual([false, []]);
  });
});
