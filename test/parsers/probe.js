// The real .NET, as the authority on what its parsers make of a text.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../../scripts/project.js";

const folderOf = (version) => join(root, ".cache/parser-probe", String(version));
const unitsOf = (text) => text.split("").map((unit) => unit.charCodeAt(0));

export function buildProbe(version = 10) {
  const project = join(root, "test/parsers/probe");
  const folder = folderOf(version);
  const places = ["--artifacts-path", folder, "-o", join(folder, "out")];
  execFileSync("dotnet", ["build", project, ...places, `-p:DotnetVersion=${version}`, "--disable-build-servers"]);
}

/** For each text, the answer to each of the topic's questions. */
export function askProbe(topic, texts, version = 10) {
  const program = join(folderOf(version), "out/Probe");
  const [command, ...rest] = version === 10 ? ["dotnet", `${program}.dll`] : [program];
  const input = JSON.stringify({ [topic]: texts.map(unitsOf) });
  return JSON.parse(execFileSync(command, rest, { input, maxBuffer: 2 ** 28, encoding: "utf8" }))[topic];
}
