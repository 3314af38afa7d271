import { spawnSync } from "node:child_process";
import { sep } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.js";

test("the samples' generated code is what npm start writes", () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["scripts/samples.js", "--check"], {
    cwd: root,
    encoding: "utf8",
  });
  expect(status, `Run npm start, and commit the result.\n${stderr}`).toBe(0);
  for (const name of ["aspnet", "nest"])
    expect(stdout).toContain(`${name}/client/generated is up to date`.replaceAll("/", sep));
});
