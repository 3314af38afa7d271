import { expect, test } from "vitest";
import { readProject } from "./reading.js";

const dto = `
  export class Line { @v.IsInt() a: number }
  export class Dto { @v.ValidateNested() @t.Type(() => Line) line: Line; @v.IsInt({ groups: ["new"] }) id: number }`;

/** Only the folder of the models is the input. */
function readServer(source, options) {
  const files = {
    "dto/dto.ts": dto,
    "trim.mts": "export class Trim { transform(value) { return value.trim() } }",
    "server.ts": `import { Dto } from "./dto/dto"; import { APP_PIPE } from "@nestjs/core"; ${source}`,
  };
  return readProject(files, { inputs: ["dto"], ...options });
}

const pipe = (options) => `new nest.ValidationPipe(${options})`;
const strict = pipe("{ whitelist: true, forbidNonWhitelisted: true }");
const stopping = pipe("{ stopAtFirstError: true }");
const globally = (value) => `function start(app) { app.useGlobalPipes(${value}) }`;
const route = (decorator = "", inBody = "") => `${decorator} post(@nest.Body(${inBody}) body: Dto) {}`;

test.each([
  ["useGlobalPipes", globally(stopping)],
  [
    "a local constant",
    `async function start(app) { const options = { stopAtFirstError: true }; app.useGlobalPipes(${pipe("options")}) }`,
  ],
  ["APP_PIPE with a value", `@nest.Module({ providers: [{ provide: APP_PIPE, useValue: ${stopping} }] }) class App {}`],
  ["APP_PIPE with a factory", `const provider = { provide: APP_PIPE, useFactory: () => ${stopping} };`],
  [
    "a subclass",
    "class Own extends nest.ValidationPipe { constructor() { super({ stopAtFirstError: true }) } } const p = { provide: APP_PIPE, useClass: Own };",
  ],
  ["the parameter", `${globally(strict)} class C { ${route("", stopping)} }`],
  ["the method", `${globally(strict)} class C { ${route(`@nest.UsePipes(${stopping})`)} }`],
  ["the controller", `@nest.UsePipes(${stopping}) class C { ${route()} }`],
  [
    "a wrapper",
    `const Checked = (o) => nest.UsePipes(${pipe("o ?? {}")}); class C { ${route("@Checked({ stopAtFirstError: true })")} }`,
  ],
])("the options come from %s, and reach nested models", async (_, source) => {
  const { model, notes } = await readServer(source);
  expect([model("Dto").server.options, model("Line").server.options, notes]).toEqual([
    { stopAtFirstError: true },
    { stopAtFirstError: true },
    [],
  ]);
});

test("where routes disagree, the most lenient is used", async () => {
  const { model, notes } = await readServer(
    `class C { ${route("", strict)} ${route("", pipe("{ skipMissingProperties: true }"))} }`,
  );
  expect(model("Dto").server.options).toEqual({ skipMissingProperties: true });
  expect(notes).toContain("pipes-disagree");
});

test("a rule in a group that only some routes select stays on the server", async () => {
  const routes = ["new", "old"].map((group) => route("", pipe(`{ groups: ["${group}"] }`)));
  expect((await readServer(`class C { ${routes.join(" ")} }`)).serverOnly).toEqual(["id IsInt group-of-some-routes"]);
});

test("an option that is not known is taken at its most lenient", async () => {
  const { model, notes } = await readServer(
    globally(pipe("{ whitelist: true, forbidNonWhitelisted: !process.env.LAX }")),
  );
  expect([model("Dto").server.options, notes]).toEqual([{ whitelist: true }, ["pipe-not-understood"]]);
});

test("a pipe of the project's own is reported", async () => {
  const { notes } = await readServer(
    `class Own { transform(value) { return v.validate(value) } } ${globally("new Own()")}`,
  );
  expect(notes).toEqual(["pipe-not-understood"]);
});

test.each([
  ["before the global one", globally(`new Trim(), ${stopping}`), ["pipe-before-validation"]],
  ["before a route's", `${globally("Trim")} class C { ${route("", stopping)} }`, ["pipe-before-validation"]],
  ["before it on a route", `class C { ${route("@nest.UsePipes(Trim)", stopping)} }`, ["pipe-before-validation"]],
  ["after it", globally(`${stopping}, new Trim()`), []],
  ["on a route, after the global one", `${globally(stopping)} class C { ${route("", "Trim")} }`, []],
])("a pipe that may change the body, %s", async (_, source, expected) => {
  expect((await readServer(`import { Trim } from "./trim.mjs"; ${source}`)).notes).toEqual(expected);
});

test("once the user sets the options, a pipe that is not understood needs no warning", async () => {
  const { model, notes } = await readServer(globally(pipe("process.options")), { validationPipe: { whitelist: true } });
  expect([model("Dto").server.options, notes]).toEqual([{ whitelist: true }, []]);
});

test("nor does a pipe that may change the body, whose neighbour's options still count", async () => {
  const source = `import { Trim } from "./trim.mjs"; ${globally(`new Trim(), ${stopping}`)}`;
  const { model, notes } = await readServer(source, { validationPipe: {} });
  expect([model("Dto").server.options, notes]).toEqual([{ stopAtFirstError: true }, []]);
});

test("an option of the transformer that is not understood keeps the rules on the server", async () => {
  const { serverOnly } = await readServer(globally(pipe('{ transformOptions: { excludePrefixes: ["_"] } }')));
  expect(serverOnly).toContain("a IsInt doubtful-neighbour");
});

test("the user's options overrule the project's, one by one", async () => {
  const options = { validationPipe: { forbidNonWhitelisted: false } };
  expect((await readServer(globally(strict), options)).model("Dto").server.options).toEqual({ whitelist: true });
});
