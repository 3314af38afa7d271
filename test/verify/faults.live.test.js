// One server is built from `shop/`. Each fault is planted in a copy of the source, which only rulecast reads.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { root } from "../../scripts/project.js";
import { cached, filesIn, hashOf } from "../parity/files.js";
import { buildProject } from "../parity/servers/dotnet/build.js";
import { launch } from "../parity/servers/dotnet/sdk.js";
import { runCommand } from "../support/command.js";
import { scratchFolder } from "../support/generate.js";
import { verifyAsJson } from "./command.js";

let server;
let url;
let startShop;

function copyOfShop(file, written, planted) {
  const folder = scratchFolder();
  cpSync(join(root, "test/verify/shop"), folder, { recursive: true });
  // Without one, the command would look for a config above the copy.
  writeFileSync(join(folder, "rulecast.config.json"), "{}");
  if (file) {
    const source = readFileSync(join(folder, file), "utf8");
    expect(source).toContain(written);
    writeFileSync(
      join(folder, file),
      source.replace(written, () => planted),
    );
  }
  return folder;
}

beforeAll(async () => {
  const folder = copyOfShop();
  await generate({ cwd: folder, inputs: ["Shop.csproj"], targets: ["aspnet"] });
  const files = filesIn(folder).filter((file) => /\.cs(proj)?$/.test(file));
  const out = await cached(`verify-shop-${hashOf(folder, files)}`, (draft) =>
    buildProject(folder, files, "Shop.csproj", draft),
  );
  const variables = {
    ASPNETCORE_ENVIRONMENT: "Development",
    ASPNETCORE_URLS: "http://127.0.0.1:0",
    ASPNETCORE_HTTPS_PORT: "443",
    LOCALAPPDATA: folder,
    VOUCHER: "V-2041",
  };
  startShop = (more) => launch("dotnet", [join(out, "Shop.dll")], { cwd: out, variables: { ...variables, ...more } });
  server = await startShop();
  url = await server.nextLine();
});

afterAll(() => server?.stop());

const statusesOf = ({ endpoints }) =>
  Object.fromEntries(
    endpoints.map(({ method, route, status, unchecked }) => [`${method} ${route}`, unchecked?.code ?? status]),
  );

test("the true source agrees, and what cannot be checked is counted apart", async () => {
  const { status, report } = await verifyAsJson(copyOfShop(), ["--url", url]);
  expect(report.disagreements).toEqual([]);
  expect(statusesOf(report)).toEqual({
    "GET /search": "agrees",
    "POST /orders": "agrees",
    "PUT /orders/{id}": "agrees",
    "POST /parcels": "agrees",
    "POST /parcels/batch": "agrees",
    "POST /subscriptions": "agrees",
    "POST /members": "agrees",
    "POST /reviews": "agrees",
    "POST /vouchers": "no-valid-body",
    "POST /photos": "files",
    "POST /private/notes": "login",
    "POST /secure/notes": "redirect",
    "POST /guarded/notes": "antiforgery",
    "POST /shelves/{code:regex(^S\\d$)}/notes": "route",
  });
  expect(report.summary).toMatchObject({ endpoints: 14, agreeing: 8, disagreeing: 0, unchecked: 6 });
  expect(status).toBe(0);
});

test("it fails if it has checked nothing, and passes once the remedy is followed", async () => {
  const folder = copyOfShop();
  const args = ["verify", "--url", url, "--model", "Voucher"];
  const before = await runCommand(folder, args);
  expect(before.out).toContain("code: That was never issued.");
  expect(before.out).toContain("--value FIELD=VALUE");
  expect(before.status).toBe(1);
  expect((await runCommand(folder, [...args, "--value", "code=V-2041"])).status).toBe(0);
});

test("--param fills a route", async () => {
  const { report } = await verifyAsJson(copyOfShop(), ["--url", url, "--model", "Note", "--param", "code=S4"]);
  expect(statusesOf(report)["POST /shelves/{code:regex(^S\\d$)}/notes"]).toBe("agrees");
});

test("an application that routes with UseMvc is checked too, and runs no action", async ({ onTestFinished }) => {
  const other = await startShop({ ROUTING: "UseMvc" });
  onTestFinished(other.stop);
  const origin = await other.nextLine();
  const { report } = await verifyAsJson(copyOfShop(), ["--url", origin, "--model", "Note", "--model", "Review"]);
  expect(statusesOf(report)).toMatchObject({ "POST /reviews": "agrees", "POST /private/notes": "login" });
  expect(await (await fetch(`${origin}/runs`)).text()).toBe("0");
});

const leaving = (key) => `"rules": { "${key}": "server" }`;
const setting = (model, text) => `"dotnet": { "models": { "${model}": { ${text} } } }`;

/** `shows` are parts of what is printed. `line` is the config line that settles the fault, if one does. */
const faults = [
  {
    name: "a limit that is too high by one",
    model: "Order",
    edit: ["Models.cs", "StringLength(12)", "StringLength(13)"],
    shows: [
      "Models.cs:8:16",
      "Only the server rejects",
      "POST /orders, PUT /orders/{id}",
      /body {4}\{"customerName":"\w{13}"\}/,
      "maximum length of 12",
      "client  accepts",
    ],
    line: leaving("Order.customerName.StringLength"),
  },
  {
    name: "a validator's limit that is too low by one",
    model: "Review",
    edit: ["Models.cs", "InclusiveBetween(1, 5)", "InclusiveBetween(1, 4)"],
    shows: ["Only the client rejects", '{"stars":5}', "server  accepts"],
    line: leaving("Review.stars.InclusiveBetween"),
  },
  {
    name: "a wrong binding",
    model: "Subscription",
    edit: ["Controllers.cs", "[FromForm] Subscription", "[FromBody] Subscription"],
    shows: ["binds Subscription from a form, but the client expects JSON"],
    line: setting("Subscription", '"profile": "form"'),
  },
  {
    name: "a lost field",
    model: "Order",
    edit: ["Models.cs", '[RegularExpression("^[A-Z]{2}$")] public string? Country { get; set; }', ""],
    shows: ["The server has the field Order.country, and the client lacks it."],
  },
  {
    name: "a missed endpoint",
    model: "Parcel",
    edit: ["Controllers.cs", '[HttpPost("parcels")] public', "private"],
    shows: ["which rulecast did not find", "at      POST /parcels\n"],
  },
  {
    name: "a wrong route",
    model: "Review",
    edit: ["Controllers.cs", '"reviews"', '"ratings"'],
    shows: ["rulecast read this route as /ratings"],
  },
  {
    name: "a wrong message in an item of a list",
    model: "Order",
    edit: ["Models.cs", "Order from 1", "Buy from 1"],
    shows: [
      "The messages for Line.quantity (Range) differ",
      "lines[0].quantity: Order from 1",
      "lines[0].quantity: Buy from 1",
    ],
    line: leaving("Line.quantity.Range"),
  },
  {
    name: "a lost rule",
    model: "Subscription",
    edit: ["Models.cs", "Required, EmailAddress", "Required"],
    shows: ["the rule EmailAddress on Subscription.email", "not a valid e-mail address"],
  },
  {
    name: "a made-up rule",
    model: "Order",
    edit: ["Models.cs", "public List<Line>?", "[MaxLength(2)] public List<Line>?"],
    shows: ["Only the client rejects this value of Order.lines (MaxLength)"],
    line: leaving("Order.lines.MaxLength"),
  },
  {
    name: "a wrong naming policy",
    model: "Order",
    edit: [
      "Program.cs",
      "    options.Json",
      "    options.JsonSerializerOptions.PropertyNamingPolicy = System.Text.Json.JsonNamingPolicy.SnakeCaseLower;\n    options.Json",
    ],
    shows: ["The server has the field Order.customerName"],
    line: setting("Order", '"naming": "camelCase"'),
  },
  {
    name: "a lost converter",
    model: "Parcel",
    edit: ["Program.cs", "options.JsonSerializerOptions.Converters.Add(new JsonStringEnumConverter());", ""],
    shows: ["Only the client rejects this value of Parcel.size"],
    line: setting("Parcel", '"stringEnums": true'),
  },
  {
    name: "a wrong limit beside a server-only rule",
    model: "Member",
    edit: ["Models.cs", "MaxLength(8)", "MaxLength(9)"],
    shows: ["Only the server rejects this value of Member.handle (MaxLength)"],
    line: leaving("Member.handle.MaxLength"),
  },
  {
    name: "a wrong message beside a server-only rule",
    model: "Member",
    edit: ["Models.cs", "MaxLength(8)", 'MaxLength(8, ErrorMessage = "Too long.")'],
    shows: ["Member.handle (MaxLength)", "handle: Too long."],
    line: leaving("Member.handle.MaxLength"),
  },
  {
    name: "a lost rule beside a server-only rule",
    model: "Member",
    edit: ["Models.cs", "Free, MaxLength(8)", "Free"],
    shows: ["the rule MaxLength on Member.handle", "maximum length of '8'"],
  },
];

test.for(faults)("it finds $name, once", async ({ model, edit, shows, line }) => {
  const folder = copyOfShop(...edit);
  const args = ["verify", "--url", url, "--model", model, "--max-bodies", "600"];
  const { status, out } = await runCommand(folder, args);
  for (const part of shows) expect(out).toMatch(part);
  expect(out.match(/disagreement: /g), out).toHaveLength(1);
  expect(status).toBe(1);

  const printed = /This line in the config .*?: (.*)/.exec(out)?.[1];
  expect(printed).toBe(line);
  if (line === undefined) return;
  writeFileSync(join(folder, "rulecast.config.json"), `{ ${printed} }`);
  const settled = await runCommand(folder, args);
  expect(settled.status, settled.out).toBe(0);
});

test("the same seed gives the same report, and the bound holds", async () => {
  const folder = copyOfShop("Models.cs", "Range(1, 50,", "Range(1, 51,");
  const run = async (seed) =>
    (await verifyAsJson(folder, ["--url", url, "--model", "Order", "--max-bodies", "200", "--seed", seed])).report;
  const report = await run("7");
  expect(report.disagreements).toMatchObject([{ kind: "server-rejects", file: "Models.cs", example: { client: [] } }]);
  for (const { bodies } of report.endpoints) expect(bodies).toBeLessThanOrEqual(200);
  expect(await run("7")).toEqual(report);
  expect(await run("8")).not.toEqual(report);
});

test("no action has run", async () => {
  expect(await (await fetch(`${url}/runs`)).text()).toBe("0");
});
