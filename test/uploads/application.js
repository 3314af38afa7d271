// The application in app/: its client, its server, and the server's recorded answers.
import { spawn } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { inspect } from "../../compiler/index.js";
import { dotnet, environment } from "../parity/servers/dotnet/sdk.js";
import { generateAndLoad, scratchFolder } from "../support/generate.js";
import { cases } from "./cases.js";

export const recording = new URL("answers.recording.json", import.meta.url);

export function copyOfApplication() {
  const cwd = scratchFolder();
  cpSync(new URL("app", import.meta.url), cwd, { recursive: true });
  return cwd;
}

/** Adds `trials`: each case with the body that `toFormData` makes of it, and the validator's errors. */
export async function generateClient(cwd = copyOfApplication()) {
  const result = await generateAndLoad({ cwd, inputs: ["Uploads.csproj"], dotnet: { culture: "de-DE" } });
  const { js } = result;
  const inspection = inspect(result, cwd);
  const trials = Object.entries(cases).flatMap(([route, payloads]) => {
    const { model } = inspection.endpoints.find((endpoint) => endpoint.route === route);
    const schema = js[`${model[0].toLowerCase()}${model.slice(1)}Schema`];
    return payloads.map(([payload, bound]) => {
      const { errors } = js[`validate${model}`](payload);
      return { route, bound, errors, body: js.toFormData(schema, payload), prefix: schema.posted.prefix };
    });
  });
  return { ...result, inspection, trials };
}

export function partsOf(body) {
  const describe = (part) => (typeof part === "string" ? part : `<${part.name}|${part.type}|${part.size}>`);
  return Array.from(body, ([name, part]) => `${name}=${describe(part)}`);
}

export async function startServer(cwd) {
  await dotnet(["build", cwd, "--disable-build-servers", "--output", join(cwd, "bin")]);
  const server = spawn("dotnet", ["bin/Uploads.dll", "--urls", "http://127.0.0.1:0"], { cwd, env: environment });
  for await (const line of createInterface(server.stdout)) {
    const url = /listening on: (\S+)/.exec(line)?.[1];
    if (!url) continue;
    setImmediate(() => server.stdout.resume());
    return { url, stop: () => server.kill() };
  }
  throw new Error("The application did not start.");
}

export async function answersTo(trials, url) {
  const answers = [];
  for (const { route, body } of trials) {
    const response = await fetch(url + route, { method: "POST", body });
    const { errors, bound } = await response.json();
    answers.push({ route, sent: partsOf(body), status: response.status, errors, bound });
  }
  return answers;
}
