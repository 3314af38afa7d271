import { expect, test } from "vitest";
import { fieldsReadBy, testsIn } from "../../compiler/model/walk.js";
import { generateAndLoad } from "../support/generate.js";
import { projectWith, readProject } from "./reading.js";

const declarations = `enum Size { S = "s" } type Axis = "x" | "y"; class Line { @v.IsInt() n: number }`;

async function modelWith(members) {
  return (await readProject(`${declarations} class Dto { ${members} }`)).model("Dto");
}

test.each([
  ["@v.IsInt() a: number", { type: { kind: "number", integer: true, nullable: false }, optional: false }],
  ["@v.IsOptional() @v.IsString() a: string", { type: { kind: "text", nullable: true }, optional: true }],
  [
    "@v.IsEnum(Size) a: Size[]",
    { type: { kind: "list", item: { kind: "enum", id: expect.stringContaining("dto.ts#Size") } } },
  ],
  ["@v.IsString() a: Axis | null", { type: { kind: "choice", choices: ["x", "y"], nullable: true } }],
  ["@v.IsIn([1, 2]) a: number", { type: { kind: "choice", choices: [1, 2] } }],
  ["@v.IsBoolean() a: any", { type: { kind: "boolean" } }],
  ["@v.ValidateNested() @t.Type(() => Line) a: Line", { type: { kind: "model", id: "dto.ts#Line" } }],
  ["@v.IsObject() a: Line", { type: { kind: "any" } }],
  ["@v.Min(1) a = 5", { type: { kind: "number" }, optional: true, display: { initial: 5 } }],
  [
    "\n/** Where we write.\n * @example x */ @v.IsEmail() a: string",
    { display: { input: "email", description: "Where we write." } },
  ],
  ['@t.Expose({ name: "a_b" }) @v.IsString() aB: string', { name: "a_b", declaredName: "aB" }],
])("%s", async (member, expected) => {
  expect((await modelWith(member)).fields).toMatchObject([expected]);
});

test.each([
  ["@v.IsString() a", "null"],
  ["@v.IsOptional() @v.IsString() a", "null"],
  ["@v.ValidateIf((_, value) => value !== null) @v.IsString() a", "null"],
  ["@v.ValidateIf((_, value) => value !== undefined) @v.IsString() a", "omitted"],
  ["@v.IsOptional() @v.IsInt() a = 1", "omitted"],
  ["@v.ValidateNested() @t.Type(() => Line) a", "omitted"],
  ["@v.IsOptional() @t.Transform(({ value }) => value.trim()) a", "omitted"],
  ["@v.IsOptional() @v.IsString() a; @v.ValidateIf((o) => o.a !== undefined) @v.IsString() b", "omitted"],
  ["@v.IsOptional() @v.IsString() a; @v.ValidateIf((o) => Boolean(o.a)) @v.IsString() b", "null"],
  ["@v.IsOptional() @v.IsString() a; @v.ValidateIf((o) => o.a.length > 0) @v.IsString() b", "null"],
])("a blank %s is %s", async (member, kind) => {
  expect((await modelWith(member)).fields[0].whenBlank).toEqual({ kind });
});

test.each([
  ["@v.Length(2, 5) @v.IsNotEmpty() a", [{ required: true }, { minLength: 2, maxLength: 5 }]],
  ["@v.IsOptional() @v.IsNotEmpty() @v.Matches(/^a/) a", [{ pattern: "^a" }]],
  ["@v.Min(1, { each: true }) a", []],
])("the limits of %s", async (member, limits) => {
  const [[check]] = (await modelWith(member)).stages;
  expect(testsIn(check.steps).flatMap((each) => each.limits ?? [])).toEqual(limits);
});

const rule = (validate) =>
  `@v.ValidateBy({ name: "r", constraints: ["c", (o) => o.b], validator: { validate: ${validate} } })`;

test.each([
  ["@v.ValidateIf((o) => o && (o as any).b)", ["b"]],
  ["@v.ValidateIf(({ c }) => c)", ["c"]],
  ["@v.ValidateIf((_, value) => value)", []],
  ["@v.ValidateIf((o) => [1].some((o) => o.b) || o.c)", ["c"]],
  ["@v.ValidateIf((o) => Object.keys(o).length)", ["b", "c"]],
  ["@v.ValidateIf((o, value) => o[value])", ["b", "c"]],
  [rule("(value, args) => { const [name] = args.constraints; return args.object[name] === value }"), ["c"]],
  [rule("(value, { object, constraints }) => constraints[1](object) === value"), ["b"]],
  [rule("(value, args) => JSON.stringify(args)"), ["b", "c"]],
])("%s reads %j", async (decorator, names) => {
  const model = await modelWith(`${decorator} @v.IsInt() a; b; c`);
  expect(fieldsReadBy(model.stages[0][0], model).map(({ name }) => name)).toEqual(names);
});

test("a rule that is registered without a property fails on the model itself", async () => {
  const source = `
    const validator = { validate: (value, { object }) => value === undefined && object.a, defaultMessage: () => "Give a." };
    const NeedsA = () => (target) => v.registerDecorator({ name: "needsA", target, propertyName: undefined, validator });
    @NeedsA() export class Dto { a?: string }`;
  const { js, program } = await generateAndLoad({ inputs: [projectWith(source)] });
  expect(program.models[0].fields.map(({ name }) => name)).toEqual(["a"]);
  expect(js.validateDto({}).errors).toEqual([{ path: "", rule: "needsA", message: "Give a." }]);
  expect(js.validateDto({ a: "x" }).valid).toBe(true);
});

test("a nested model without @Type gets a hint", async () => {
  const { notes } = await readProject(`${declarations} class Dto { @v.ValidateNested({ each: true }) a: Line[] }`);
  expect(notes).toEqual(["nested-without-type"]);
});
