import lodash from "lodash";
import { expect, test } from "vitest";
import { Random } from "../../dist/compiler/verify/bodies/random.js";
import { textBuffer } from "../../targets/js/runtime/nest/buffers.js";
import * as ours from "../../targets/js/runtime/nest/lodash.js";
import { readProject } from "./reading.js";

const values = [
  ...[undefined, null, true, 0, 2.5, "", "a", " Aa\uFEFF", "null", new Date(0)],
  ...[[], ["a", "a", 0, null, [1, null]], [300, "7"], {}, { a: "a" }, { length: 2, 0: "a" }, { length: "1", b: 0 }],
  { type: "Buffer", data: [65] },
];

function outcomeOf(work) {
  try {
    return work();
  } catch {
    return "throws";
  }
}

test.each(Object.entries(ours))("%s gives what Lodash gives", (name, own) => {
  const real = lodash[lodash.lowerFirst(name.replace("lodash", ""))];
  const calls = values.flatMap((first) => (own.length > 1 ? values.map((second) => [first, second]) : [[first]]));
  for (const given of calls) expect(own(...given), JSON.stringify(given)).toEqual(real(...given));
});

test.each(["utf8", "base64", "hex"])("Buffer reads and writes %s as Node does", (encoding) => {
  const random = new Random(encoding);
  const pieces = [..."QUJaf09+/-_= \n!éŁ😀\uFEFF", "\uD83D", "QUJD", "=="];
  const texts = Array.from({ length: 3000 }, () =>
    Array.from({ length: random.below(9) }, () => random.pick(pieces)).join(""),
  );
  const uses = (buffer, value) => [
    outcomeOf(() => buffer.byteLength(value, encoding)),
    ...["utf8", "base64", "hex"].map((to) => outcomeOf(() => buffer.from(value, encoding).toString(to))),
  ];
  for (const value of [...values, ...texts])
    expect(uses(textBuffer, value), JSON.stringify(value)).toEqual(uses(Buffer, value));
});

const ruleWith = (method) => `import { includes, trim } from "lodash"; import { Buffer as Bytes } from "node:buffer";
  @v.ValidatorConstraint() class Rule { ${method} }
  class Dto { @v.Validate(Rule) a }`;

test.each([
  ["validate(value) { return includes([1], value) && Bytes.byteLength(trim(value)) < 9 }", []],
  ["validate(value) { return trim(value, '/') }", ["a Validate unknown-package"]],
  ["validate(value) { return value.some(trim) }", ["a Validate unknown-package"]],
  ["validate(value) { return Buffer.from(value)[0] }", ["a Validate server-environment"]],
  ["validate(value) { const bytes = Buffer.from(value); return bytes.at(0) }", ["a Validate server-environment"]],
  ["async validate(value) { return await value }", ["a Validate asynchronous-rule"]],
  ["async validate(value) { return !value || !this.validate(value.next) }", ["a Validate asynchronous-rule"]],
])("%s leaves on the server: %j", async (method, expected) => {
  expect((await readProject(ruleWith(method))).serverOnly).toEqual(expected);
});

test.each([
  ["await v.validate", []],
  ["v.validateSync", ["a Validate asynchronous-rule"]],
])("under %s, an async rule leaves on the server: %j", async (call, expected) => {
  const source = `${ruleWith("async validate(value) { return value > 1 }")}
    @nest.Controller() class Forms {
      @nest.Post() async send(@nest.Body() body) {
        const errors = ${call}(t.plainToInstance(Dto, body));
        if (errors.length > 0) throw new Error();
      }
    }`;
  expect((await readProject(source)).serverOnly).toEqual(expected);
});

const plan = "enum Plan {\n  FREE\n  PAID\n}";
const other = "enum Plan {\n  OLD\n}";
const generator = (output) => `generator client {\n  provider = "prisma-client"\n  output = "${output}"\n}\n${plan}`;
const dtoFrom = (specifier) => `import { Plan } from "${specifier}"; class Dto { @v.IsEnum(Plan) plan: Plan }`;

test.each([
  [
    "that package.json names",
    "@prisma/client",
    {
      "package.json": '{ "prisma": { "schema": "db/schema.prisma" } }',
      "db/schema.prisma": plan,
      "prisma/old.prisma": other,
    },
  ],
  ["anywhere in the package", "@prisma/client", { "src/store/schema.prisma": plan }],
  [
    "with an output folder",
    "./generated/prisma/client",
    { "prisma/schema.prisma": generator("../src/generated/prisma") },
  ],
  [
    "whose output has an alias",
    "@db/enums",
    {
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@db/*": ["./out/*"] } } }',
      "prisma/schema.prisma": generator("../out"),
    },
  ],
])("Prisma's enums come from a schema %s", async (_, specifier, files) => {
  const { model, serverOnly } = await readProject({ ...files, "src/dto.ts": dtoFrom(specifier) });
  expect(serverOnly).toEqual([]);
  expect(model("Dto").fields[0].type).toMatchObject({ kind: "choice", choices: ["FREE", "PAID"] });
});

test("an enum on which two schemas disagree stays on the server", async () => {
  const files = { "a/schema.prisma": plan, "b/schema.prisma": other, "dto.ts": dtoFrom("@prisma/client") };
  expect((await readProject(files)).serverOnly).toEqual(["plan IsEnum unknown-package"]);
});
