// Gives the whole applications the generated file that answers dry runs, and leaves their own source as it is.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { globSync } from "tinyglobby";
import { emit, generate, read } from "../../dist/compiler/index.js";
import { cached, hashOf } from "../parity/files.js";
import { buildProject } from "../parity/servers/dotnet/build.js";
import { folderWith } from "../support/generate.js";

const project = `<Project Sdk="Microsoft.NET.Sdk.Web">
  <PropertyGroup>
    <TargetFramework>net8.0</TargetFramework>
    <OutputType>Library</OutputType>
    <ImplicitUsings>enable</ImplicitUsings>
    <StaticWebAssetsEnabled>false</StaticWebAssetsEnabled>
    <RunAnalyzers>false</RunAnalyzers>
    <NuGetAudit>false</NuGetAudit>
    <CheckEolTargetFramework>false</CheckEolTargetFramework>
  </PropertyGroup>
</Project>`;

/** Does what the one line would, for the copy of the generated code that DRY_RUNS names. */
const hook = `using System.Diagnostics;
class StartupHook : IObserver<DiagnosticListener>, IObserver<KeyValuePair<string, object>> {
  public static void Initialize() => DiagnosticListener.AllListeners.Subscribe(new StartupHook());
  public void OnNext(DiagnosticListener each) { if (each.Name == "Microsoft.Extensions.Hosting") each.Subscribe(this); }
  public void OnNext(KeyValuePair<string, object> notice) {
    var add = Type.GetType(Environment.GetEnvironmentVariable("DRY_RUNS") + "Extensions").GetMethod("AddRulecastDryRun");
    if (notice is { Key: "HostBuilding", Value: IHostBuilder builder })
      builder.ConfigureServices((_, services) => add.Invoke(null, [services]));
  }
  public void OnCompleted() { }
  public void OnError(Exception error) { }
}`;

const prefixOf = ({ name }) => `DryRuns_${name.replaceAll("-", "_")}`;

/**
 * Compiles the generated files of all the applications into one start-up hook, which takes one build in place of one
 * for each. Gives a function from an application to the settings with which to start it.
 */
export async function buildDryRunHook(applications) {
  const sources = { "DryRuns.csproj": project, "StartupHook.cs": hook };
  for (const application of applications) {
    const result = await read({ cwd: application.folder, inputs: [application.entry] });
    const { files } = await emit(result, { targets: ["aspnet"] });
    const prefix = prefixOf(application);
    const { text } = files.find(({ path }) => path.endsWith(".cs"));
    sources[`${prefix}.cs`] = text.replace(/Rulecast\.DryRuns|(?<=class )RulecastDryRun(?=Extensions)/g, prefix);
  }
  const folder = folderWith(sources);
  const names = Object.keys(sources);
  const built = await cached(`dry-runs-${hashOf(folder, names)}`, (out) =>
    buildProject(folder, names, "DryRuns.csproj", out),
  );
  return (application) => ({
    hooks: [join(built, "DryRuns.dll")],
    variables: {
      ASPNETCORE_ENVIRONMENT: "Development",
      // Development would load this manifest, which names the folder that the cached build was made in.
      ASPNETCORE_STATICWEBASSETS: "none",
      DRY_RUNS: prefixOf(application),
      Logging__LogLevel__Default: "None",
    },
  });
}

/** Adds the file and its one line to a copy of a NestJS application, before that is compiled. */
export async function addNestDryRuns(folder) {
  const sources = globSync("**/*.ts", { cwd: folder, ignore: ["node_modules/**"], absolute: true });
  const main = sources.find((file) => readFileSync(file, "utf8").includes("NestFactory.create("));
  const out = join(dirname(main), "generated");
  await generate({ cwd: folder, out, targets: ["nest"] });
  const switched = readFileSync(main, "utf8").replace(
    /NestFactory\.create\(.*/,
    "$&\n  enableDryRun(app, { development: true });",
  );
  writeFileSync(main, `import { enableDryRun } from "./generated/nest/index.js";\n${switched}`);
  return globSync("nest/*.ts", { cwd: out, absolute: true }).map((file) => relative(folder, file));
}
