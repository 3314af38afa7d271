// The examples of the React and Vue guides, compiled and then used. One of them is TanStack Form with its own types.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { generate } from "../../compiler/index.js";
import { root } from "../../scripts/project.js";
import { folderWith } from "../support/generate.js";
import { bundle } from "./support/bundle.js";
import { examplesOn, modelOn } from "./support/guides.js";
import { rejection } from "./support/load.js";
import { fire, newContainer, pause, type } from "./support/page.js";
import { h, settled } from "./support/react.js";

const { createRoot } = await import("react-dom/client");
const { createApp } = await import("vue");

const [hookForm, tanStack] = examplesOn("react", "tsx");
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "preserve",
  jsx: "react-jsx",
  types: [],
};
const project = folderWith({
  "Order.cs": modelOn("react"),
  "hook-form.tsx": hookForm,
  "tanstack.tsx": tanStack,
  "vue.vue": examplesOn("vue", "vue")[0],
  "package.json": '{ "type": "module" }',
  "tsconfig.json": JSON.stringify({ compilerOptions, include: ["*.tsx", "generated/react"] }),
});
const templates = join(root, "samples/custom-target/templates");
await generate({ cwd: project, inputs: ["Order.cs"], targets: ["react-hook-form", "vue"], templates });
await bundle(project, ["hook-form.tsx", "tanstack.tsx", "vue.vue"], { format: "esm", packages: "external" });

test("the React examples, and the sample's own target, type-check", () => {
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", "."], { cwd: project, encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});

test("both guides have the same model", () => {
  expect(modelOn("vue")).toBe(modelOn("react"));
});

describe.each(["hook-form", "tanstack", "vue"])("the example %s", (name) => {
  async function open(record) {
    const { OrderPage, default: component } = await import(pathToFileURL(join(project, `bundles/${name}.js`)).href);
    const container = newContainer();
    await settled(() =>
      component
        ? createApp(component, { record }).mount(container)
        : createRoot(container).render(h(OrderPage, { record })),
    );
    const fetch = vi.fn(async () => new Response());
    vi.stubGlobal("fetch", fetch);
    onTestFinished(() => void vi.unstubAllGlobals());
    return {
      fetch,
      text: () => container.textContent,
      typeEmail: (text) => settled(() => type(container.querySelector("input"), text)),
      submit: () => settled(() => pause(20, fire(container.querySelector("form"), "submit")), 20),
      sent: () => fetch.mock.calls.map(([, { body }]) => JSON.parse(body)),
    };
  }

  test("shows a field's error, and then sends the payload", async () => {
    const page = await open({ lines: [{ quantity: 2 }] });
    await page.submit();
    expect(page.text()).toContain("The Email field is required.");
    await page.typeEmail("kim@example.com");
    await page.submit();
    expect(page.sent()).toEqual([{ email: "kim@example.com", deliverOn: null, lines: [{ quantity: 2 }] }]);
  });

  test("shows the server's errors and a failed request, and can be sent again unchanged", async () => {
    const page = await open({ email: "kim@example.com", lines: [{ quantity: 2 }] });
    page.fetch.mockResolvedValueOnce(rejection({ Email: ["Unknown customer."] }));
    await page.submit();
    expect(page.text()).toContain("Unknown customer.");
    page.fetch.mockRejectedValueOnce(new TypeError("Failed to fetch"));
    await page.submit();
    expect(page.text()).toContain("The request failed.");
    await page.submit();
    expect(page.sent()).toHaveLength(3);
    expect(page.text()).not.toMatch(/Unknown|failed/);
  });
});
