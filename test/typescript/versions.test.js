import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { outputLines } from "../../compiler/cli/print-summary.js";
import { generate } from "../../compiler/index.js";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { projectWith, readProject } from "./reading.js";

const dto = `
  export class Part { @v.IsInt() size: number }
  export class Line { @v.ArrayMaxSize(0) @v.ValidateNested() @t.Type(() => Part) parts: Part[] }
  export class Order { @v.IsOptional() @v.ArrayMaxSize(0) @v.ValidateNested() @t.Type(() => Line) lines?: Line[] }`;

const npmLock = (version) => ({
  "package-lock.json": JSON.stringify({ packages: { "node_modules/@nestjs/common": { version } } }, null, 2),
});
const pnpmLock = { "pnpm-lock.yaml": "packages:\n  '@nestjs/common@11.1.6':\n    resolution: {}\n" };
const yarnLock = { "yarn.lock": '"@nestjs/common@^11.0.1":\n  version "11.1.6"\n' };
const berryLock = { "yarn.lock": '"@nestjs/common@npm:^11.0.1":\r\n  version: 11.1.6\r\n' };

// The expectations are the answers of each release's own ValidationPipe.
test.each([
  ["^10.0.0", {}, { takesList: true, showsParent: false }],
  ["^11.0.1", {}, { takesList: false, showsParent: false }],
  ["~11.1.0", {}, { takesList: true, showsParent: false }],
  ["^11.0.1", npmLock("11.2.7"), { takesList: true, showsParent: false }],
  ["^11.0.1", npmLock("11.2.8"), { takesList: false, showsParent: false }],
  ["catalog:", pnpmLock, { takesList: true, showsParent: false }],
  ["^11.0.1", yarnLock, { takesList: true, showsParent: false }],
  ["^11.0.1", berryLock, { takesList: true, showsParent: false }],
  ["12.1.2", {}, { takesList: true, showsParent: false }],
  ["12.1.3", {}, { takesList: true, showsParent: true }],
  ["^12.0.0", npmLock("11.2.7"), { takesList: false, showsParent: true }],
  ["^10.0.0 || ^12.0.0", {}, { takesList: false, showsParent: true }],
  ["latest", {}, { takesList: false, showsParent: true }],
])("NestJS %s with %j", async (range, lock, { takesList, showsParent }) => {
  const manifest = JSON.stringify({ dependencies: { "@nestjs/common": range } });
  const cwd = projectWith({ "package.json": manifest, ...lock, "src/dto.ts": dto });
  const { js } = await generateAndLoad({ cwd, inputs: ["src"] });
  const paths = (body) => js.validateOrder(body).errors.map(({ path }) => path);

  expect(js.validateOrder([]).valid).toBe(takesList);
  expect(paths({ lines: [{ parts: [] }] })).toEqual(["lines"]);
  const inner = ["lines[0].parts", "lines[0].parts[0].size"];
  expect(paths({ lines: [{ parts: [{}] }] })).toEqual(showsParent ? ["lines", ...inner] : inner);
});

const manifestWith = (dependencies) => ({ "package.json": JSON.stringify({ dependencies }) });
const npmLockOf = (versions) => {
  const packages = Object.entries(versions).map(([name, version]) => [`node_modules/${name}`, { version }]);
  return { "package-lock.json": JSON.stringify({ packages: Object.fromEntries(packages) }) };
};
const locked = (classValidator, validator) => ({
  ...manifestWith({ "class-validator": "*" }),
  ...npmLockOf({ "class-validator": classValidator, validator }),
});

async function messagesUnder(files, source) {
  const { js } = await generateAndLoad({ cwd: projectWith({ ...files, "dto.ts": source }), inputs: ["."] });
  return (body) => js.validateDto(body).errors.map(({ message }) => message);
}

// test/applications/nest/releases asks the real releases about the same rules.
test("before class-validator 0.15, the first argument of IsIBAN is its options", async () => {
  const messages = await messagesUnder(
    locked("0.14.1", "13.12.0"),
    `export class Dto {
      @v.IsOptional() @v.IsIBAN({ each: true }) accounts?: string[];
      @v.IsOptional() @v.IsIBAN({ message: "Check the account number." }) fallback?: string;
    }`,
  );
  expect(messages({ accounts: ["DE89370400440532013000"] })).toEqual([]);
  expect(messages({ fallback: "x" })).toEqual(["Check the account number."]);
});

test("class-validator 0.13 has messages and verdicts of its own", async () => {
  const messages = await messagesUnder(
    locked("0.13.2", "13.7.0"),
    `enum Seat { Aisle = "aisle" }
    export class Dto {
      @v.IsOptional() @v.IsEnum(Seat) seat?: Seat;
      @v.IsOptional() @v.IsUrl() site?: string;
      @v.IsOptional() @v.Max(3, { message: "$value bags are too many" }) bags?: number;
      @v.IsOptional() @v.IsIn(Seat as any) side?: Seat;
      @v.IsOptional() @v.IsNotEmptyObject({ nullable: false }) extras?: object;
      @v.IsOptional() @v.MaxLength(1) mood?: string;
    }`,
  );
  expect(messages({ seat: "roof", site: "a b", bags: 4, side: "aisle", extras: { meal: null }, mood: "❤️" })).toEqual([
    "seat must be a valid enum value",
    "site must be an URL address",
    "$value bags are too many",
    "mood must be shorter than or equal to 1 characters",
  ]);
});

const link = "export class Dto { @v.IsUUID() owner: string }";

// In each, the project's own validator is another than the one that class-validator gets.
test.each([
  [
    "npm",
    npmLockOf({
      "class-validator": "0.14.1",
      validator: "13.7.0",
      "class-validator/node_modules/validator": "13.12.0",
    }),
  ],
  [
    "npm's first format",
    {
      "package-lock.json": JSON.stringify({
        dependencies: {
          validator: { version: "13.7.0" },
          "class-validator": { version: "0.14.1", dependencies: { validator: { version: "13.12.0" } } },
        },
      }),
    },
  ],
  [
    "pnpm",
    {
      "pnpm-lock.yaml":
        "packages:\n\n  class-validator@0.14.1:\n    resolution: {}\n\n  validator@13.7.0:\n    resolution: {}\n\n" +
        "snapshots:\n\n  class-validator@0.14.1:\n    dependencies:\n      '@types/validator': 13.1.0\n      validator: 13.12.0\n",
    },
  ],
  [
    "Yarn 1",
    {
      "yarn.lock":
        'class-validator@^0.14.0:\n  version "0.14.1"\n  dependencies:\n    validator "^13.9.0"\n\n' +
        'validator@13.7.0:\n  version "13.7.0"\n\nvalidator@^13.8.0, validator@^13.9.0:\n  version "13.12.0"\n',
    },
  ],
  [
    "Yarn 4",
    {
      "yarn.lock":
        '"class-validator@npm:^0.14.0":\r\n  version: 0.14.1\r\n  dependencies:\r\n    validator: "npm:^13.9.0"\r\n\r\n' +
        '"validator@npm:13.7.0":\r\n  version: 13.7.0\r\n\r\n"validator@npm:^13.9.0":\r\n  version: 13.12.0\r\n',
    },
  ],
  [
    "node_modules",
    {
      "node_modules/class-validator/package.json": '{ "version": "0.14.1" }',
      "node_modules/class-validator/node_modules/validator/package.json": '{ "version": "13.12.0" }',
      "node_modules/validator/package.json": '{ "version": "13.7.0" }',
    },
  ],
])("the version of validator comes from %s", async (_, files) => {
  const { program } = await readProject({
    ...manifestWith({ "class-validator": "^0.14.0" }),
    ...files,
    "dto.ts": link,
  });
  expect(program.lockedVersions.validator).toBe("13.12.0");
});

test("the advice names the locked version, and another one beside the output gets a warning", async () => {
  const cwd = projectWith({ ...locked("0.14.1", "13.12.0"), "dto.ts": link });
  const out = mkdtempSync(join(tmpdir(), "rulecast-"));
  onTestFinished(() => rmSync(out, { recursive: true }));
  const run = async () => {
    const { outputs, program, diagnostics } = await generate({ cwd, out: join(out, "generated") });
    return [outputLines(outputs[0], program, false, { cwd }).slice(1), diagnostics.map(({ code }) => code)];
  };
  expect(await run()).toEqual([[expect.stringMatching(/npm install validator@13\.12\.0 --save-exact$/)], []]);
  folderWith({ "node_modules/validator/package.json": '{ "version": "13.15.35" }' }, out);
  expect(await run()).toEqual([[], ["package-version-differs"]]);
  folderWith({ "node_modules/validator/package.json": '{ "version": "13.12.0" }' }, out);
  expect(await run()).toEqual([[], []]);
});

test.each([
  [{ "class-validator": "^0.12.2" }, ["package-version-not-followed"]],
  [{ "class-validator": "0.16.0" }, ["package-version-not-followed"]],
  [{ "class-transformer": "^0.3.1" }, ["package-version-not-followed"]],
  [{ "@nestjs/common": "^7.0.0" }, ["package-version-not-followed"]],
  [{ "class-validator": "^0.13.0" }, []],
  [{ "class-validator": "latest" }, []],
])("a server with %j gets %j", async (dependencies, notes) => {
  expect((await readProject({ ...manifestWith(dependencies), "dto.ts": link })).notes).toEqual(notes);
});
