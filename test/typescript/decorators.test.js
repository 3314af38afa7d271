import { describe, expect, test } from "vitest";
import { readProject } from "./reading.js";

const using = (declarations) => `${declarations}\n class Dto { @Own() a: string; @v.IsInt() b: number }`;

describe("a decorator that cannot be followed is reported if it may apply a rule through", () => {
  test.each([
    ["a variable", "function Own() { const d = process.env.A ? v.IsInt() : v.IsString(); return (o, k) => d(o, k) }"],
    ["an argument", "const wrap = (d) => (o, k) => d(o, k); const Own = () => wrap(process.env.A && v.IsInt());"],
    ["a pattern", "const Own = () => { const [d] = process.env.A && [v.IsInt()]; return (o, k) => d(o, k) };"],
    ["a class", "class B { m() { try { return v.IsInt() } finally {} } } const Own = () => new B().m();"],
    ["a table that is filled later", "const all = {}; all.int = v.IsInt(); const Own = () => all.int;"],
    ["a declaration without code", "declare function Own(): PropertyDecorator;"],
    ["an endless loop", "const Own = () => (o, k) => { for (let i = 0; ; i++) {} v.IsInt()(o, k) };"],
  ])("%s", async (_, declarations) => {
    expect((await readProject(using(declarations))).serverOnly).toEqual([expect.stringMatching(/^a Own /)]);
  });
});

test.each([
  ["keeps a register", "const seen = new Map(); const Own = () => (o, k) => { seen.set(k, o) };"],
  ["logs", "const Own = () => (o, k) => { console.log(k, process.env.A ? 1 : 2) };"],
  ["names a model", "class Line { @v.IsInt() n } const Own = () => (o, k) => { console.log(Line) };"],
])("a decorator that only %s is passed over", async (_, declarations) => {
  expect((await readProject(using(declarations))).serverOnly).toEqual([]);
});

test("a list of rules may hold Swagger's decorators", async () => {
  const { serverOnly, model } = await readProject(
    using(`import { ApiProperty } from "@nestjs/swagger";
      const Own = () => (o, k) => [ApiProperty(), false, v.IsString()].filter(Boolean).forEach((d) => d(o, k));`),
  );
  expect([serverOnly, model("Dto").rules.map(({ name }) => name)]).toEqual([[], ["Own", "IsInt"]]);
});

test("a decorator that replaces its class keeps the class's rules on the server", async () => {
  const { serverOnly } = await readProject(`
    const Filled = (Base) => class extends Base { a = 1 };
    @Filled class Dto { @v.IsInt() a: number }`);
  expect(serverOnly).toEqual(["(model) Filled redefining-decorator", "a IsInt doubtful-neighbour"]);
});

test("a decorator that redefines a property makes no model of a service", async () => {
  const { names } = await readProject(`
    const Lazy = () => (o, k) => { Object.defineProperty(o, k, {}) };
    class Service { @Lazy() logger }`);
  expect(names).toEqual([]);
});

test.each([
  [
    "an object",
    "shared.options.each = true",
    ["IsIn changing-state", "Max doubtful-neighbour", "Min doubtful-neighbour"],
  ],
  ["an object, through Object.assign", "Object.assign(shared.options, { each: true })"],
  ["a list", "shared.sizes.push(3)", ["IsIn changing-state"]],
  ["a static member", "shared.Limits.all.most = 9"],
  ["a namespace", "shared.Named.all.most = 9"],
  ["a function's variable", "shared.next()"],
])(
  "a decorator that writes into %s of another module is reported, and changes no other rule",
  async (_, write, affected = []) => {
    const others = `import * as shared from "./shared";
    class Later {
      @v.IsIn(shared.sizes, shared.options) @v.Max(shared.Limits.all.most) @v.Min(shared.Named.all.most) a: number;
    }`;
    const files = {
      "shared.ts": `export const options = { message: "bad" }, sizes = [1, 2];
      export class Limits { static readonly all = { most: 2 } }
      export namespace Named { export const all = { most: 1 } }
      export const next = ((n) => () => (n += 1))(0);`,
      "later.ts": others,
    };
    const first = `import * as shared from "./shared"; ${using(`function Own() { ${write}; return v.IsInt() }`)}`;
    const [alone, after] = [await readProject(files), await readProject({ ...files, "first.ts": first })];
    const checksOf = ({ model }) => (model("Later").stages[0]?.[0]?.steps ?? []).map(({ failsWhen }) => failsWhen);
    expect(after.serverOnly).toEqual([...affected, "Own changing-state"].map((rule) => `a ${rule}`));
    expect(checksOf(after)).toHaveLength(3 - affected.length);
    expect(checksOf(alone)).toEqual(expect.arrayContaining(checksOf(after)));
  },
);

test.each([
  ["the time at which it was made", "const start = Date.now();", "server-environment"],
  ["a variable that was made from itself", "let start = 1; start = new Number(start);", "not-carried"],
])("a validator that captures %s stays on the server", async (_, statements, code) => {
  const own = `function Own() { ${statements} return v.ValidateBy({ validator: { validate: (n) => n > start } }) }`;
  expect((await readProject(using(own))).serverOnly).toEqual([`a Own ${code}`]);
});
