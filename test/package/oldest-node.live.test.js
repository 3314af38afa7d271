import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { loginModel, signUpDto } from "../support/models.js";
import { unpacked } from "../support/npm-package.js";

const { engines } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const command = join(root, "bin/rulecast.js");

async function runWith(version, args, cwd) {
  const node = join(await unpacked(`node-linux-${process.arch}`, version), "bin/node");
  return spawnSync(node, args, { cwd, encoding: "utf8" });
}

describe.runIf(process.platform === "linux")("Node", () => {
  test.each(engines.node.match(/\d+\.\d+\.\d+/g))(
    "%s, which engines allows, writes what this one does",
    async (version) => {
      const cwd = folderWith({
        "server/Login.cs": loginModel,
        "server/sign-up.ts": signUpDto,
        "rulecast.config.ts": `export default { inputs: ["server"], outputs: [
        { out: "a", targets: ["angular", "angular-signals"] },
        { out: "b", targets: ["knockout"], format: "cjs" },
        { out: "c", targets: ["angularjs"], format: "script" },
      ] };`,
      });
      expect(await runWith(version, [command, "generate"], cwd)).toMatchObject({ status: 0, stderr: "" });
      expect(await runCommand(cwd, ["generate", "--check"])).toMatchObject({ status: 0, err: "" });
      const plugin = await runWith(version, ["--input-type=module", "-e", 'import "rulecast/plugin";'], root);
      expect(plugin).toMatchObject({ status: 0, stderr: "" });
    },
  );

  test("20.0.0 is told that it is too old", async () => {
    const result = await runWith("20.0.0", [command, "generate"], root);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("Node.js 20.0.0 is too old") });
  });
});
