import { expect, test } from "vitest";
import { generateAndLoad } from "../support/generate.js";
import { projectWith, readProject } from "./reading.js";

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
const route = (decorator = "", inBody = "", name = "post") =>
  `${decorator} ${name}(@nest.Body(${inBody}) body: Dto) {}`;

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
  ["the parameter", `class C { ${route("", stopping)} }`],
  ["the method", `class C { ${route(`@nest.UsePipes(${stopping})`)} }`],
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

test("where routes disagree, the plain model is the most lenient, and each way has a model of its own", async () => {
  const routes = [
    route("", strict, "add"),
    route("", strict, "copy"),
    route("", pipe("{ skipMissingProperties: true }"), "edit"),
  ];
  const { model, names } = await readServer(`class OrdersController { ${routes.join(" ")} }`);
  expect(names).toEqual(["Dto", "DtoForOrdersAdd", "Line", "LineForOrdersAdd"]);
  expect(model("Dto").server.options).toEqual({ skipMissingProperties: true });
  expect(model("DtoForOrdersAdd").server.options).toEqual({ whitelist: true, forbidNonWhitelisted: true });
});

async function validatorsOf(source) {
  const { js, diagnostics } = await generateAndLoad({ cwd: projectWith(source) });
  const messages = (name, body) => js[`validate${name}`](body).errors.map(({ message }) => message);
  return { js, messages, notes: diagnostics.map(({ code }) => code) };
}

test("a rule in a group that only some routes select is in their exports alone", async () => {
  const routes = ["new", "old"].map((group) => route("", pipe(`{ groups: ["${group}"] }`), group));
  const { messages, notes } = await validatorsOf(`${dto} class C { ${routes.join(" ")} }`);
  expect([messages("Dto", {}), messages("DtoForCNew", {}), notes]).toEqual([[], ["id must be an integer number"], []]);
});

test("a model that no route receives keeps its own options within what it holds", async () => {
  const { messages } = await validatorsOf(
    `${dto} ${globally(pipe(""))} class C { add(@nest.Body(${pipe("{ forbidNonWhitelisted: true, whitelist: true }")}) body: Line) {} }`,
  );
  const line = { a: 1, extra: 1 };
  expect(messages("Dto", { id: 1, line })).toEqual([]);
  expect(messages("Line", line)).toEqual(["property extra should not exist"]);
});

test("without a global pipe, such a model takes the commonest of the routes", async () => {
  const routes = [route("", stopping, "a"), route("", strict, "b"), route("", stopping, "c")];
  const { model } = await readProject(`${dto} class Other { @v.IsInt() a: number } class C { ${routes.join(" ")} }`);
  expect(model("Other").server.options).toEqual({ stopAtFirstError: true });
});

// test/applications/nest/stacked-pipes asks a real server about the same.
test("stacked pipes run in order, each on the result of the one before", async () => {
  const { messages, notes } = await validatorsOf(`
    class Note { @v.IsString() text: string }
    class Rating { @v.IsInt() stars: number }
    class Tag { @v.IsString() label: string }
    @nest.UsePipes(${pipe("{ transform: true, whitelist: true, transformOptions: { enableImplicitConversion: true } }")})
    class Notes {
      @nest.UsePipes(${strict}) note(@nest.Body() body: Note) {}
      @nest.UsePipes(${pipe("")}) rate(@nest.Body() body: Rating) {}
    }
    @nest.UsePipes(${strict})
    class Tags { @nest.UsePipes(${pipe("{ transform: true }")}) tag(@nest.Body() body: Tag) {} }`);
  expect(messages("Note", { text: "a", extra: 1 })).toEqual([]);
  expect(messages("Rating", { stars: "4" })).toEqual([]);
  expect(messages("Tag", { label: "a", extra: 1 })).toEqual(["property extra should not exist"]);
  expect(notes).toEqual([]);
});

test("a value that a second pipe gets in a state that is not known is reported", async () => {
  const { messages, notes } = await validatorsOf(`
    class Dto { @t.Transform(({ value }) => value * 2) @v.Max(4) size: number }
    class C { ${route(`@nest.UsePipes(${pipe("{ whitelist: true }")})`, pipe(""))} }`);
  expect([messages("Dto", { size: 2 }), messages("Dto", { size: 3 }).length]).toEqual([[], 1]);
  expect(notes).toEqual(["later-pipe-not-followed"]);
});

test("pipes under a condition give the most lenient options, with a warning", async () => {
  const { model, notes } = await readServer(
    `function start(app) { if (process.env.STRICT) app.useGlobalPipes(${strict}); else app.useGlobalPipes(${pipe("{ whitelist: true }")}) }`,
  );
  expect([model("Dto").server.options, new Set(notes)]).toEqual([
    { whitelist: true },
    new Set(["validation-under-condition"]),
  ]);
});

test("the user's options rule every pipe of a route", async () => {
  const source = `${globally(pipe(""))} class C { ${route("", strict)} }`;
  const { model } = await readServer(source, { validationPipe: { whitelist: false } });
  expect(model("Dto").server.options).toEqual({ laterPipes: [{}] });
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
