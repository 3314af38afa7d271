import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { read } from "../../compiler/index.js";
import * as annotations from "../../dist/annotations/index.js";
import { root } from "../../scripts/project.js";
import { loadCase, surveyOf, trialsOf } from "../parity/index.js";
import { folderWith, generateAndLoad } from "../support/generate.js";

const { js, summary, diagnostics } = await generateAndLoad({ inputs: [import.meta.dirname] });
const linesOf = (errors) => errors.map(({ path, message }) => `${path}: ${message}`);

test("every rule runs on the client", () => {
  expect(diagnostics).toEqual([]);
  expect(summary).toMatchObject({ rules: 26, serverOnly: 0 });
});

test("the namesakes say what ASP.NET Core says, of bodies that need no converting", async () => {
  const trials = [...trialsOf(await surveyOf(loadCase("dotnet/namesakes")))].filter(({ body, answer }) => {
    const needsConverting = /"score":"|"\w*[A-Z]\w*":/.test(JSON.stringify(body) ?? "");
    return ["accepted", "refused"].includes(answer.outcome) && !needsConverting && body !== null && body !== undefined;
  });
  expect(trials.length).toBeGreaterThan(500);
  const byPath = (errors) => linesOf(errors.toSorted((a, b) => a.path.localeCompare(b.path)));
  for (const { model, body, answer } of trials) {
    expect(byPath(js[`validate${model}`](body).errors), JSON.stringify(body)).toEqual(byPath(answer.errors));
  }
});

const account = { id: "0f8fad5b-d9cb-469f-a165-70867728950e", name: "ada", email: "a@b" };

test.each([
  [{}, []],
  [{ id: "0f8fad5b" }, ["id: The id field is not a valid GUID."]],
  [{ id: "00000000-0000-0000-0000-000000000000" }, ["id: Pick one."]],
  [{ id: undefined }, ["id: Pick one."]],
  [{ name: "root" }, ["name: name is reserved."]],
  [{ name: "a@b" }, ["name: The field name is invalid."]],
  [{ name: null }, ["name: The name field is required."]],
  [{ email: " " }, [": At least one of these fields is required: E-mail, phone."]],
  [{ email: null, phone: "1" }, []],
  [{ phone: "a@b" }, ["phone: 'phone' and 'E-mail' must be different."]],
  [{ plan: "team" }, ["seats: The seats field is required."]],
  [{ plan: "team", seats: 13 }, ["seats: Not thirteen."]],
  [{ invoiced: false }, []],
  [{ invoiced: true }, ["address: The address field is required."]],
  [{ plan: "gold", seats: "2" }, ["plan: The field plan is invalid.", "seats: The field seats must be a number."]],
  [{ tags: ["a", null, 1] }, ["tags[1]: The tags field is required.", "tags[2]: The field tags must be text."]],
  [{ name: undefined, Name: "ada" }, ["name: The name field is required."]],
])("an account with %j", (changes, expected) => {
  expect(linesOf(js.validateAccount({ ...account, ...changes }).errors)).toEqual(expected);
});

test("forms learn labels, inputs, defaults and the remote check", () => {
  const fields = Object.fromEntries(js.accountSchema.fields.map((field) => [field.name, field]));
  expect(fields).toMatchObject({
    name: { remote: { url: "/names/free", method: "GET", additionalFields: ["email"] } },
    email: { label: "E-mail", placeholder: "you@example.com" },
    phone: { input: "tel" },
    plan: { initial: "free" },
  });
});

test.each([
  ['@Compare("pasword") a?: string;', ["annotation-misused", "annotation-unenforced", "not-evaluated"]],
  ["@Required() @IsString() a?: string;", ["annotation-ignored"]],
  ["@Rule((a) => a !== process.env.A) a?: string;", ["annotation-unenforced", "server-environment"]],
])("%s is reported", async (member, codes) => {
  const cwd = folderWith({
    "a.ts": `import { IsString } from "class-validator";
      import { Compare, Required, Rule } from "rulecast/annotations";
      export class A { ${member} }`,
  });
  expect((await read({ cwd })).diagnostics.map(({ code }) => code).sort()).toEqual(codes);
});

describe("as decorators", () => {
  test("the reader knows every export, and CommonJS gets the same", async () => {
    const names = Object.keys(annotations);
    expect(Object.keys(createRequire(import.meta.url)("rulecast/annotations")).sort()).toEqual(names.toSorted());
    const members = names.map((name) => `@rules.${name}("a", "b")`).join(" ");
    const cwd = folderWith({
      "a.ts": `import * as rules from "rulecast/annotations"; export class A { ${members} a?: string }`,
    });
    expect((await read({ cwd })).diagnostics.map(({ code }) => code)).not.toContain("unknown-package");
  });

  test.each([false, true])(
    "they type-check, and refuse a field of the wrong type; experimental: %s",
    (experimentalDecorators) => {
      const compilerOptions = { experimentalDecorators, strict: true, noEmit: true, module: "nodenext", types: [] };
      const folder = folderWith({
        "tsconfig.json": JSON.stringify({ compilerOptions, include: [".", import.meta.dirname] }),
        "wrong.ts": `import { Range } from "rulecast/annotations";
        export class Wrong {
          // @ts-expect-error
          @Range(1, 2) name?: string;
        }`,
      });
      const { stdout, status } = spawnSync(process.execPath, [
        join(root, "node_modules/typescript/bin/tsc"),
        "-p",
        folder,
      ]);
      expect({ output: String(stdout), status }).toEqual({ output: "", status: 0 });
    },
  );
});

test("the sample server enforces its annotations with the generated validator", async () => {
  const { server } = createRequire(import.meta.url)("../../samples/annotations/src/server.cjs");
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const post = (body) => fetch(`http://127.0.0.1:${server.address().port}/`, { method: "POST", body });
  try {
    const refused = await post('{ "email": "ada", "password": "12345678", "confirmation": "12345678" }');
    expect(refused.status).toBe(400);
    expect(await refused.json()).toEqual({ errors: { email: ["The E-mail field is not a valid e-mail address."] } });
    expect((await post("{")).status).toBe(400);
    expect((await post('{ "email": "a@b", "password": "12345678", "confirmation": "12345678" }')).status).toBe(201);
  } finally {
    server.close();
  }
});
