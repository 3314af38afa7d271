import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { dotnet } from "../parity/servers/dotnet/sdk.js";
import { bodies, projectFor, recordingFile, versions } from "./versions/project.js";

async function answersOf(version) {
  const folder = projectFor(version);
  await dotnet(["build", folder, "-o", join(folder, "bin"), "--disable-build-servers"]);
  const input = JSON.stringify(bodies);
  return JSON.parse(execFileSync("dotnet", [join(folder, "bin/Server.dll")], { input, encoding: "utf8" }));
}

test("the recording holds what each version says (else run this with --update)", { timeout: 600_000 }, async () => {
  const answers = {};
  for (const version of versions) answers[version] = await answersOf(version);
  await expect(`${JSON.stringify(answers, null, 2)}\n`).toMatchFileSnapshot(fileURLToPath(recordingFile));
});
