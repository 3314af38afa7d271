import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { scratchFolder } from "../support/generate.js";
import { unpacked } from "../support/npm-package.js";
import { windowsNode, windowsPath } from "./wine.js";

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

/** Vitest's one native part, as WebAssembly: its build for Windows needs a DLL that Wine 8 lacks. */
async function rolldownBinding() {
  const { version } = readJson(join(root, "node_modules/rolldown/package.json"));
  const folder = await unpacked("@rolldown/binding-wasm32-wasi", version);
  return join(folder, readJson(join(folder, "package.json")).main);
}

// On Windows itself, `npm test` runs them.
test.runIf(process.platform === "linux" && process.arch === "x64")(
  "the command's and the writer's tests pass under Windows' own Node",
  async () => {
    const report = join(scratchFolder(), "report.json");
    const vitest = [
      "node_modules/vitest/vitest.mjs",
      "run",
      "--config",
      "test/windows/vitest.config.js",
      "--configLoader=native",
    ];
    const reporters = ["--reporter=default", "--reporter=json", `--outputFile=${windowsPath(report)}`];
    const variables = { NAPI_RS_NATIVE_LIBRARY_PATH: windowsPath(await rolldownBinding()), NO_COLOR: "1" };
    const { status, output } = await windowsNode([...vitest, ...reporters], variables);
    expect(status, output).toBe(0);

    // These files hold the tests that other systems skip.
    const results = readJson(report).testResults.filter(({ name }) => /(?:paths|locked-files)\.test/.test(name));
    expect(results).toHaveLength(2);
    expect(results.flatMap((file) => file.assertionResults).filter(({ status }) => status !== "passed")).toEqual([]);
  },
  600_000,
);
