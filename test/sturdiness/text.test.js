import "@angular/compiler";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { JSDOM } from "jsdom";
import ko from "knockout";
import { describe, expect, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { folderWith, scratchFolder } from "../support/generate.js";
import { loginModel } from "../support/models.js";
import { typeErrorsIn } from "../support/type-check.js";
import { awkward, fieldNames, matching, modelNames, servers } from "./awkward-models.js";
import { clients } from "./clients.js";

const require = createRequire(import.meta.url);
const { window } = new JSDOM("", { runScripts: "outside-only" });
Object.assign(globalThis, { window, document: window.document });
window.ko = ko;
window.eval(readFileSync(require.resolve("angular/angular.js"), "utf8"));
globalThis.angular = window.angular;

const inJavaScript = ["js", "knockout", "angularjs"];
const formats = {
  esm: {
    targets: Object.keys(clients),
    load(folder) {
      for (const path of readdirSync(folder, { recursive: true }).filter((path) => /(?<!\.d)\.ts$/.test(path))) {
        const { code } = transformSync(readFileSync(join(folder, path), "utf8"), { loader: "ts" });
        writeFileSync(join(folder, path.replace(/ts$/, "js")), code);
      }
      return import(pathToFileURL(join(folder, "index.js")).href);
    },
  },
  cjs: { targets: inJavaScript, load: (folder) => require(folder) },
  script: {
    targets: inJavaScript,
    load(folder) {
      window.eval(readFileSync(join(folder, "index.js"), "utf8"));
      return { ...window.rulecast };
    },
  },
};

describe.each(servers)("from $language", async ({ files, fields }) => {
  const out = scratchFolder();
  const outputs = Object.entries(formats).map(([format, { targets }]) => ({ format, targets, out: join(out, format) }));
  const { diagnostics } = await generate({ cwd: folderWith(files), outputs });

  test("every rule reaches the client", () => {
    const left = diagnostics.filter(({ code }) => code !== "name-clash").map(({ message }) => message);
    expect(left).toEqual([]);
  });

  test("the output type-checks", () => expect(typeErrorsIn(join(out, "esm"))).toEqual([]));

  test("no two files differ only in case", () => {
    const paths = readdirSync(out, { recursive: true });
    expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(paths.length);
  });

  const cases = outputs.flatMap(({ format, targets }) => targets.map((target) => [target, format]));
  test.each(cases)("%s as %s says what was written", async (target, format) => {
    const exports = await formats[format].load(join(out, format, target));
    const run = async (name, value) => {
      const { messages, payload } = await clients[target](exports, name, value);
      return { messages: [...messages].sort(), payload: JSON.stringify(payload) };
    };
    const expectRefusal = async (name, value, messages) =>
      expect.soft((await run(name, value)).messages).toEqual(messages.sort());
    const expectSent = async (name, value) => {
      const payload = JSON.stringify(value);
      expect.soft(await run(name, value)).toEqual({ messages: [], payload });
    };

    await expectRefusal("Texts", { told: null, labelled: null, matched: "a" }, [awkward, `${awkward}!`, "No match."]);
    await expectSent("Texts", { told: awkward.toWellFormed(), labelled: "a", matched: matching });

    await expectRefusal(
      "Names",
      Object.fromEntries(fields.map((name) => [name, null])),
      fields.map((name) => `Field ${fieldNames.indexOf(name)}.`),
    );
    await expectSent("Names", Object.fromEntries(fields.map((name) => [name, "a"])));

    await expectRefusal("Custom", { text: "$&", choice: "toString" }, [`${awkward}$&`]);
    await expectSent("Custom", { text: awkward.toWellFormed(), choice: "toString" });

    const held = Object.fromEntries(modelNames.map((_, n) => [`m${n}`, { a: "a" }]));
    await expectRefusal(
      "Holder",
      held,
      modelNames.map((name) => `${name}.`),
    );
  });
});

test("no name leads a file out of the output folder", async () => {
  const cwd = folderWith({ "Login.cs": loginModel });
  await generate({ cwd, out: "a/b/out", targets: Object.keys(clients), rename: { LoginModel: "../../../..\\up" } });
  expect([readdirSync(cwd).sort(), readdirSync(join(cwd, "a/b"))]).toEqual([["Login.cs", "a"], ["out"]]);
  expect(existsSync(join(cwd, "a/b/out/js/models/Up.js"))).toBe(true);
});
