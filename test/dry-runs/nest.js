// The tests of the target nest, for one release of NestJS. Every handler of the application counts its runs.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { root } from "../../scripts/project.js";
import { projectUsing } from "../compat/packages.js";
import { launch } from "../parity/servers/dotnet/sdk.js";
import { clientOf } from "./client.js";

const taken = "That address is taken.";
const dryRun = ["POST /api/members", "POST /api/members/:id", "POST /api/private"];

const json = (path, method) => (email) => ({ method, path, json: { email } });
const kinds = [
  { action: "json", request: json("/api/members") },
  { action: "json", request: (email) => ({ path: "/api/members", form: { email } }) },
  { action: "with id", request: json("/api/members/7") },
  { action: "put", request: json("/api/members/7", "PUT") },
  { action: "query", request: (email) => ({ method: "GET", path: `/api/search?email=${email}` }) },
  { action: "wrapped", request: (email) => ({ path: "/api/wrapped", json: { member: { email } } }) },
  { action: "catch-all for one method", request: json("/api/files/a/b") },
  { action: "any method", request: json("/api/any") },
  { action: "inherited", request: json("/api/inherited") },
  { action: "request-scoped", request: json("/api/scoped") },
];

/** The generated file must pass a strict compiler. */
async function build(version, type) {
  const manifest = JSON.parse(readFileSync(join(root, `test/compat/nest-${version}/package.json`), "utf8"));
  const folder = await projectUsing(`nest-${version}`, { "package.json": JSON.stringify({ ...manifest, type }) });
  cpSync(join(root, "test/dry-runs/nest"), folder, { recursive: true });
  const { diagnostics } = await generate({
    cwd: folder,
    inputs: ["src"],
    out: "src/generated",
    targets: ["nest"],
    dryRun,
  });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  expect(spawnSync(process.execPath, [tsc, "-p", "."], { cwd: folder, encoding: "utf8" }).stdout).toBe("");
  return folder;
}

async function start(folder, variables) {
  const host = await launch(process.execPath, [join(folder, "dist/main.js")], {
    variables: { ...variables, CATCH_ALL: "hidden/*rest" },
  });
  return { ...clientOf(await host.nextLine()), stop: host.stop };
}

export function testNest(version, type) {
  let development;
  let production;
  let without;
  const servers = () => [development, production, without].filter(Boolean);

  beforeAll(async () => {
    const folder = await build(version, type);
    development = await start(folder, { DRY_RUNS: "on", NODE_ENV: "development" });
    production = await start(folder, { DRY_RUNS: "on", NODE_ENV: undefined });
    without = await start(folder, { DRY_RUNS: "off" });
  });
  beforeEach(() => Promise.all(servers().map((server) => server.hits())));
  afterAll(() => Promise.all(servers().map((server) => server.stop())));

  describe.each(kinds)("the handler $action", ({ action, request }) => {
    test("is run by a real request, and by no dry run", async () => {
      for (const server of servers()) {
        await server.dryRun(request("new@example.com"));
        await server.dryRun(request("taken@example.com"));
        await server.preflight(request("new@example.com"), "http://client.test");
        expect(await server.hits()).toEqual([]);
        await server.real(request("new@example.com"));
        expect(await server.hits()).toContain(action);
      }
    });

    test("gets the verdict and the errors of the real request", async () => {
      expect(await development.answer(request("new@example.com"))).toEqual({ outcome: "accepted" });
      const { message } = JSON.parse((await development.real(request("taken@example.com"))).text);
      expect(message).toEqual([taken]);
      expect(await development.answer(request("taken@example.com"))).toEqual({
        outcome: "rejected",
        errors: { email: message },
      });
    });
  });

  test("real requests and dry runs that overlap are kept apart", async () => {
    const emails = Array.from({ length: 60 }, (_, index) => (index % 2 ? "taken@example.com" : "new@example.com"));
    const requests = emails.map(json("/api/members"));
    const [answers] = await Promise.all([
      Promise.all(requests.map(development.answer)),
      ...requests.map(development.real),
    ]);
    const rejected = { outcome: "rejected", errors: { email: [taken] } };
    expect(answers).toEqual(emails.map((_, index) => (index % 2 ? rejected : { outcome: "accepted" })));
    expect((await development.hits()).filter((name) => name === "json")).toHaveLength(30);
  });

  test.each(["/api/members/ping", "/api/bound", "/api/by-hand", "/legacy", "/nowhere", "/"])(
    "a dry run of %s, which cannot be stopped after its pipes, runs nothing",
    async (path) => {
      const request = json(path)("new@example.com");
      expect(await development.answer(request)).toMatchObject({ outcome: "unchecked" });
      expect(await production.answer(request)).toMatchObject({ outcome: "unchecked", reason: "not-allowed" });
      expect(await without.answer(request)).toBeUndefined();
      for (const server of servers()) expect(await server.hits()).toEqual([]);
    },
  );

  test("an endpoint below a catch-all is refused, since an instance without dry runs does run that", async () => {
    const request = json("/api/proxy/members")("new@example.com");
    expect(await development.answer(request)).toMatchObject({ reason: "not-checkable" });
    expect(await development.hits()).toEqual([]);
    await without.dryRun(request);
    expect(await without.hits()).toContain("catch-all");
  });

  test("without NODE_ENV, only the listed endpoints answer, and the others look like none", async () => {
    const ask = (path, method) => production.answer(json(path, method)("taken@example.com"));
    expect(await ask("/api/members")).toMatchObject({ outcome: "rejected" });
    expect(await ask("/api/members/7")).toMatchObject({ outcome: "rejected" });
    const nothing = await ask("/nowhere");
    expect(await ask("/api/members/unlisted")).toEqual(nothing);
    expect(await ask("/api/members/7", "PUT")).toEqual(nothing);
    expect(await production.listing()).toEqual(nothing);
    expect(nothing.detail).toContain("NODE_ENV");
  });

  test("an endpoint that needs a login does not answer without it", async () => {
    const request = json("/api/private")("taken@example.com");
    expect(await production.answer(request)).toMatchObject({ outcome: "unchecked", reason: "stopped", status: 401 });
    expect(await production.answer({ ...request, headers: { Authorization: "Bearer test" } })).toMatchObject({
      outcome: "rejected",
    });
  });

  test("the application's CORS policy decides", async () => {
    const allowed = await production.preflight({ path: "/api/members" }, "http://client.test");
    expect(allowed.headers.get("Access-Control-Allow-Origin")).toBe("http://client.test");
    expect(allowed.headers.get("Access-Control-Allow-Methods")).toBe("QUERY");
    const stranger = await production.preflight({ path: "/api/members" }, "http://other.test");
    expect(stranger.headers.get("Access-Control-Allow-Origin")).toBeNull();
    const put = await development.preflight({ method: "PUT", path: "/api/members/7" }, "http://client.test");
    expect(put.headers.get("Access-Control-Allow-Methods")).toBe("POST");
    const { headers } = await production.dryRun({
      path: "/api/members",
      json: {},
      headers: { Origin: "http://client.test" },
    });
    expect(headers.get("Access-Control-Expose-Headers")).toBe("Rulecast-Dry-Run");
  });

  test("errors in rows have their paths", async () => {
    const friends = [{ email: "new@example.com" }, { email: "taken@example.com" }];
    const { errors } = await development.answer({ path: "/api/members", json: { email: "new@example.com", friends } });
    expect(errors).toEqual({ "friends[1].email": [taken] });
  });

  test("broken JSON is unbound, and a rule that throws gives no verdict", async () => {
    expect(await development.answer({ path: "/api/members", json: "{" })).toMatchObject({ outcome: "unbound" });
    expect(await development.answer(json("/api/members")("crash@example.com"))).toMatchObject({ reason: "threw" });
  });

  test("the listing has each endpoint that receives a model, and the members of that", async () => {
    const { endpoints } = await development.listing();
    const lines = endpoints.map(({ method, route, binding, prefix, unchecked }) =>
      [method, route, binding, prefix, unchecked && "unchecked"].filter(Boolean).join(" "),
    );
    expect(lines.sort()).toEqual([
      "ANY /api/any json",
      "GET /api/search query",
      "POST /api/files/*path json",
      "POST /api/hidden/members json unchecked",
      "POST /api/inherited json",
      "POST /api/members json",
      "POST /api/members/:id json",
      "POST /api/members/unlisted json",
      "POST /api/private json",
      "POST /api/proxy/members json unchecked",
      "POST /api/scoped json",
      "POST /api/wrapped json member",
      "PUT /api/members/:id json",
    ]);
    expect(endpoints[0].model.objects).toMatchObject({
      Member: [
        { name: "email", type: { kind: "string" }, rules: expect.arrayContaining([{ name: "maxLength", args: [40] }]) },
        { name: "friends", type: { kind: "list", item: { kind: "object", name: "Friend" } } },
      ],
      Friend: [{ name: "email" }],
    });
  });
}
