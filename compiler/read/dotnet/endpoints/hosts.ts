/** What an application is as a whole: how it takes the models that no handler receives, and what it has besides. */
import type { Diagnostics } from "../../../diagnostics/index.js";
import type { Application } from "../application.js";
import type { ProfileName } from "../profiles.js";
import { frameworkVersion } from "../versions.js";
import type { Handler } from "./receiver.js";

/** By the package that brings each. They bind and validate in ways of their own. */
const otherHosts: ReadonlyMap<string, string> = new Map([
  ["Microsoft.NET.Sdk.Functions", "Azure Functions"],
  ["Microsoft.Azure.Functions.Worker", "Azure Functions"],
  ["Amazon.Lambda.Annotations", "AWS Lambda Annotations"],
  ["Microsoft.AspNetCore.OData", "OData"],
  ["Microsoft.AspNet.OData", "OData"],
  ["Grpc.AspNetCore", "gRPC"],
  ["HotChocolate.AspNetCore", "Hot Chocolate"],
  ["GraphQL.Server.All", "GraphQL.NET"],
  ["GraphQL.Server.Transports.AspNetCore", "GraphQL.NET"],
  ["ServiceStack", "ServiceStack"],
  ["Nancy", "Nancy"],
  ["WolverineFx.Http", "Wolverine"],
  ["Immediate.Apis", "Immediate.Apis"],
  ["Volo.Abp.AspNetCore.Mvc", "ABP's application services"],
  ["Abp.AspNetCore", "ABP's application services"],
  ["GenHTTP.Core", "GenHTTP"],
  ["EmbedIO", "EmbedIO"],
]);

function otherHostsOf({ project }: Application): string[] {
  return [...new Set(project.packages.flatMap((name) => otherHosts.get(name) ?? []))];
}

/** The profile that an application's projects and start-up code suggest, whatever its handlers take. */
export function overallProfile(
  application: Application,
  handlers: readonly Handler[],
  targetFramework?: string,
): ProfileName {
  const { project, startups } = application;
  const { marks } = startups[0];
  const hosts = new Set(handlers.map(({ host }) => host));
  if (project.application === "blazor" || project.application === "desktop") return "validator";
  if (hosts.has("webapi2")) return "webapi2";
  if (hosts.has("mvc5")) return "mvc5";
  if (marks.has("controllers")) return "api";
  if (marks.has("minimalValidation")) return "minimal";
  if (marks.has("razorComponents")) return "validator";
  if (marks.has("razorPages")) return "form";
  if (hosts.has("mvc")) return "api";
  if (hosts.size > 0 || otherHostsOf(application).length > 0) return "minimal";

  const refersTo = (pattern: RegExp): boolean => project.packages.some((name) => pattern.test(name));
  const isFramework = frameworkVersion(targetFramework ?? project.targetFramework) !== undefined;
  if (!isFramework || refersTo(/^Microsoft\.AspNetCore(?:\.Mvc(?:\.Core)?)?$/)) return "api";
  const hasWebApi = refersTo(/^(?:Microsoft\.AspNet\.WebApi(?:\.Core|\.WebHost|\.Owin)?|System\.Web\.Http)$/);
  return refersTo(/^(?:Microsoft\.AspNet|System\.Web)\.Mvc$/) && !hasWebApi ? "mvc5" : "webapi2";
}

export function reportOtherHosts(
  application: Application,
  handlers: readonly Handler[],
  diagnostics: Diagnostics,
): void {
  const { project, source, hasEntryPoint, startups } = application;
  const hosts = otherHostsOf(application);
  for (const host of hosts) diagnostics.report("host-unknown", source, { host });
  const isServer = project.application === "web" && hasEntryPoint;
  if (isServer && hosts.length === 0 && handlers.length === 0 && startups[0].marks.size === 0) {
    diagnostics.report("host-not-found", source);
  }
}
