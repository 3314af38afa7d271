// The real .NET engine, as the authority on what a pattern means.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../../scripts/project.js";

const artifacts = join(root, ".cache/pattern-engine");
const unitsOf = (text) => text.split("").map((unit) => unit.charCodeAt(0));

export function buildEngine() {
  const project = join(root, "test/patterns/engine");
  execFileSync("dotnet", ["build", project, "-c", "Release", "--artifacts-path", artifacts, "--disable-build-servers"]);

  function run(args, input) {
    const program = join(artifacts, "bin/Engine/release/Engine.dll");
    return JSON.parse(execFileSync("dotnet", [program, ...args], { input, maxBuffer: 2 ** 28, encoding: "utf8" }));
  }

  return {
    unicodeTables: () => run(["tables"]),
    /** One answer for each case; engine/Program.cs says how to read it. */
    answer(cases) {
      const questions = cases.map(({ pattern, options = 0, culture = "en-US", inputs }) => ({
        pattern: unitsOf(pattern),
        options,
        culture,
        inputs: inputs.map(unitsOf),
      }));
      return run([], JSON.stringify(questions));
    },
  };
}
