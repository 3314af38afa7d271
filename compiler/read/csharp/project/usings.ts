import type { Using } from "../text/outline.js";
import type { Evaluation } from "./msbuild.js";

const common = [
  ...["System", "System.Collections.Generic", "System.IO", "System.Linq"],
  ...["System.Net.Http", "System.Threading", "System.Threading.Tasks"],
];
const extensions = ["Configuration", "DependencyInjection", "Logging"].map((name) => `Microsoft.Extensions.${name}`);
const aspNetCore = ["Builder", "Hosting", "Http", "Routing"].map((name) => `Microsoft.AspNetCore.${name}`);

/** What `ImplicitUsings` adds to the common ones, by SDK. */
const bySdk: ReadonlyMap<string, readonly string[]> = new Map([
  ["microsoft.net.sdk.web", ["System.Net.Http.Json", ...aspNetCore, ...extensions, "Microsoft.Extensions.Hosting"]],
  ["microsoft.net.sdk.worker", [...extensions, "Microsoft.Extensions.Hosting"]],
  ["microsoft.net.sdk.blazorwebassembly", extensions],
]);

/** The global usings that the SDK writes for a project. */
export function usingsOf({ sdk, properties, items }: Evaluation): Using[] {
  const implicit = properties.isOneOf("ImplicitUsings", "enable", "true")
    ? [...common, ...(bySdk.get(sdk?.toLowerCase() ?? "") ?? [])]
    : [];
  // .NET Framework has no reference to this assembly by default.
  const isAbsent = (name: string): boolean =>
    name === "System.Net.Http" && /^net\d+$/.test(properties.get("TargetFramework"));
  let usings = implicit
    .filter((name) => !isAbsent(name))
    .map((target): Using => ({ isGlobal: true, isStatic: false, alias: undefined, target }));
  for (const { include, remove, metadata } of items.filter(({ type }) => type === "Using")) {
    const isStatic = metadata("Static").toLowerCase() === "true";
    usings = usings.filter(({ target }) => !remove.includes(target));
    usings.push(
      ...include.map((target) => ({ isGlobal: true, isStatic, alias: metadata("Alias") || undefined, target })),
    );
  }
  return usings;
}
