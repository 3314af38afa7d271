import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import { CaseError } from "../../case-error.js";

// Tiered profiling only slows down a process that lives for seconds.
const env = { ...process.env, TZ: "UTC", DOTNET_TieredPGO: "0", DOTNET_NOLOGO: "1" };

const products = { dotnet: "The .NET 10 SDK", mono: "Mono" };

function missing(command) {
  const remedy = "The live tests and recording need it; `npm test` does not.";
  return new CaseError(`${products[command] ?? "A program"} is missing: \`${command}\` is not on the PATH. ${remedy}`);
}

/** Runs `dotnet` to its end, and gives its output. What a failing compiler printed becomes the error. */
export async function dotnet(args) {
  try {
    return (await promisify(execFile)("dotnet", args, { env })).stdout;
  } catch (error) {
    throw error.code === "ENOENT" ? missing("dotnet") : new CaseError(`${error.stdout}${error.stderr}`.trim());
  }
}

/** Starts a host, which ends when its input is closed. */
export async function launch(command, args, { cwd, variables } = {}) {
  const child = spawn(command, args, { cwd, env: { ...env, ...variables } });
  await once(child, "spawn").catch(() => Promise.reject(missing(command)));
  const closed = once(child, "close");
  const complaints = text(child.stderr);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  // A host that has died is reported by `nextLine`, in its own words.
  child.stdin.on("error", () => {});
  return {
    writeLine: (line) => child.stdin.write(`${line}\n`),
    async nextLine() {
      const { value, done } = await lines.next();
      if (done) throw new CaseError(`The server has stopped.\n${await complaints}`);
      return value;
    },
    async stop() {
      child.stdin.end();
      await closed;
    },
  };
}
