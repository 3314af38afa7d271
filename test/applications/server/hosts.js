import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { globSync } from "tinyglobby";
import { dotnet, launch } from "../../parity/servers/dotnet/sdk.js";
import { buildApplication, buildClassicHost, buildProbe } from "./build.js";

/**
 * @typedef {object} Host A running process of an application.
 * @property {string} origin
 * @property {{ method: string, route: string, binding: string, prefix?: string, model: object }[]} endpoints
 * @property {() => Promise<void>} stop
 */

const locale = { LC_ALL: "en_US.UTF-8" };

/** Builds an application, and gives a function to start each of its hosts: a solution may have several. */
export async function hostStarters(application, { hooks = [], variables = {} } = {}) {
  const probe = await buildProbe();
  const built = await buildApplication(application);
  if (existsSync(join(built, "Global.asax"))) return [() => startClassic(application, built, probe)];
  const programs = globSync("**/bin/**/*.runtimeconfig.json", { cwd: built }).sort();
  return programs.map((runtimeConfig) => () => startCore(built, runtimeConfig, [probe, ...hooks], variables));
}

async function startCore(built, runtimeConfig, hooks, variables) {
  const program = join(built, runtimeConfig.replace(".runtimeconfig.json", ""));
  const { runtimeOptions } = JSON.parse(readFileSync(join(built, runtimeConfig), "utf8"));
  const options = {
    cwd: join(built, runtimeConfig.replace(/(^|\/)bin\/.*/, "")),
    variables: {
      ...locale,
      ASPNETCORE_URLS: "http://127.0.0.1:0",
      ASPNETCORE_ENVIRONMENT: "Production",
      DOTNET_STARTUP_HOOKS: hooks.join(delimiter),
      DOTNET_gcServer: "0",
      // Antiforgery's keys are written here, and not into the user's profile.
      LOCALAPPDATA: built,
      ...variables,
    },
  };
  const isSelfContained = runtimeOptions.includedFrameworks !== undefined;
  const child = await (isSelfContained ? launch(program, [], options) : launch("dotnet", [`${program}.dll`], options));
  return { ...JSON.parse(await child.nextLine()), stop: child.stop };
}

/** Classic ASP.NET has no table of endpoints, so application.json lists them. */
async function startClassic({ entry, config }, built, probe) {
  const listed = Object.entries(config.endpoints);
  const assembly = join(built, "bin", entry.replace(/\.csproj$/, ".dll"));
  const models = JSON.parse(await dotnet([probe, assembly, ...listed.map(([, { type }]) => type)]));
  const endpoints = listed.map(([name, { binding }], index) => {
    const [method, route] = name.split(" ");
    return { method, route, binding, model: models[index], isClassic: true };
  });
  const host = join(built, "bin", "ClassicHost.exe");
  copyFileSync(await buildClassicHost(), host);
  const child = await launch("mono", [host], { cwd: built, variables: locale });
  return { origin: await child.nextLine(), endpoints, stop: child.stop };
}
