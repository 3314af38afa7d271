import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import rulecast from "../../dist/lib/plugin.js";
import { installed } from "../compat/packages.js";
import { folderWith } from "../support/generate.js";
import { loginModel } from "../support/models.js";

const require = createRequire(join(await installed("build-tools"), "package.json"));

const project = (model = loginModel) =>
  folderWith({
    "server/Login.cs": model,
    "rulecast.config.json": '{ "inputs": ["server"] }',
    "main.js": 'export { validateLoginModel } from "./generated/js/index.js";',
  });

/** Each writes `bundle.mjs`. */
const bundlers = {
  vite: (cwd) =>
    vite.build({
      ...{ root: cwd, configFile: false, logLevel: "silent", plugins: [rulecast.vite({ cwd })] },
      build: {
        lib: { entry: "main.js", formats: ["es"], fileName: () => "bundle.mjs" },
        outDir: ".",
        emptyOutDir: false,
      },
    }),
  async rollup(cwd) {
    const bundle = await require("rollup").rollup({ input: join(cwd, "main.js"), plugins: [rulecast.rollup({ cwd })] });
    await bundle.write({ file: join(cwd, "bundle.mjs") });
  },
  esbuild: (cwd) =>
    esbuild.build({
      ...{ absWorkingDir: cwd, entryPoints: ["main.js"], outfile: "bundle.mjs", bundle: true, format: "esm" },
      ...{ logLevel: "silent", plugins: [rulecast.esbuild({ cwd })] },
    }),
  webpack: (cwd) =>
    new Promise((resolve, reject) => {
      const output = { path: cwd, filename: "bundle.mjs", library: { type: "module" } };
      const config = { context: cwd, entry: "./main.js", mode: "none", output, experiments: { outputModule: true } };
      require("webpack")({ ...config, plugins: [rulecast.webpack({ cwd })] }, (error, stats) =>
        error || stats.hasErrors() ? reject(error ?? new Error(stats.toString("errors-only"))) : resolve(),
      );
    }),
};

describe.each(Object.keys(bundlers))("%s", (name) => {
  test("generates before it bundles", async () => {
    const cwd = project();
    await bundlers[name](cwd);
    const { validateLoginModel } = await import(pathToFileURL(join(cwd, "bundle.mjs")).href);
    expect(validateLoginModel({ userName: "   ", password: "x" }).errors[0].message).toBe(
      "The UserName field is required.",
    );
  });

  test("fails with the place of a fault", async () => {
    await expect(bundlers[name](project(loginModel.replace("(3)", "(3 3)")))).rejects.toThrow(/Login\.cs:5:/);
  });
});

test("Vite's dev server follows the server's models", async () => {
  const cwd = project();
  const server = await vite.createServer({
    ...{ root: cwd, configFile: false, logLevel: "silent", plugins: [rulecast.vite({ cwd })] },
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  const served = async () => (await server.transformRequest("/generated/js/models/LoginModel.js")).code;
  expect(await served()).toContain("minimum length of '3'");
  folderWith({ "server/Login.cs": loginModel.replace("(3)", "(4)") }, cwd);
  await expect.poll(served, { timeout: 60_000 }).toContain("minimum length of '4'");
});

test("esbuild's watcher follows the server's models", async () => {
  const cwd = project();
  const options = { absWorkingDir: cwd, entryPoints: ["main.js"], outfile: "bundle.mjs", bundle: true, format: "esm" };
  const context = await esbuild.context({ ...options, plugins: [rulecast.esbuild({ cwd })] });
  onTestFinished(() => context.dispose());
  await context.watch();
  const bundle = () => expect.poll(() => readFileSync(join(cwd, "bundle.mjs"), "utf8"), { timeout: 60_000 });
  await bundle().toContain("minimum length of '3'");
  folderWith({ "server/Login.cs": loginModel.replace("(3)", "(4)") }, cwd);
  await bundle().toContain("minimum length of '4'");
});
