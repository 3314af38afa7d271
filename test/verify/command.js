import { runCommand } from "../support/command.js";

export async function verifyAsJson(cwd, args) {
  const { status, out, err } = await runCommand(cwd, ["verify", ...args, "--json"]);
  if (out === "") throw new Error(err);
  return { status, report: JSON.parse(out) };
}

/** What a user would copy from a page with a form. */
export async function antiforgeryHeaders(url) {
  const response = await fetch(url, { redirect: "manual" });
  const [, token] = /name="__RequestVerificationToken"[^>]* value="([^"]*)"/.exec(await response.text());
  const cookies = response.headers.getSetCookie().flatMap((cookie) => ["--header", `Cookie: ${cookie.split(";")[0]}`]);
  return ["--header", `RequestVerificationToken: ${token}`, ...cookies];
}
