// ESLint and Prettier, set up as `ng new` and `ng add angular-eslint` leave them, but for the rules about components.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCommand } from "../support/command.js";
import { loginModel } from "../support/models.js";
import { projectUsing } from "./packages.js";

const cwd = await projectUsing("linters", {
  "Login.cs": loginModel,
  ".prettierrc": '{ "printWidth": 100, "singleQuote": true }',
  "src/own.ts": 'const unused = "a"\n',
  "eslint.config.js": `import eslint from "@eslint/js";
    import tseslint from "typescript-eslint";
    export default [eslint.configs.recommended, ...tseslint.configs.recommended, ...tseslint.configs.stylistic];`,
});

const targets = (...names) => names.flatMap((name) => ["--target", name]);
const commands = [
  ["--out", "src/generated/esm", ...targets("angular", "angular-signals", "knockout", "angularjs")],
  ["--out", "src/generated/cjs", "--format", "cjs"],
  ["--out", "src/generated/script", "--format", "script", ...targets("knockout")],
].map((options) => ["generate", "Login.cs", ...options]);
for (const command of commands) await runCommand(cwd, command);

function run(tool, args) {
  return spawnSync(process.execPath, [join(cwd, "node_modules", tool), ...args], { cwd, encoding: "utf8" });
}

test.each([
  ["eslint/bin/eslint.js", ["--max-warnings", "0"], "--fix"],
  ["prettier/bin/prettier.cjs", ["--check"], "--write"],
])("%s passes the output and changes none of it, and still checks the user's code", async (tool, check, fix) => {
  const { status, stdout, stderr } = run(tool, [...check, "src/generated"]);
  expect(status, stdout + stderr).toBe(0);
  expect(run(tool, [...check, "src/own.ts"]).status).toBe(1);
  run(tool, [fix, "src/generated"]);
  for (const command of commands) expect((await runCommand(cwd, [...command, "--check"])).status).toBe(0);
});
