import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { startPreview } from "./start.js";

const login = `import { IsEmail, Validate } from "class-validator";
import { IsFree } from "elsewhere";
export class Login {
  @IsEmail() email!: string;
  @Validate(IsFree) name!: string;
}`;

const files = { ".git/HEAD": "", "login.ts": login };

/** Unlike fetch, it sends the path and the Host header as they are given. */
async function ask(url, options) {
  const [response] = await once(request(url, options).end(), "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test("the page has the form and the rules that stay on the server, and nothing is written", async () => {
  const cwd = folderWith(files);
  const { url, printed } = await startPreview(cwd);
  const { body, headers } = await ask(url);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(printed.out).toContain("1 model, 2 rules: 1 on the client, 1 only on the server.");
  expect(body).toContain('<label for="login-email">Email</label>');
  expect(body).toMatch(/Validate <span>on Login.name<.*login.ts:5/s);
  expect(headers["content-security-policy"]).toMatch(/^default-src 'none'; script-src 'self';/);
  expect((await ask(`${url}models/Login/rules.js`)).body).toContain('"validator/lib/isEmail.js"');
  expect(readdirSync(cwd).sort()).toEqual([".git", "login.ts"]);
});

test("it refuses other hosts, other methods, and every path but its own", async () => {
  const { url } = await startPreview(folderWith(files));
  const statusOf = async (options) => (await ask(url, options)).status;
  const { port } = new URL(url);
  expect(await statusOf({ path: "/version", headers: { Host: `localhost:${port}` } })).toBe(200);
  for (const host of ["example.test", `localhost.example.test:${port}`, "127.0.0.1.example.test"]) {
    expect(await statusOf({ headers: { Host: host } })).toBe(403);
  }
  expect(await statusOf({ method: "POST" })).toBe(405);
  for (const path of ["/login.ts", "/../login.ts", "/models/../../login.ts", "/models/Other/rules.js", "/%", "//"]) {
    expect(await statusOf({ path })).toBe(404);
  }
});

test("it names a package that the rules need and that is not installed", async () => {
  const cwd = folderWith(files, mkdtempSync(join(tmpdir(), "rulecast-")));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const { url, printed } = await startPreview(cwd);
  const { body } = await ask(url);
  expect(body).toContain("Run npm install validator");
  expect(body).not.toContain("<form");
  expect(printed.err).toContain("Run npm install validator");
});

test("it does not start without models, or on a port that is taken or is none", async () => {
  const cwd = folderWith(files);
  const { port } = new URL((await startPreview(cwd)).url);
  const failure = (status, message) => ({ status, err: expect.stringContaining(message) });
  expect(await runCommand(cwd, ["preview", "--port", port])).toMatchObject(failure(1, "The preview cannot listen"));
  expect(await runCommand(cwd, ["preview", "--port", "http"])).toMatchObject(failure(2, "from 0 to 65535"));
  expect(await runCommand(cwd, ["preview", "missing"])).toMatchObject(failure(1, "No file or folder matches missing"));
});
