// What `rulecast verify` does with servers that give it no verdicts. These stand-ins only answer in the protocol's shape.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { verifyAsJson } from "./command.js";

const source = `using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
public class Note { [Required] public string? Text { get; set; } }
[ApiController] public class NotesController : ControllerBase {
  [HttpPost("notes")] public IActionResult Add(Note note) => Ok();
}`;

const fields = [
  { name: "text", declaredName: "Text", type: { kind: "string" }, rules: [{ name: "Required", args: [] }] },
];
const model = { name: "Note", type: { kind: "object", name: "Note" }, objects: { Note: fields } };
const listing = {
  outcome: "listed",
  host: "aspnet",
  endpoints: [{ method: "POST", route: "/notes", binding: "json", model }],
};

const project = (text = source) => folderWith({ "Notes.cs": text, "rulecast.config.json": "{}" });
const reply = (response, json) => response.writeHead(200, { "Rulecast-Dry-Run": "1" }).end(JSON.stringify(json));
const isForListing = ({ url }) => url.endsWith("/endpoints.dry-run");

async function serve(handle, certificate) {
  const requests = [];
  const server = (certificate ? createSecureServer : createServer)(certificate ?? {}, (request, response) => {
    requests.push(request);
    handle(request.resume(), response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `${certificate ? "https" : "http"}://127.0.0.1:${server.address().port}`, requests };
}

test.each([
  ["lacks dry runs", (response) => response.writeHead(404).end(), "builder.Services.AddRulecastDryRun()"],
  ["answers without the header", (response) => response.end(JSON.stringify(listing)), "[verify-no-dry-runs]"],
  [
    "is in production",
    (response) => reply(response, { outcome: "unchecked", reason: "not-allowed" }),
    "ASPNETCORE_ENVIRONMENT=Development",
  ],
  [
    "redirects",
    (response) => response.writeHead(307, { location: "/other/-/-/rulecast/endpoints.dry-run" }).end(),
    /redirects to \S+\/other\. /,
  ],
])("a server that %s gets one request, and the user a remedy", async (_, answer, remedy) => {
  const { url, requests } = await serve((_, response) => answer(response));
  const { status, out, err } = await runCommand(project(), ["verify", "--url", url]);
  expect(err).toMatch(remedy);
  expect([status, out, requests.length]).toEqual([1, "", 1]);
});

test("it sends only dry runs, with the headers and below the path that it was given, and follows no redirect", async () => {
  const { url, requests } = await serve((request, response) =>
    isForListing(request) ? reply(response, listing) : response.writeHead(302, { location: "/login" }).end(),
  );
  const headers = ["--header", "Cookie: a=1", "--header", "cookie: b=2", "-H", "Authorization: Bearer x:y"];
  const { status, report } = await verifyAsJson(project(), ["--url", `${url}/shop/`, ...headers]);
  expect(requests.map(({ method, url: path }) => `${method} ${path}`)).toEqual([
    "QUERY /shop/-/-/rulecast/endpoints.dry-run",
    "QUERY /shop/notes/-/-/rulecast/post.dry-run",
  ]);
  expect(requests[1].headers).toMatchObject({ cookie: "a=1; b=2", authorization: "Bearer x:y" });
  expect(report.endpoints).toMatchObject([{ status: "unchecked", unchecked: { code: "login" } }]);
  expect(status).toBe(1);
});

test.each([
  ["rate-limit", (response) => reply(response, { outcome: "unchecked", reason: "stopped", detail: "", status: 429 })],
  ["no-answer", (response) => response.destroy()],
])("an endpoint that stops answering is unchecked: %s", async (code, stop) => {
  const { url, requests } = await serve((request, response) => {
    if (isForListing(request)) reply(response, listing);
    else if (requests.length < 4) reply(response, { outcome: "accepted" });
    else stop(response);
  });
  const { status, report } = await verifyAsJson(project(), ["--url", url]);
  expect(report.endpoints).toMatchObject([{ status: "unchecked", unchecked: { code } }]);
  expect(requests.length).toBeLessThan(20);
  expect(status).toBe(1);
});

test("an HTTPS address of a plain server is told apart", async () => {
  const { url } = await serve((_, response) => response.end());
  const { status, err } = await runCommand(project(), ["verify", "--url", url.replace("http", "https")]);
  expect(err).toContain("it does not speak HTTPS");
  expect(status).toBe(1);
});

test.skipIf(spawnSync("openssl", ["version"]).error)(
  "a self-signed certificate is refused, until --insecure",
  async () => {
    const cwd = project();
    const request =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key.pem -out cert.pem";
    spawnSync("openssl", request.split(" "), { cwd });
    const certificate = { key: readFileSync(join(cwd, "key.pem")), cert: readFileSync(join(cwd, "cert.pem")) };
    const { url, requests } = await serve((_, response) => response.writeHead(404).end(), certificate);
    expect((await runCommand(cwd, ["verify", "--url", url])).err).toContain("add --insecure");
    expect(requests).toEqual([]);
    expect((await runCommand(cwd, ["verify", "--url", url, "--insecure"])).err).toContain("It answered 404");
  },
);

test("nothing is sent where a route for any method would take a dry run", async () => {
  const { url, requests } = await serve((_, response) => response.end());
  const catchAll = '[Route("{**rest}")] public IActionResult Any() => Ok();\n  [HttpPost';
  const { status, err } = await runCommand(project(source.replace("[HttpPost", catchAll)), ["verify", "--url", url]);
  expect(err).toContain("[verify-unsafe]");
  expect([status, requests]).toEqual([1, []]);
});

test.each([
  [[], "--url <url>"],
  [["--url", "localhost:5000"], "such as http://localhost:5000"],
  [["--url", "URL", "--header", "Authorization"], '"Name: value"'],
  [["--url", "URL", "--param", "id"], "name=value"],
  [["--url", "URL", "--max-bodies", "0"], "from 10 on"],
])("%j is wrong usage", async (args, remedy) => {
  const { url, requests } = await serve((_, response) => response.end());
  const { status, err } = await runCommand(project(), ["verify", ...args.map((each) => (each === "URL" ? url : each))]);
  expect(err).toContain(remedy);
  expect([status, requests]).toEqual([2, []]);
});
