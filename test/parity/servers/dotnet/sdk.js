import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { CaseError } from "../../case-error.js";

// Tiered profiling only slows down a process that lives for seconds.
export const environment = { ...process.env, TZ: "UTC", DOTNET_TieredPGO: "0", DOTNET_NOLOGO: "1" };

export const missingSdk =
  "The .NET 10 SDK is missing: `dotnet` is not on the PATH. The live tests and recording need it; `npm test` does not.";

/** Runs `dotnet` to its end. What a failing compiler printed becomes the error. */
export async function dotnet(args) {
  try {
    await promisify(execFile)("dotnet", args, { env: environment });
  } catch (error) {
    throw new CaseError(error.code === "ENOENT" ? missingSdk : `${error.stdout}${error.stderr}`.trim());
  }
}
