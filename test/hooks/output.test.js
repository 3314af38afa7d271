// What is generated for React and Vue, with no page: server rendering, types, formats, and users' own targets.
import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as Vue from "vue";
import { renderToString as renderVue } from "vue/server-renderer";
import { generate } from "../../compiler/index.js";
import { root } from "../../scripts/project.js";
import { folderWith, generateAndLoad, scratchFolder } from "../support/generate.js";
import { loginModel } from "../support/models.js";
import { typeErrorsIn } from "../support/type-check.js";
import { importTarget, inputs } from "./support/load.js";

const targets = ["react-hook-form", "vue"];
const project = scratchFolder();
const out = join(project, "generated");
const { diagnostics } = await generate({ cwd: root, inputs, targets, out });
const codesOf = (result) => result.diagnostics.map(({ code }) => code);

describe("on a server", () => {
  function watchForSideEffects() {
    const request = vi.fn();
    const timers = vi.spyOn(globalThis, "setTimeout");
    onTestFinished(() => timers.mockRestore());
    return { options: { request, debounce: 0 }, count: () => request.mock.calls.length + timers.mock.calls.length };
  }

  test("React renders a form with no timer and no question", async () => {
    const { useField, useSignUpForm } = await importTarget(out, "react-hook-form");
    const { options, count } = watchForSideEffects();
    function Page({ userName }) {
      const form = useSignUpForm({ ...options, defaultValues: { userName } });
      const { label, isRequired, isPending } = useField(form, "userName");
      return `${label} ${form.getValues("userName")} ${isRequired} ${isPending}`;
    }
    const pages = ["ann", "bob"].map((userName) => renderToString(createElement(Page, { userName })));
    expect([...pages, count()]).toEqual(["UserName ann true false", "UserName bob true false", 0]);
  });

  test("Vue renders a form with no timer and no question", async () => {
    const { useSignUpForm } = await importTarget(out, "vue");
    const { options, count } = watchForSideEffects();
    const template = `<input v-model="form.values.userName" v-bind="form.field('userName').attrs" />`;
    const render = (userName) =>
      renderVue(Vue.createSSRApp({ setup: () => ({ form: useSignUpForm({ userName }, options) }), template }));
    const pages = await Promise.all(["ann", "bob"].map(render));
    expect(pages).toEqual(["ann", "bob"].map((name) => `<input name="userName" aria-required="true" value="${name}">`));
    expect(count()).toBe(0);
  });
});

test.each(["index.js", "forms/Order.js"])("for Next.js, the hooks' %s is a client module", (file) => {
  const lines = readFileSync(join(out, "react-hook-form", file), "utf8").split("\n");
  expect(lines.find((line) => !line.startsWith("/"))).toBe('"use client";');
});

test("a name that react-hook-form cannot register is reported", () => {
  const reported = diagnostics.filter(({ code }) => code === "hook-form-field-name");
  expect(reported.map(({ message }) => /field (\S+) of Awkward/.exec(message)[1])).toEqual([
    "constructor",
    "__proto__",
  ]);
});

test.each([
  { module: "es2022", moduleResolution: "bundler" },
  { module: "nodenext", moduleResolution: "nodenext" },
])("the types hold under strict with $moduleResolution resolution", (resolution) => {
  cpSync(new URL("types", import.meta.url), project, { recursive: true });
  // The libraries' own declarations are not written for every strict option.
  const errors = typeErrorsIn(project, resolution).filter((line) => !/^(\.\.\/)+node_modules|^ /.test(line));
  expect(errors).toEqual([]);
});

describe("formats", () => {
  const cwd = folderWith({ "Login.cs": loginModel });

  test("both can be CommonJS", async () => {
    await generate({ cwd, targets, format: "cjs", out: "cjs" });
    const require = createRequire(join(cwd, "main.js"));
    expect(require("./cjs/react-hook-form/index.js").emptyLoginModel()).toEqual({ userName: "", password: "" });
    expect(require("./cjs/vue/index.js").useLoginModelForm().isValid).toBe(false);
  });

  test("Vue's script takes the page's Vue", async () => {
    await generate({ cwd, targets: ["vue"], format: "script", out: "script" });
    const page = { Vue };
    runInNewContext(readFileSync(join(cwd, "script/vue/index.min.js"), "utf8"), page);
    expect(Vue.isReactive(page.rulecast.useLoginModelForm().values)).toBe(true);
  });

  test("hooks cannot be a script", async () => {
    const result = await generate({ cwd, targets: ["react-hook-form"], format: "script", out: "refused" });
    expect(codesOf(result)).toContain("script-needs-bundler");
  });
});

describe.each(targets)("a user's own target named %s", (name) => {
  const cwd = folderWith({
    "Login.cs": loginModel,
    [`own/${name}/index.js.hbs`]: `export const names = [{{#each models}}{{> ${name}/form}}{{/each}}];`,
    [`own/${name}/form.hbs`]: '"{{name}}"',
    [`beside/${name}/[model].labels.js.hbs`]: "export const count = {{model.fields.length}};",
  });

  test("still makes its files, with partials named like the built-in templates", async () => {
    const result = await generateAndLoad({ cwd, templates: "own" });
    expect({ ...(await importTarget(result.out, name)) }).toEqual({ names: ["LoginModel"] });
    expect(codesOf(result).filter((code) => code.startsWith("template"))).toEqual([]);
  });

  test("can add files to the built-in target", async () => {
    const result = await generateAndLoad({ cwd, templates: "beside", targets: [name] });
    expect(readFileSync(join(result.out, name, "LoginModel.labels.js"), "utf8")).toMatch("count = 2");
    expect(await importTarget(result.out, name)).toHaveProperty("useLoginModelForm");
  });

  test("is told if both would make one module", async () => {
    const result = await generate({ cwd, templates: "own", targets: [name], out: scratchFolder() });
    const taken = result.diagnostics.find(({ code }) => code === "template-path-taken");
    expect(taken.source.file).toMatch(/index\.js\.hbs$/);
  });
});
