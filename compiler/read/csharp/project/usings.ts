import type { Using } from "../text/outline.js";
import type { Item } from "./msbuild/items.js";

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

export function implicitUsings(sdk: string, framework: string): string[] {
  const names = [...common, ...(bySdk.get(sdk.toLowerCase()) ?? [])];
  // .NET Framework has no reference to this assembly by default.
  return /^net\d+$/.test(framework) ? names.filter((name) => name !== "System.Net.Http") : names;
}

/** The global using that the SDK writes for a `Using` item. */
export function usingOf({ identity, metadata }: Item): Using {
  const isStatic = metadata.get("static")?.toLowerCase() === "true";
  return { isGlobal: true, isStatic, alias: metadata.get("alias") || undefined, target: identity };
}
