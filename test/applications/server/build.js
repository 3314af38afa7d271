import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cached, filesIn, hashOf } from "../../parity/files.js";
import { buildProject } from "../../parity/servers/dotnet/build.js";
import { dotnet } from "../../parity/servers/dotnet/sdk.js";

const tests = fileURLToPath(new URL("../..", import.meta.url));

/** The path of the probe's assembly. */
export async function buildProbe() {
  const own = filesIn(join(tests, "applications/probe")).map((file) => `applications/probe/${file}`);
  const shared = ["Describer.cs", "Members.cs"].map((file) => `parity/servers/dotnet/host/${file}`);
  const files = [...own, ...shared];
  const built = await cached(`probe-${hashOf(tests, files)}`, (out) =>
    buildProject(tests, files, "applications/probe/Probe.csproj", out),
  );
  return join(built, "Probe.dll");
}

/** The path of the program that serves a classic ASP.NET site. */
export async function buildClassicHost() {
  const folder = join(tests, "applications/classic-host");
  const files = filesIn(folder);
  const built = await cached(`classic-host-${hashOf(folder, files)}`, (out) =>
    buildProject(folder, files, "ClassicHost.csproj", out),
  );
  return join(built, "ClassicHost.exe");
}

/** The folder of a built copy of the application. */
export function buildApplication({ name, folder, sources, entry, hash }) {
  return cached(`application-${name}-${hash}`, async (copy) => {
    for (const file of sources) cpSync(join(folder, file), join(copy, file));
    // A file-based app is otherwise built in the user's profile.
    const output = entry.endsWith(".cs") ? ["--output", join(copy, "bin")] : [];
    const quietly = ["--disable-build-servers", "--verbosity", "quiet", "-p:NuGetAudit=false"];
    await dotnet(["build", join(copy, entry), ...output, ...quietly]);
  });
}
