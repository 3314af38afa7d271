// Builds and starts one version of ASP.NET Core, with an MVC action, a posted form and a minimal API for each model.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { Agent, request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { cached, filesIn, hashOf } from "../parity/files.js";
import { dotnet, launch } from "../parity/servers/dotnet/sdk.js";

const hostFolder = fileURLToPath(new URL("host", import.meta.url));

export const versions = [8, 9, 10, 11];

/** Minimal APIs validate from .NET 10 on. */
export function profilesOf(version) {
  return version < 10 ? ["api", "form"] : ["api", "form", "minimal"];
}

/**
 * Gives `work` a function that asks the server. `files` are texts by name, `models` are full names, and `startup`
 * are statements on `services`.
 */
export async function withVersion(version, application, work) {
  const folder = await build(version, application);
  const host =
    version === 10 ? await launch("dotnet", [join(folder, "App.dll")]) : await launch(join(folder, "App"), []);
  const agent = new Agent({ keepAlive: true, maxSockets: 4 });
  try {
    const origin = await host.nextLine();
    return await work((profile, model, body) => ask(`${origin}/${profile}/${routeOf(model)}`, profile, body, agent));
  } finally {
    agent.destroy();
    await host.stop();
  }
}

function build(version, { files, models, startup = [] }) {
  const written = Object.entries({ ...files, "Endpoints.cs": endpointsOf(version, models, startup) });
  const hash = hashOf(hostFolder, filesIn(hostFolder), JSON.stringify(written));
  return cached(`net${version}-${hash}`, async (out) => {
    const source = `${out}-source`;
    cpSync(hostFolder, source, { recursive: true });
    for (const [name, content] of written) writeFileSync(join(source, name), content);
    const options = [`-p:DotnetVersion=${version}`, "-clp:ErrorsOnly", "--disable-build-servers"];
    try {
      await dotnet(["build", join(source, "App.csproj"), "--output", out, ...options]);
    } finally {
      rmSync(source, { recursive: true, force: true });
    }
  });
}

function routeOf(model) {
  return model.replaceAll("+", ".");
}

function endpointsOf(version, models, startup) {
  const names = models.map(routeOf);
  const action = (profile, source) => (name, index) =>
    `[HttpPost("${profile}/${name}")] public void ${source}${index}([${source}] global::${name} body) { }`;
  const hasMinimal = profilesOf(version).includes("minimal");
  const maps = names.map((name) => `app.MapPost("/minimal/${name}", (global::${name} body) => Results.Ok());`);
  return `using Microsoft.AspNetCore.Mvc;
[ApiController]
public class ModelsController : ControllerBase {
  ${names.map(action("api", "FromBody")).join("\n  ")}
  ${names.map(action("form", "FromForm")).join("\n  ")}
}
public static class Endpoints {
  public static void Add(IServiceCollection services) {
    ${hasMinimal ? "services.AddValidation();" : ""}
    ${startup.join("\n    ")}
  }
  public static void Map(WebApplication app) {
    ${hasMinimal ? maps.join("\n    ") : ""}
  }
}`;
}

/** The status, and the errors by the server's own keys. */
async function ask(url, profile, body, agent) {
  const isForm = profile === "form";
  const headers = { "content-type": isForm ? "application/x-www-form-urlencoded" : "application/json" };
  const content = isForm ? String(new URLSearchParams(inputsOf(body, ""))) : JSON.stringify(body);
  const response = await new Promise((resolve, reject) => {
    request(url, { method: "POST", headers, agent }, resolve).on("error", reject).end(content);
  });
  const answer = await text(response);
  return { status: response.statusCode, errors: answer === "" ? {} : (JSON.parse(answer).errors ?? {}) };
}

function inputsOf(value, name) {
  if (Array.isArray(value)) return value.flatMap((item, index) => inputsOf(item, `${name}[${index}]`));
  if (typeof value !== "object" || value === null) return [[name, String(value ?? "").replace(/\r\n?|\n/g, "\r\n")]];
  return Object.entries(value).flatMap(([key, member]) => inputsOf(member, name ? `${name}.${key}` : key));
}
