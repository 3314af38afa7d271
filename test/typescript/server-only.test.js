import { describe, expect, test } from "vitest";
import { readProject } from "./reading.js";

const custom = (body, members = "") => `
  @v.ValidatorConstraint() class Rule { ${members}\n validate(value, args) { ${body} } }
  class Dto { @v.Validate(Rule) @v.IsString() a: string }`;

describe("a custom rule stays on the server, and its neighbour does not, if it uses", () => {
  test.each([
    ["process.env", custom("return process.env.OPEN"), "server-environment"],
    ["fetch", custom("return fetch(value)"), "server-environment"],
    ["eval", custom("return eval(value)"), "server-environment"],
    ["chance", custom("return Math.random() > 0.5"), "not-carried"],
    ["a class", custom("return value instanceof Dto"), "not-carried"],
    ["a constructor", custom("return args.object.constructor.name"), "not-carried"],
    ["a service", custom("return this.users.has(value)", "constructor(private users) {}"), "injected-service"],
    ["an injected property", custom("return this.users.has(value)", "@nest.Inject() users"), "injected-service"],
    [
      "its own state",
      custom("return this.names.includes(value)", "names = ['a']; load(n) { this.names = n }"),
      "changing-state",
    ],
    [
      "a list that grows",
      `const seen = ['a']; seen.push('b'); ${custom("return seen.includes(value)")}`,
      "changing-state",
    ],
    [
      "a constant that a pattern assigns to",
      `const limits = { most: 1 }; [limits.most] = [4]; ${custom("return value < limits.most")}`,
      "changing-state",
    ],
    ["a set that starts empty", `export const seen = new Set(); ${custom("return seen.has(value)")}`, "changing-state"],
    ["the time of the start", `const start = new Date(); ${custom("return value > start")}`, "server-environment"],
    [
      "that time, from a function",
      `const now = () => Date.now(); const start = now(); ${custom("return value > start")}`,
      "server-environment",
    ],
    ["a pattern that remembers", `const word = /\\w/g; ${custom("return word.test(value)")}`, "changing-state"],
    [
      "what a namespace adds to a class",
      `class Codes {} namespace Codes { export const has = () => true } ${custom("return Codes.has(value)")}`,
      "not-evaluated",
    ],
    ["an assignment to the model", custom("args.object.b = 1; return true"), "changing-state"],
    ["a package", `import { isAfter } from "date-fns"; ${custom("return isAfter(value, 0)")}`, "unknown-package"],
    ["a missing file", `import { check } from "./gone"; ${custom("return check(value)")}`, "unresolved-import"],
    [
      "a helper that does",
      `function a(x) { return b(x) } function b(x) { return a(x) || require(x) } ${custom("return b(value)")}`,
      "server-environment",
    ],
  ])("%s", async (_, source, code) => {
    const { serverOnly, program } = await readProject(source);
    expect(serverOnly).toEqual([`a Validate ${code}`]);
    expect(program.helpers).toEqual([]);
  });
});

test("a decorator is known by its import, and one of an unknown package casts doubt on its field", async () => {
  const { serverOnly } = await readProject(`
    import { IsOptional } from "extra-rules";
    import { ApiProperty } from "@nestjs/swagger";
    import { Column } from "typeorm";
    class Dto {
      @IsOptional() @v.IsString() a: string;
      @ApiProperty({ example: process.cwd() }) @Column() @v.IsString() b: string;
      @v.ValidateIf((o) => o.a) @v.IsString() c: string;
      @v.ValidateIf((o) => o.b) @v.IsString() d: string;
    }`);
  expect(serverOnly).toEqual([
    "a IsOptional unknown-package",
    "a IsString doubtful-neighbour",
    "c IsString doubtful-neighbour",
    "c ValidateIf doubtful-neighbour",
  ]);
});

test("a wrapper that branches on something unknown is not guessed at", async () => {
  const { serverOnly } = await readProject(`
    import { ApiProperty, getSchemaPath } from "@nestjs/swagger";
    const Rule = () => (getSchemaPath() ? v.IsInt() : v.IsString());
    const Either = (a, b) => (process.env.STRICT ? a : b);
    const Documented = () => (process.env.DOCS ? ApiProperty() : () => {});
    class Dto {
      @Rule() a: string;
      @Either(v.IsInt(), v.IsString()) b: string;
      @Documented() @v.IsString() c: string;
    }`);
  expect(serverOnly).toEqual(["a Rule unknown-package", "b Either server-environment"]);
});

test.each([
  [
    "an unknown base class",
    'import { Base } from "base"; class Dto extends Base { @v.IsInt() a }',
    ["(model) extends Base unknown-package"],
  ],
  ["an unknown initial value", "class Dto { @v.IsInt() a = process.pid }", []],
  ["a JSON name that is taken", 'class Dto { @v.IsInt() a; @t.Expose({ name: "a", toPlainOnly: true }) b }', []],
  [
    "a transform that writes to the body",
    "class Dto { @t.Transform(({ obj }) => (obj.a = 1)) b; @v.IsInt() a }",
    ["b Transform changing-state"],
  ],
  [
    "a transform that writes to it through Reflect.set",
    'class Dto { @t.Transform(({ obj }) => Reflect.set(obj, "a", 1)) b; @v.IsInt() a }',
    ["b Transform changing-state"],
  ],
  [
    "a validator that writes to the model through Reflect.set",
    `const Fills = () => v.ValidateBy({ name: "fills", validator: { validate: (_, { object }) => Reflect.set(object, "a", 1) } });
     class Dto { @Fills() b; @v.IsInt() a }`,
    ["b Fills changing-state"],
  ],
  [
    "a condition that goes through a model with a doubtful field",
    "class B { n = process.pid } class Dto { @t.Type(() => B) @v.ValidateIf((_, b) => Object.values(b)[0]) @v.IsInt() a }",
    ["a ValidateIf doubtful-neighbour"],
  ],
  ["a getter", "class Dto { @v.IsInt() get a() { return 1 } }", []],
  ["a Map", "class Dto { @t.Type(() => Number) @v.IsInt({ each: true }) a: Map<string, number> }", []],
  [
    "a transform of a model with methods",
    "class B { m() {} } class Dto { @t.Type(() => B) @t.Transform((p) => p.value.m()) @v.IsInt() a }",
    ["a Transform doubtful-neighbour"],
  ],
])("%s keeps the rules that it could affect on the server", async (_, source, others) => {
  expect((await readProject(source)).serverOnly).toEqual([...others, "a IsInt doubtful-neighbour"].sort());
});

test.each([
  ["a cycle of constants", "const a = b; const b = a;"],
  ["endless recursion", "const f = (n) => f(n + 1); const a = f(0);"],
  ["branching recursion", "const f = (n) => (n > 60 ? 1 : f(n + 1) + f(n + 1)); const a = f(0);"],
  ["a text that doubles", "const f = (s) => f(s + s); const a = f('x').length;"],
  ["a loop", "function f() { while (true) {} } const a = f();"],
])("%s ends, and is reported", async (_, constants) => {
  const { serverOnly } = await readProject(`${constants} class Dto { @v.Min(a) @v.IsInt() n: number }`);
  expect(serverOnly).toEqual(["n Min not-evaluated"]);
});

test("classes that extend each other end too", async () => {
  const { serverOnly } = await readProject("class A extends B { @v.IsInt() a } class B extends A {}");
  expect(serverOnly).toContain("a IsInt doubtful-neighbour");
});

test.each(["IsCoupon", "isValidCoupon", "CODES"])("keepOnServer: %s keeps the code out of the output", async (name) => {
  const source = `
    const CODES = ["SECRET"];
    const isValidCoupon = (code) => CODES.includes(code);
    const IsCoupon = () => v.ValidateBy({ name: "coupon", validator: { validate: (value) => isValidCoupon(value) } });
    class Dto { @IsCoupon() @v.IsString() a: string }`;
  expect(JSON.stringify((await readProject(source)).program)).toContain("SECRET");
  const { serverOnly, program } = await readProject(source, { keepOnServer: [name] });
  expect(serverOnly).toEqual(["a IsCoupon kept-on-server"]);
  expect(JSON.stringify(program)).not.toContain("SECRET");
});

test.each([
  ["CODES", "@v.IsNotIn(CODES)", "a IsNotIn kept-on-server"],
  ["CODES", "@v.IsNotIn([...CODES, 'x'])", "a IsNotIn kept-on-server"],
  ["CODE", "@v.NotEquals(CODE)", "a NotEquals kept-on-server"],
])("keepOnServer: %s keeps back %s, which has it as an argument", async (name, decorator, expected) => {
  const source = `const CODE = "SECRET", CODES = [CODE]; class Dto { ${decorator} @v.IsString() a: string }`;
  const { serverOnly, program } = await readProject(source, { keepOnServer: [name] });
  expect(serverOnly).toEqual([expected]);
  expect(JSON.stringify(program)).not.toContain("SECRET");
});

test("a message that cannot be carried falls back to the default, and keeps its rule", async () => {
  const { serverOnly, notes, model } = await readProject(`
    import { wording } from "some-phrasebook";
    class Dto { @v.IsInt({ message: wording("int") }) a: number }`);
  expect([serverOnly, notes]).toEqual([[], ["message-not-carried"]]);
  expect(model("Dto").stages[0][0].steps[0].message.parts).toEqual(["a must be an integer number"]);
});
