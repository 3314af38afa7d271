import { expect, test } from "vitest";
import { readProject } from "./reading.js";

const limitOf = (model) => model.stages[0][0].steps[0].limits.max;
const dto = (specifier) => `import { MOST } from "${specifier}"; export class Dto { @v.Max(MOST) a: number }`;
const most = "export const MOST = 7;";

test.each([
  ["an ES module's specifier", { "app/dto.ts": dto("../most.js"), "most.ts": most }],
  [
    "barrels in a cycle",
    {
      "app/dto.ts": dto("../a"),
      "a.ts": 'export * from "./b";',
      "b.ts": 'export * from "./a"; export * from "./c";',
      "c.ts": most,
    },
  ],
  [
    "baseUrl",
    {
      "tsconfig.json": '{ "compilerOptions": { "baseUrl": "src" } }',
      "app/dto.ts": dto("lib"),
      "src/lib/index.ts": most,
    },
  ],
  [
    "paths of a base project",
    {
      "tsconfig.base.json": '{ "compilerOptions": { "paths": { "@x/*": ["./libs/*"] } } } // with a comment',
      "app/tsconfig.json": '{ "extends": ["@tsconfig/absent", "../tsconfig.base.json"] }',
      "app/dto.ts": dto("@x/most"),
      "libs/most.ts": most,
    },
  ],
  [
    "an npm workspace",
    {
      "package.json": '{ "workspaces": ["libs/*"] }',
      "libs/a/package.json": '{ "name": "@x/shared", "main": "dist/main.js" }',
      "libs/a/src/main.ts": most,
      "app/dto.ts": dto("@x/shared"),
    },
  ],
  [
    "a pnpm workspace",
    {
      "pnpm-workspace.yaml": "packages:\n  - 'libs/*'\n",
      "libs/a/package.json": '{ "name": "shared" }',
      "libs/a/src/limits.ts": most,
      "app/dto.ts": dto("shared/dist/limits"),
    },
  ],
])("a constant is found through %s", async (_, files) => {
  expect(limitOf((await readProject(files, { inputs: ["app"] })).model("Dto"))).toBe(7);
});

test.each([
  ["a JSON module", 'import limits from "./limits.json"; const MOST = limits.most;'],
  ["a static property", "class Limits { static most = 7 } const MOST = Limits.most;"],
  ["a range", "const MOST = Array.from({ length: 8 }, (_, index) => index).at(-1);"],
  ["raw text", "const MOST = String.raw`\\d${10}\\w.`.length;"],
  ["JSON text", "const MOST = JSON.stringify({ a: 1 }).length;"],
  ["a namespace", "namespace Limits { export const most = 7 } const { most: MOST } = Limits;"],
])("a constant may come from %s", async (_, constants) => {
  const files = { "limits.json": '{ "most": 7 }', "dto.ts": `${constants} class Dto { @v.Max(MOST) a: number }` };
  expect(limitOf((await readProject(files)).model("Dto"))).toBe(7);
});

test("a barrel may pass on a library's decorators", async () => {
  const files = {
    "rules.ts": 'export * from "class-validator";',
    "dto.ts": 'import { Max } from "./rules"; class Dto { @Max(7) a }',
  };
  expect(limitOf((await readProject(files)).model("Dto"))).toBe(7);
});

test("the enums of Prisma's client come from its schema", async () => {
  const { model, serverOnly } = await readProject({
    "prisma/schema.prisma":
      'enum Role {\n  USER // the default\n  ADMIN\n  @@map("roles")\n}\nenum Mapped {\n  A @map("a")\n}',
    "dto.ts":
      'import { Mapped, Role } from "@prisma/client"; class Dto { @v.IsEnum(Role) role: Role; @v.IsEnum(Mapped) b }',
  });
  expect(model("Dto").fields[0].type).toMatchObject({ kind: "choice", choices: ["USER", "ADMIN"] });
  expect(serverOnly).toEqual(["b IsEnum unknown-package"]);
});

test("a tsconfig.json as input lists its own files and those of its references", async () => {
  const files = {
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json": '{ "include": ["src"] }',
    "src/a.ts": "class Listed { @v.IsInt() a }",
    "other/b.ts": "class Unlisted { @v.IsInt() a }",
  };
  expect((await readProject(files, { inputs: ["tsconfig.json"] })).names).toEqual(["Listed"]);
});

const classes = `
  import { Input } from "some-framework";
  class Ruled { @v.ValidateNested() @t.Type(() => Held) held: Held }
  class Heir extends Ruled {}
  class Held { a: string }
  class Sent { a: string }
  class Response { @t.Expose() @t.Transform(() => 1) a: string }
  class Component { @Input() a: string }
  class Controller { @nest.Post() create(@nest.Body() body: Sent) {} }`;

test("a model has a rule, is a body, or is held by a model", async () => {
  expect((await readProject(classes)).names).toEqual(["Heir", "Held", "Ruled", "Sent"]);
  expect((await readProject(classes, { models: ["Response"] })).names).toEqual(["Response"]);
});

test("a class in a namespace is named after it", async () => {
  const { names } = await readProject(
    "namespace Login { export namespace V2 { export class Request { @v.IsInt() a } } }",
  );
  expect(names).toEqual(["LoginV2Request"]);
});

test("a rule is counted once, where it is written", async () => {
  const { summary } = await readProject(`
    import { PartialType } from "@nestjs/swagger";
    const Name = () => nest.applyDecorators(v.IsString(), v.MaxLength(5));
    class A { @Name() @v.IsOptional() @t.Type(() => String) a: string }
    class B extends PartialType(A) {}`);
  expect(summary).toEqual({ models: 2, rules: 2, client: 2, serverOnly: 0 });
});

test("a syntax error has its place", async () => {
  const { diagnostics } = await readProject("class Dto {\n  @v.IsInt( a: number;\n}");
  expect(diagnostics[0]).toMatchObject({ severity: "error", code: "typescript-syntax", source: { line: 5 } });
});

test("a broken tsconfig.json is an error", async () => {
  const { notes } = await readProject({ "tsconfig.json": "{ nonsense", "dto.ts": "class Dto { @v.IsInt() a }" });
  expect(notes).toEqual(["tsconfig-invalid"]);
});
