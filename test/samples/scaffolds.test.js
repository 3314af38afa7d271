// The samples' forms are as --scaffold writes them. `npm run update` writes them again.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.js";
import { runCommand } from "../support/command.js";
import { scratchFolder } from "../support/generate.js";

const aspnetTargets = "js,angular,angular-signals,react-hook-form,vue,knockout";

test.each([
  { sample: "aspnet", model: "Order", folder: "forms", targets: aspnetTargets, style: "plain" },
  { sample: "aspnet", model: "Order", folder: "material", targets: "angular", style: "material" },
  { sample: "nest", model: "SignUp", folder: "forms", targets: "angular", style: "plain" },
])("samples/$sample/client/$folder", async ({ sample, model, folder, targets, style }) => {
  const cwd = join(root, "samples", sample);
  const scratch = scratchFolder();
  const { status, err } = await runCommand(cwd, [
    ...["generate", "--target", targets, "--out", join(scratch, "generated")],
    ...["--scaffold", model, "--scaffold-style", style],
  ]);
  expect(status, err).toBe(0);
  const names = readdirSync(join(scratch, "forms"));
  expect(names.length).toBeGreaterThan(2);
  for (const name of names) {
    await expect(readFileSync(join(scratch, "forms", name), "utf8")).toMatchFileSnapshot(
      join(cwd, "client", folder, name),
    );
  }
});
