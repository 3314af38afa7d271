// Compiles the host and the cases. MSBuild takes seconds to start, so it runs only where there is a project file.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { cached, filesIn, hashOf } from "../../files.js";
import { dotnet } from "./sdk.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const hostTargets = "Directory.Build.targets";

const implicitUsings = [
  "System",
  "System.Collections.Generic",
  "System.IO",
  "System.Linq",
  "System.Net.Http",
  "System.Threading",
  "System.Threading.Tasks",
];

/** The folder of a built host. Its name is part of each case's, so a change to this file rebuilds them all. */
export function buildHost(name = "host") {
  const files = [hostTargets, ...filesIn(join(here, name)).map((file) => `${name}/${file}`)];
  const hash = hashOf(here, ["build.js", ...files]);
  return cached(`${name}-${hash}`, (out) => buildProject(here, files, `${name}/Host.csproj`, out));
}

/** The path of the case's assembly. */
export async function buildCase({ folder, sources, hash }, host) {
  const project = sources.find((file) => /^[^/]+\.(cs|vb|fs)proj$/.test(file));
  const built = await cached(`case-${hash}-${basename(host)}`, (out) => {
    if (project) return buildProject(folder, sources, project, out);
    const code = sources.filter((file) => /\.(cs|vb)$/.test(file)).map((file) => join(folder, file));
    return compile(host, code, join(out, "Case.dll"));
  });
  return join(built, project ? `${basename(project, extname(project))}.dll` : "Case.dll");
}

/** The path of an assembly with a minimal API endpoint for each model. */
export async function buildEndpoints(testCase, host, assembly, models) {
  const endpoint = ({ id, route }) =>
    `app.MapPost("${route}", (global::${id.replaceAll("+", ".")} body, HttpContext context) => accept(context));`;
  const code = `using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
public static class Endpoints {
  public static void Add(IServiceCollection services) => services.AddValidation();
  public static void Map(WebApplication app, Func<HttpContext, Task> accept) {
    ${models.map(endpoint).join("\n    ")}
  }
}`;
  const built = await cached(`endpoints-${testCase.hash}-${basename(host)}`, (out) => {
    writeFileSync(join(out, "Endpoints.cs"), code);
    return compile(host, [join(out, "Endpoints.cs")], join(out, "Endpoints.dll"), [
      `-reference:"${assembly}"`,
      "-nullable:annotations",
      "-features:InterceptorsNamespaces=Microsoft.Extensions.Validation.Generated",
      ...analyzers(host, "ValidationsGenerator"),
    ]);
  });
  return join(built, "Endpoints.dll");
}

/** Builds a copy, so that no `bin` or `obj` appears among the sources. */
export async function buildProject(folder, files, project, out) {
  const copy = `${out}-source`;
  for (const file of files) cpSync(join(folder, file), join(copy, file));
  try {
    await dotnet(["build", join(copy, project), "--output", out, "--disable-build-servers", "--verbosity", "quiet"]);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

async function compile(host, files, assembly, extraOptions = []) {
  const isVisualBasic = files.some((file) => file.endsWith(".vb"));
  const usings = `${assembly}.usings.cs`;
  writeFileSync(usings, implicitUsings.map((name) => `global using ${name};\n`).join(""));
  const references = listed(host, "references");
  const language = isVisualBasic
    ? [
        "-nostdlib",
        `-vbruntime:"${references.find((path) => path.endsWith("Microsoft.VisualBasic.Core.dll"))}"`,
        `-imports:Microsoft.VisualBasic,${implicitUsings}`,
        "-optioninfer+",
        String.raw`-define:_MyType=\"Empty\"`,
      ]
    : [`"${usings}"`, "-warn:0", "-nullable:enable", ...analyzers(host, "RegularExpressions.Generator")];
  const options = ["-nologo", "-target:library", "-deterministic", `-out:"${assembly}"`, ...language, ...extraOptions];
  const inputs = [...references.map((path) => `-reference:"${path}"`), ...files.map((path) => `"${path}"`)];
  writeFileSync(`${assembly}.rsp`, [...options, ...inputs].join("\n"));
  const compiler = join(listed(host, "sdk")[0], "Roslyn", "bincore", isVisualBasic ? "vbc.dll" : "csc.dll");
  await dotnet([compiler, "-noconfig", `@${assembly}.rsp`]);
}

function analyzers(host, name) {
  return listed(host, "analyzers").flatMap((path) => (path.includes(name) ? [`-analyzer:"${path}"`] : []));
}

function listed(host, name) {
  return readFileSync(join(host, `${name}.txt`), "utf8")
    .trim()
    .split(/\r?\n/);
}
