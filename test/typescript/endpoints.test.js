import { expect, test } from "vitest";
import { generateAndLoad } from "../support/generate.js";
import { projectWith, readProject } from "./reading.js";

// test/applications/nest/ compares routes with those of real servers. These are the other spellings, and the faults.
const dto = "export class Dto { @v.IsInt() size: number }";
const piped = "app.useGlobalPipes(new nest.ValidationPipe());";
const plain = `@nest.Controller("orders") class Orders { @nest.Post() add(@nest.Body() body: Dto) {} }`;

function serverWith({ controller = plain, setUp = piped, start, imports = "", files }) {
  return {
    ...files,
    "dto.ts": dto,
    "main.ts": `import { NestFactory, RouterModule } from "@nestjs/core"; import { Dto } from "./dto";
      ${controller}
      @nest.Module({ controllers: [Orders] }) class Feature {}
      @nest.Module({ imports: [Feature, ${imports}] }) class App {}
      ${start ?? `async function start() { const app = await NestFactory.create(App); ${setUp} await app.listen(0) } start();`}`,
  };
}

async function readServer(parts, options) {
  const result = await readProject(serverWith(parts), options);
  const routes = result.program.endpoints.map(({ method, route, binding }) => `${method} ${route} ${binding}`);
  return { ...result, routes };
}

const setUp = `${piped} app.setGlobalPrefix("api");`;

test.each([
  ["at the top level", `const app = await NestFactory.create(App); ${setUp}`],
  ["in a callback", `NestFactory.create(App).then((app) => { ${setUp} });`],
  [
    "in a function that calls itself at once",
    `(async () => { const app = await NestFactory.create(App); ${setUp} })();`,
  ],
  [
    "in a function that nothing calls",
    `export async function start() { const app = await NestFactory.create(App); ${setUp} }`,
  ],
  [
    "after a helper has made it",
    `const make = () => NestFactory.create(App); async function go() { const app = await make(); ${setUp} } go();`,
  ],
  [
    "by a helper",
    `function configure({ app }) { ${setUp} } const made = await NestFactory.create(App); configure({ app: made });`,
  ],
  [
    "once for many requests",
    `let app; export async function handle() { if (!app) { app = await NestFactory.create(App); ${setUp} } }`,
  ],
  [
    "in a class",
    `class Host { async make() { this.app = await NestFactory.create(App) } configure() { const { app } = this; ${setUp} } }`,
  ],
  [
    "beside one that only reads settings",
    `await NestFactory.create(App); const app = await NestFactory.create(App); ${setUp}`,
  ],
  [
    "beside a microservice",
    `const app = await NestFactory.create(App); ${setUp} (await NestFactory.createMicroservice(App)).useGlobalPipes(process.pipe);`,
  ],
])("an application is set up %s", async (_, start) => {
  const { routes, notes, names } = await readServer({ start });
  expect([routes, notes, names]).toEqual([["POST /api/orders json"], [], ["Dto"]]);
});

test.each([
  ['"orders"', "/orders"],
  ['"/Orders/"', "/orders"],
  ['"(.*)"', "/orders"],
  ['"orders{/*rest}"', "/orders"],
  ['"orders/:id?"', "/orders"],
  ['":name"', "/orders"],
  ['"orders/*rest"', "/api/orders"],
  ['"order"', "/api/orders"],
  ['{ path: "orders", method: nest.RequestMethod.POST }', "/orders"],
  ['{ path: "orders", method: nest.RequestMethod.GET }', "/api/orders"],
])("the global prefix excludes %s", async (entry, route) => {
  const { routes } = await readServer({ setUp: `${piped} app.setGlobalPrefix("/api/", { exclude: [${entry}] });` });
  expect(routes).toEqual([`POST ${route} json`]);
});

test.each([
  ["", "/orders"],
  ['{ type: nest.VersioningType.URI, defaultVersion: "2", prefix: false }', "/2/orders"],
  ['{ type: nest.VersioningType.URI, defaultVersion: "2", prefix: "r" }', "/r2/orders"],
  ['{ type: nest.VersioningType.HEADER, defaultVersion: "2", header: "Version" }', "/orders"],
])("versioning with %j", async (options, route) => {
  expect((await readServer({ setUp: `${piped} app.enableVersioning(${options});` })).routes).toEqual([
    `POST ${route} json`,
  ]);
});

test.each([
  ["a prefix", { setUp: `${piped} app.setGlobalPrefix(app.get("prefix"));` }, ["POST /orders json"]],
  [
    "a prefix with a fallback",
    { setUp: `${piped} app.setGlobalPrefix(process.env.PREFIX ?? "api");` },
    ["POST /api/orders json"],
  ],
  [
    "an exclusion",
    { setUp: `${piped} app.setGlobalPrefix("api", { exclude: [process.env.A] });` },
    ["POST /api/orders json"],
  ],
  ["a path", { controller: plain.replace('"orders"', "process.env.PATH") }, []],
  ["a router's routes", { imports: "RouterModule.register(process.routes)" }, ["POST /orders json"]],
  [
    "a base class",
    { controller: plain.replace("class Orders", "class Orders extends process.base()") },
    ["POST /orders json"],
  ],
])("%s that is not known is reported", async (_, parts, expected) => {
  const { routes, notes } = await readServer(parts);
  expect([routes, notes]).toEqual([expected, ["route-not-understood"]]);
});

const taking = (parameter, body = "", above = "") =>
  `${above} @nest.Controller("orders") class Orders { @nest.Post() async add(${parameter}) { ${body} } }`;

test.each([
  ["no pipe", { setUp: "" }, "no ValidationPipe"],
  ["a list", { controller: taking("@nest.Body() body: Dto[]") }, "list"],
  ["an intersection", { controller: taking("@nest.Body() body: Dto & { id: number }") }, "intersection"],
  ["an alias", { controller: taking("@nest.Body() body: Same", "", "type Same = Dto;") }, "alias"],
  [
    "an import of a type",
    { controller: taking("@nest.Body() body: Same", "", 'import type { Dto as Same } from "./dto";') },
    "imported",
  ],
  [
    "errors that are dropped",
    { setUp: "", controller: taking("@nest.Body() body: Dto", "await v.validate(t.plainToInstance(Dto, body));") },
    "no ValidationPipe",
  ],
  [
    "plain data that is validated",
    { setUp: "", controller: taking("@nest.Body() body: Dto", "await v.validateOrReject(body);") },
    "no ValidationPipe",
  ],
])("with %s, the rules stay on the client with a warning", async (_, parts, cause) => {
  const { routes, diagnostics, summary } = await readServer(parts);
  expect([routes, summary.client]).toEqual([["POST /orders json"], 1]);
  expect(diagnostics).toMatchObject([
    { code: "rule-not-run", message: expect.stringContaining(cause), source: { line: 5 } },
  ]);
});

test.each([
  [
    "ParseArrayPipe",
    { setUp: "", controller: taking("@nest.Body(new nest.ParseArrayPipe({ items: Dto })) body: Dto[]") },
  ],
  ["the config", { setUp: "" }, { validationPipe: {} }],
])("%s says that a pipe runs", async (_, parts, options) => {
  expect((await readServer(parts, options)).notes).toEqual([]);
});

test.each([
  ["body.size = 1; await v.validateOrReject(t.plainToInstance(Dto, body));", true],
  ["const { params } = process; await v.validateOrReject(t.plainToClass(Dto, { ...body, ...params }));", true],
  ["const dto = new Dto(); Object.assign(dto, body); dto.size ??= 1; await v.validateOrReject(dto);", true],
  ["const dto = new Dto(); dto.size = body.size; await v.validateOrReject(dto);", false],
  ["const dto = t.plainToInstance(Dto, body); await v.validateOrReject(dto); dto.size = 1;", false],
  ["if ((await v.validate(t.plainToInstance(Dto, body))).length > 0) throw new Error();", false],
])("a handler validates by hand: %s", async (code, isAssigned) => {
  const cwd = projectWith(serverWith({ setUp: "", controller: taking("@nest.Body() body: any", code) }));
  const { js, diagnostics, program } = await generateAndLoad({ cwd });
  expect([js.validateDto({}).valid, program.endpoints.length]).toEqual([isAssigned, 1]);
  expect(diagnostics.map(({ code }) => code)).toEqual(isAssigned ? ["assigned-by-handler"] : []);
});

test("a query gives text, so a number needs a conversion", async () => {
  const controller = taking("@nest.Query() query: Dto");
  const validate = async (options) => {
    const cwd = projectWith(
      serverWith({ controller, setUp: `app.useGlobalPipes(new nest.ValidationPipe(${options}));` }),
    );
    return (await generateAndLoad({ cwd })).js.validateDto({ size: 1 }).valid;
  };
  expect(await validate("")).toBe(false);
  expect(await validate("{ transformOptions: { enableImplicitConversion: true } }")).toBe(true);
});

test.each([
  ["", ["text-not-converted", "query-not-nested"]],
  ['app.set("query parser", "extended");', ["text-not-converted"]],
  ['app.getHttpAdapter().getInstance().set("query parser", "extended");', ["text-not-converted"]],
])("a field that no query can fill gets a hint, with %j", async (parser, expected) => {
  const search = "class Search { @v.ValidateNested() @t.Type(() => Dto) inner: Dto }";
  const controller = taking("@nest.Query() query: Search", "", search);
  expect((await readServer({ controller, setUp: piped + parser })).notes).toEqual(expected);
});

test("start-up code that would take exponential time is cut short", async () => {
  const loops = `${"for (const each of [1, 2, 3, 4, 5, 6, 7, 8, 9]) ".repeat(12)} app.use(each);`;
  expect((await readServer({ setUp: piped + loops })).routes).toEqual(["POST /orders json"]);
});

test("a test's own application is passed over", async () => {
  const files = { "orders.spec.ts": "app.useGlobalPipes(new nest.ValidationPipe({ whitelist: true }));" };
  expect((await readServer({ setUp: "", files })).notes).toEqual(["rule-not-run"]);
});

test("select received keeps what endpoints receive and hold, and names the rest once", async () => {
  const files = {
    "more.ts": `export class Base { @v.IsInt() id: number }
      export class Line { @v.IsInt() count: number }
      export class Order extends Base { @v.ValidateNested() @t.Type(() => Line) line: Line }
      export class Settings { @v.IsInt() port: number }`,
  };
  const controller = taking("@nest.Body() body: Order", "", 'import { Order } from "./more";');
  const { names, diagnostics } = await readServer({ controller, files }, { select: "received" });
  expect(names).toEqual(["Line", "Order"]);
  expect(diagnostics).toMatchObject([{ code: "not-received", message: expect.stringMatching(/: Dto, Settings\.$/) }]);
  expect((await readServer({ controller, files }, { select: "received", models: ["Settings"] })).names).toEqual([
    "Settings",
  ]);
});
