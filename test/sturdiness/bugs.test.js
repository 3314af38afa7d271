import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { runCommand, startCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { loginModel } from "../support/models.js";

// No input is known to make rulecast throw, so a bug is planted.
vi.mock("../../compiler/read/dotnet/model.js", async (importOriginal) => {
  const original = await importOriginal();
  const lowerModel = (type, context) => {
    if (type.declaration.name === "Trap") throw new TypeError("A planted bug.");
    return original.lowerModel(type, context);
  };
  return { ...original, lowerModel };
});

const trap = { "Login.cs": loginModel.replace("LoginModel", "Trap") };
const report = /^Login\.cs:3:14: error: This is a bug in rulecast: TypeError: A planted bug\. \[internal-error\]$/m;

test.each(["generate", "inspect", "preview"])(
  "a throw ends %s with a short report of what was being read",
  async (command) => {
    const { status, err } = await runCommand(folderWith(trap), [command]);
    expect(status).toBe(1);
    expect(err).toMatch(report);
    expect(err).not.toMatch(/^\s+at /m);
  },
);

test("a throw does not end --watch", async () => {
  const cwd = folderWith(trap);
  const { printed, stop } = startCommand(cwd, ["generate", "--watch"]);
  onTestFinished(stop);
  await expect.poll(() => printed.err, { timeout: 60_000 }).toMatch(report);
  folderWith({ "Login.cs": loginModel }, cwd);
  await expect.poll(() => existsSync(join(cwd, "generated/js/index.js")), { timeout: 60_000 }).toBe(true);
});
