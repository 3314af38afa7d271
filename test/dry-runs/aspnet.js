// The tests of the target aspnet, for one version of ASP.NET Core. Every action and filter of the application counts its runs.
import { copyFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { root } from "../../scripts/project.js";
import { dotnet, launch } from "../parity/servers/dotnet/sdk.js";
import { folderWith } from "../support/generate.js";
import { clientOf } from "./client.js";

const taken = "That address is taken.";
const dryRun = [
  "POST /api/members",
  "POST /api/members/{id}",
  "POST /api/private",
  "POST /Join",
  "POST /minimal/crates",
];

/** Each gives the request for an address. `key` is that of its error. */
const json = (path, method) => (email) => ({ method, path, json: { email } });
const form =
  (path, name = "Email") =>
  (email) => ({ path, form: { [name]: email } });
const query = (path) => (email) => ({ method: "GET", path: `${path}?Email=${email}` });
const kinds = [
  { action: "json", request: json("/api/members") },
  { action: "with id", request: json("/api/members/7") },
  { action: "put", request: json("/api/members/7", "PUT") },
  { action: "query", request: query("/api/search") },
  { action: "catch-all for one method", request: json("/api/files/a/b") },
  { action: "any method", request: json("/api/any") },
  { action: "crate", request: json("/api/crates") },
  { action: "form", request: form("/home/join") },
  { action: "guarded", request: form("/Home/Guarded") },
  { action: "page", request: form("/Join", "Input.Email"), key: "Input.Email" },
  { action: "named handler", request: form("/Join?handler=Invite", "Input.Email"), key: "Input.Email" },
  { action: "minimal crate", request: json("/minimal/crates") },
  { action: "minimal", request: json("/minimal/members"), since: 10 },
  { action: "minimal with id", request: json("/minimal/members/7"), since: 10 },
  { action: "minimal form", request: form("/minimal/form"), since: 10 },
  { action: "minimal query", request: query("/minimal/search"), since: 10 },
];
const withoutModel = ["/api/ping", "/minimal/ping", "/nowhere", "/", "/legacy", "/legacy/x/api/members", "/login"];

/** Warnings fail the build. `isModern` turns nullable annotations and implicit usings on. */
async function build(version, isModern) {
  const folder = folderWith({
    "Directory.Build.props": `<Project>
      <PropertyGroup><DotnetVersion>${version}</DotnetVersion><TreatWarningsAsErrors>true</TreatWarningsAsErrors></PropertyGroup>
      <ItemGroup><PackageReference Include="FluentValidation" Version="12.2.0" /></ItemGroup>
    </Project>`,
  });
  cpSync(join(root, "test/dry-runs/aspnet"), folder, { recursive: true });
  copyFileSync(join(root, "test/versions/host/App.csproj"), join(folder, "App.csproj"));
  const { diagnostics } = await generate({ cwd: folder, inputs: ["App.csproj"], targets: ["aspnet"], dryRun });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const switches = isModern ? [] : ["-p:Nullable=disable", "-p:ImplicitUsings=disable"];
  const out = join(folder, "bin/out");
  await dotnet(["build", join(folder, "App.csproj"), "--output", out, "--disable-build-servers", ...switches]);
  return out;
}

async function start(out, environment, dryRuns) {
  const variables = {
    ASPNETCORE_ENVIRONMENT: environment,
    ASPNETCORE_URLS: "http://127.0.0.1:0",
    DRY_RUNS: dryRuns,
    CATCH_ALL: "/hidden/{**rest}",
  };
  const host = await launch(join(out, "App"), [], { cwd: out, variables });
  const client = clientOf(await host.nextLine());
  const get = (path) => client.real({ method: "GET", path });
  const cookieOf = ({ headers }) => headers.getSetCookie()[0].split(";")[0];
  const token = await get("/test/token");
  const antiforgery = { Cookie: cookieOf(token), RequestVerificationToken: token.text };
  return { ...client, antiforgery, signedIn: { Cookie: cookieOf(await get("/test/sign-in")) }, stop: host.stop };
}

export function testAspNet(version, isModern) {
  let development;
  let production;
  let without;
  const servers = () => [development, production, without].filter(Boolean);
  const withToken = (server, request) => ({ ...request, headers: server.antiforgery });

  beforeAll(async () => {
    const out = await build(version, isModern);
    development = await start(out, "Development", "on");
    production = await start(out, "Production", "on");
    without = await start(out, "Production", "off");
  });
  beforeEach(() => Promise.all(servers().map((server) => server.hits())));
  afterAll(() => Promise.all(servers().map((server) => server.stop())));

  describe.each(kinds)("the action $action", ({ action, request, key = "Email", since = 8 }) => {
    test("is run by a real request, and by no dry run", async () => {
      for (const server of servers()) {
        await server.dryRun(withToken(server, request("new@example.com")));
        await server.dryRun(withToken(server, request("taken@example.com")));
        await server.preflight(request("new@example.com"), "http://client.test");
        const hits = await server.hits();
        expect(server === without ? hits.filter((name) => name !== "error page") : hits).toEqual([]);
        await server.real(withToken(server, request("new@example.com")));
        expect(await server.hits()).toContain(action);
      }
    });

    test("gets the verdict and the errors of the real request", async () => {
      const [good, bad] = ["new@example.com", "taken@example.com"].map((each) => withToken(development, request(each)));
      expect(await development.answer(good)).toEqual({ outcome: "accepted" });
      const real = await development.real(bad);
      if (version < since) {
        expect([real.status, await development.answer(bad)]).toEqual([200, { outcome: "accepted" }]);
        return;
      }
      expect(JSON.parse(real.text).errors).toEqual({ [key]: [taken] });
      expect(await development.answer(bad)).toEqual({ outcome: "rejected", errors: { [key]: [taken] } });
    });
  });

  test.each(withoutModel)("a dry run of %s, which takes no model, runs nothing", async (path) => {
    expect(await development.answer({ path, json: {} })).toMatchObject({ outcome: "unchecked", reason: "not-found" });
    expect(await production.answer({ path, json: {} })).toMatchObject({ outcome: "unchecked", reason: "not-allowed" });
    expect(await without.answer({ path, json: {} })).toBeUndefined();
    expect([...(await development.hits()), ...(await production.hits())]).toEqual([]);
    expect((await without.hits()).filter((name) => name !== "error page")).toEqual([]);
  });

  test("an endpoint below a catch-all is refused, since an instance without dry runs does run that", async () => {
    const request = json("/proxy/members")("new@example.com");
    expect(await development.answer(request)).toMatchObject({ reason: "not-checkable" });
    expect(await development.hits()).toEqual([]);
    await without.dryRun(request);
    expect(await without.hits()).toEqual(["catch-all"]);
  });

  test("the server refuses below a catch-all that only it knows", async () => {
    const { reason, detail } = await development.answer(json("/hidden/members")("new@example.com"));
    expect([reason, detail]).toEqual(["not-checkable", expect.stringContaining("/hidden/{**rest}")]);
  });

  test("in Production, only the listed endpoints answer, and the others look like none", async () => {
    const ask = (request) => production.answer(withToken(production, request("taken@example.com")));
    for (const request of [
      json("/api/members"),
      json("/api/members/7"),
      json("/minimal/crates"),
      form("/Join", "Input.Email"),
    ]) {
      expect(await ask(request)).toMatchObject({ outcome: "rejected" });
    }
    const nothing = await ask(json("/nowhere"));
    const unlisted = [
      json("/api/members/unlisted"),
      json("/api/members/7", "PUT"),
      json("/minimal/members"),
      form("/Join?handler=Invite", "Input.Email"),
    ];
    for (const request of unlisted) expect(await ask(request)).toEqual(nothing);
    expect(await production.listing()).toEqual(nothing);
    expect(nothing.detail).toContain("ASPNETCORE_ENVIRONMENT");
    expect(await production.hits()).toEqual([]);
  });

  test("an endpoint that needs a login does not answer without it, and its redirect is not passed on", async () => {
    for (const [server, path] of [
      [production, "/api/private"],
      [development, "/minimal/private"],
    ]) {
      const request = json(path)("taken@example.com");
      const response = await server.dryRun(request);
      expect(JSON.parse(response.text)).toMatchObject({ outcome: "unchecked", reason: "stopped" });
      expect(response.headers.get("Location")).toBeNull();
      expect((await server.answer({ ...request, headers: server.signedIn })).outcome).not.toBe("unchecked");
      expect(await server.hits()).toEqual([]);
    }
  });

  test.each(["/Home/Guarded", "/Join", "/minimal/form"])(
    "%s does not answer without its antiforgery token",
    async (path) => {
      expect(await development.answer(form(path)("taken@example.com"))).toMatchObject({
        reason: "stopped",
        status: 400,
      });
    },
  );

  test("the application's CORS policy decides", async () => {
    for (const path of ["/api/members", "/shop/api/members"]) {
      const { headers } = await production.preflight({ path }, "http://client.test");
      expect(headers.get("Access-Control-Allow-Origin")).toBe("http://client.test");
      expect(headers.get("Access-Control-Allow-Methods")).toBe("QUERY");
    }
    const stranger = await production.preflight({ path: "/api/members" }, "http://other.test");
    expect(stranger.headers.get("Access-Control-Allow-Origin")).toBeNull();
    const put = await development.preflight({ method: "PUT", path: "/api/members/7" }, "http://client.test");
    expect(put.headers.get("Access-Control-Allow-Methods")).toBe("POST");
    const { headers } = await production.dryRun({
      path: "/api/members",
      json: {},
      headers: { Origin: "http://client.test" },
    });
    expect(headers.get("Access-Control-Allow-Origin")).toBe("http://client.test");
    expect(headers.get("Access-Control-Expose-Headers")).toBe("Rulecast-Dry-Run");
  });

  test("a path base is kept", async () => {
    expect(await production.answer(json("/shop/api/members")("taken@example.com"))).toMatchObject({
      outcome: "rejected",
    });
    expect(await development.listing("/shop")).toMatchObject({ outcome: "listed" });
  });

  test("a body that cannot be bound is told from one that is rejected", async () => {
    for (const path of ["/api/members", "/minimal/members"]) {
      const answer = await development.answer({ path, json: { email: "a", age: "x" } });
      expect([answer.outcome, Object.keys(answer.errors)]).toEqual(["unbound", expect.arrayContaining(["$.age"])]);
    }
    expect(await production.answer({ path: "/minimal/crates", json: "{" })).toMatchObject({ outcome: "unbound" });
    expect(await development.answer({ path: "/Home/Join", form: { Email: "taken@example.com", Age: "x" } })).toEqual({
      outcome: "rejected",
      errors: { Email: [taken], Age: ["The value 'x' is not valid for Age."] },
      unconverted: ["Age"],
    });
  });

  test("a rule that throws gives no verdict, and the error page does not run", async () => {
    expect(await development.answer(json("/api/members")("crash@example.com"))).toMatchObject({ reason: "threw" });
    expect(await development.hits()).toEqual([]);
  });

  test("what the action does to validate is done in its place, or not at all", async () => {
    const crate = { email: "taken@example.com" };
    const real = await development.real({ path: "/api/crates/ship", json: crate });
    const ship = await development.answer({ path: "/api/crates/ship", json: crate });
    expect(ship).toEqual({ outcome: "rejected", errors: JSON.parse(real.text).errors });
    expect(Object.keys(ship.errors)).toEqual(["Label"]);
    expect(await development.answer({ path: "/api/crates/unvalidated", json: crate })).toEqual({ outcome: "accepted" });

    for (const [id, status, outcome] of [
      [7, 200, "accepted"],
      [8, 400, "rejected"],
    ]) {
      const update = { method: "PUT", path: `/api/crates/${id}`, json: crate };
      expect([(await development.real(update)).status, (await development.answer(update)).outcome]).toEqual([
        status,
        outcome,
      ]);
    }

    const young = { Email: "new@example.com", Age: "3" };
    expect((await development.real({ path: "/Home/Forgive", form: young })).status).toBe(200);
    expect(await development.answer({ path: "/Home/Forgive", form: young })).toEqual({ outcome: "accepted" });
    expect(await development.answer({ path: "/Home/Mend", form: young })).toMatchObject({ reason: "not-checkable" });
    expect(Object.keys((await development.answer({ path: "/Home/ByHand", form: young })).errors)).toEqual(["Age"]);
  });

  test("an endpoint for uploads is asked without files", async () => {
    const answer = await development.answer(form("/api/upload")("taken@example.com"));
    expect(answer).toEqual({ outcome: "rejected", errors: { Email: [taken] } });
  });

  test("the listing has each endpoint that receives a model, and the members of that", async () => {
    const { endpoints } = await development.listing();
    const lines = endpoints.map(({ method, route, binding, prefix, model, unchecked }) =>
      [method, route, binding, prefix, model.name, unchecked && "unchecked"].filter(Boolean).join(" "),
    );
    expect(lines.sort()).toEqual([
      "ANY /api/any json Member",
      "GET /api/search query Search",
      "GET /minimal/search query Search",
      "POST /Home/ByHand/{id?} form Member",
      "POST /Home/Forgive/{id?} form Member",
      "POST /Home/Guarded/{id?} form Member",
      "POST /Home/Join/{id?} form Member",
      "POST /Home/Mend/{id?} form Member unchecked",
      "POST /Join form Input Member",
      "POST /Join?handler=Invite form Input Member",
      "POST /api/crates json Crate",
      "POST /api/crates/ship json Crate",
      "POST /api/crates/unvalidated json Crate",
      "POST /api/files/{**path} json Member",
      "POST /api/members json Member",
      "POST /api/members/unlisted json Member",
      "POST /api/members/{id} json Member",
      "POST /api/private json Member",
      "POST /api/trees json Tree",
      "POST /api/upload form Member",
      "POST /hidden/members json Member unchecked",
      "POST /minimal/crates json Crate",
      "POST /minimal/form form Member",
      "POST /minimal/members json Member",
      "POST /minimal/members/{id} json Member",
      "POST /minimal/private json Member",
      "POST /proxy/members json Member unchecked",
      "PUT /api/crates/{id} json Crate",
      "PUT /api/members/{id:int} json Member",
    ]);
    expect(endpoints.find(({ route }) => route === "/api/crates/unvalidated").partial).toContain(
      "nothing calls its validator",
    );
    const { objects } = endpoints.find(({ route }) => route === "/api/members").model;
    expect(objects).toMatchObject({
      "Shop.Member": [
        {
          name: "email",
          type: { kind: "string" },
          rules: [{ name: "Required" }, { name: "MaxLength", args: [40] }, { name: "Unused" }],
        },
        { name: "age", type: { kind: "integer", limits: ["-2147483648", "2147483647"] } },
        { name: "friends", type: { kind: "list", item: { kind: "object", name: "Shop.Friend" } } },
      ],
      "Shop.Friend": [{ name: "mail", declaredName: "Email" }],
    });
  });
}
