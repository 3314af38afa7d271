import { expect, test } from "vitest";
import { generateAndLoad } from "../support/generate.js";
import { projectWith } from "./reading.js";

const server = `
  export class Note { @v.IsString() text: string; authorId?: string }
  export class Page { @v.IsInt() size: number = 20 }
  export class NotePage extends Page { size: number }
  export function setUp(app) { app.useGlobalPipes(new nest.ValidationPipe({ whitelist: true, forbidNonWhitelisted: true })) }`;

const json = (files) => Object.fromEntries(Object.entries(files).map(([path, value]) => [path, JSON.stringify(value)]));
const modern = { compilerOptions: { target: "ES2023" } };
const withoutFields = { compilerOptions: { useDefineForClassFields: false } };

/** With class fields, every Note has an authorId, which is forbidden, and a NotePage loses its size. */
async function read(files, others = {}) {
  const cwd = projectWith({ ...json(files), ...others, "apps/api/src/main.ts": server });
  const { js, diagnostics } = await generateAndLoad({ cwd, inputs: ["apps/api/src"] });
  expect(js.validateNotePage({}).valid).toBe(js.validateNote({ text: "a" }).valid);
  const warnings = diagnostics.filter(({ severity }) => severity === "warning").map(({ code }) => code);
  return { definesFields: !js.validateNotePage({}).valid, warnings };
}

const swcrc = { jsc: { transform: { useDefineForClassFields: true } } };
const cli = (compilerOptions) => ({ "nest-cli.json": { compilerOptions } });

test.each([
  ["tsc", cli({}), true],
  ["the SWC builder", cli({ builder: "swc" }), false],
  ["the SWC builder with a .swcrc", { ...cli({ builder: "swc" }), ".swcrc": swcrc }, true],
  ["a named swcrc", { ...cli({ builder: { type: "swc", options: { swcrcPath: "a.json" } } }), "a.json": swcrc }, true],
  ["a flag of the build script", { "package.json": { scripts: { build: "nest build -b swc" } } }, false],
  ["SWC's own command", { "package.json": { scripts: { build: "swc src -d dist" } } }, false],
  ["a .swcrc that only tests use", { ".swcrc": { jsc: { transform: { useDefineForClassFields: false } } } }, true],
  [
    "the builder of its own application",
    {
      "nest-cli.json": { projects: { api: { root: "apps/api", compilerOptions: { builder: "swc" } } } },
      "apps/api/tsconfig.app.json": modern,
    },
    false,
  ],
  [
    "the builder of another application",
    { "nest-cli.json": { projects: { web: { root: "apps/web", compilerOptions: { builder: "swc" } } } } },
    true,
  ],
  [
    "the project file that the CLI names",
    { ...cli({ tsConfigPath: "other.json" }), "other.json": withoutFields },
    false,
  ],
])("class fields follow %s", async (_, files, definesFields) => {
  expect(await read({ "tsconfig.json": modern, ...files })).toEqual({ definesFields, warnings: [] });
});

test("swc-loader's options are reported", async () => {
  const webpack = { "webpack.config.js": 'module.exports = { module: { rules: [{ use: "swc-loader" }] } }' };
  expect(await read({ "tsconfig.json": modern, ...cli({ webpack: true }) }, webpack)).toEqual({
    definesFields: false,
    warnings: ["builder-not-understood"],
  });
});

const workspace = {
  "package.json": { workspaces: ["apps/*", "tools/*"] },
  "apps/api/package.json": { name: "api" },
  "tools/config/package.json": { name: "@shop/config", exports: { "./server": "./nest.json" } },
  "tools/config/nest.json": withoutFields,
  "tools/config/tsconfig.json": { extends: "./nest.json" },
  "tsconfig.json": { extends: "@shop/config/nest.json" },
};

test.each([
  "@shop/config/nest.json",
  "@shop/config/nest",
  "@shop/config/server",
  "@shop/config",
  "../../tsconfig.json",
  ["@shop/config"],
])("a tsconfig extends %j in a workspace that is not installed", async (base) => {
  const files = { ...workspace, "apps/api/tsconfig.json": { extends: base, ...modern } };
  expect(await read(files)).toEqual({ definesFields: false, warnings: [] });
});

test("a base that is missing is reported, unless it cannot matter", async () => {
  const files = (compilerOptions) => ({ "tsconfig.json": { extends: "@absent/config", compilerOptions } });
  expect(await read(files({ target: "ES2023" }))).toEqual({
    definesFields: false,
    warnings: ["tsconfig-base-missing"],
  });
  expect(await read(files({ useDefineForClassFields: true }))).toEqual({ definesFields: true, warnings: [] });
});

// The expectations follow the design:type that @swc/core emits for each.
test("SWC records no type for an alias, an imported enum or a union with null", async () => {
  const cwd = projectWith({
    ...json(cli({ builder: "swc" })),
    "level.ts": "export enum Level { Low = 1 }",
    "dto.ts": `import { Level } from "./level"; enum Own { Low = 1 } type Count = number;
      export class Dto {
        @v.IsInt() plain: number; @v.IsInt() own: Own;
        @v.IsInt() level: Level; @v.IsInt() count: Count; @v.IsInt() maybe: number | null;
      }`,
  });
  const { js } = await generateAndLoad({
    cwd,
    validationPipe: { transformOptions: { enableImplicitConversion: true } },
  });
  const { errors } = js.validateDto({ plain: "1", own: "1", level: "1", count: "1", maybe: "1" });
  expect(errors.map(({ path }) => path)).toEqual(["level", "count", "maybe"]);
});
