// Derives the table of harmless attributes from the real assemblies.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { root } from "../../../scripts/project.js";

export const tableFile = join(root, "compiler/read/dotnet/attributes/harmless.table.ts");

const probe = join(root, "test/dotnet/attributes/probe");
const artifacts = join(root, ".cache/attribute-probe");
const dotnet = (args, input) => execFileSync("dotnet", args, { input, encoding: "utf8" });

/** The parts of .NET Framework that a server's models use. */
const classic = `mscorlib System System.ComponentModel.DataAnnotations System.Configuration System.Core System.Data
  System.Data.Entity System.Data.Linq System.Runtime.Serialization System.ServiceModel System.ServiceModel.Web System.Web
  System.Web.Extensions System.Web.Services System.Xml`.split(/\s+/);

function assemblies() {
  const query = ["msbuild", probe, "-nodeReuse:false", "-getProperty:MSBuildToolsPath"];
  const fsharp = join(dotnet(query).trim(), "FSharp/FSharp.Core.dll");
  const { project } = JSON.parse(readFileSync(join(artifacts, "obj/Probe/project.assets.json"), "utf8"));
  const patterns = ["lib/*/*.dll", `build/.NETFramework/v4.8/{${classic}}.dll`];
  const packages = project.frameworks["net10.0"].downloadDependencies.flatMap(({ name, version }) => {
    const folders = version.match(/(?<=\[)[\d.]+/g).map((each) => join(name.toLowerCase(), each));
    return folders.flatMap((each) =>
      globSync(patterns, { cwd: join(project.restore.packagesPath, each), absolute: true }),
    );
  });
  return [fsharp, ...packages];
}

/** By namespace, and as the table spells them. */
export function harmlessAttributes() {
  dotnet(["build", probe, "--artifacts-path", artifacts, "--disable-build-servers"]);
  const names = dotnet([join(artifacts, "bin/Probe/debug/Probe.dll")], assemblies().join("\n"));
  const table = {};
  for (const fullName of names.trim().split(/\s+/).sort()) {
    const [, namespace, name] = /^(.*)\.([^.`]+)/.exec(fullName);
    table[namespace] ??= new Set();
    table[namespace].add(name.replace(/(?<=.)Attribute$/, ""));
  }
  return Object.fromEntries(Object.entries(table).map(([namespace, set]) => [namespace, [...set]]));
}
