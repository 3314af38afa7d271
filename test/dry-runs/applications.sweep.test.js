// Dry-runs the recorded bodies of whole applications, and compares with what their real actions answered.
// APPLICATIONS=mvc,newtonsoft chooses others.
import { once } from "node:events";
import { cpSync } from "node:fs";
import { createServer, request } from "node:http";
import { dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { loadApplication } from "../applications/applications.js";
import { withApplication } from "../applications/server/index.js";
import { Requests } from "../applications/server/requests.js";
import { readRecording } from "../parity/recording.js";
import { trialsOf } from "../parity/survey.js";
import { folderWith, scratchFolder } from "../support/generate.js";
import { clientOf, wrapped } from "./client.js";

const names = (
  process.env.APPLICATIONS ?? "action-filters,fluent-automatic,fluent-calls,fluent-mediatr,razor-pages"
).split(",");

/** Does what the one line would, so that the application's own source stays as it was recorded. */
const switchOn = `using System;
using System.Collections.Generic;
using System.Diagnostics;
class DryRunSwitch : IObserver<DiagnosticListener>, IObserver<KeyValuePair<string, object>> {
  [System.Runtime.CompilerServices.ModuleInitializer]
  internal static void Start() {
    Environment.SetEnvironmentVariable("ASPNETCORE_ENVIRONMENT", "Development");
    DiagnosticListener.AllListeners.Subscribe(new DryRunSwitch());
  }
  public void OnNext(DiagnosticListener each) { if (each.Name == "Microsoft.Extensions.Hosting") each.Subscribe(this); }
  public void OnNext(KeyValuePair<string, object> notice) {
    if (notice is { Key: "HostBuilding", Value: Microsoft.Extensions.Hosting.IHostBuilder builder })
      builder.ConfigureServices((_, services) => services.AddRulecastDryRun());
  }
  public void OnCompleted() { }
  public void OnError(Exception error) { }
}`;

async function withDryRuns(application) {
  const folder = join(scratchFolder(), application.name);
  cpSync(application.folder, folder, { recursive: true });
  for (const program of globSync("**/Program.cs", { cwd: folder })) {
    const out = join(folder, dirname(program), "Generated");
    await generate({ cwd: folder, inputs: [application.entry], out, targets: ["aspnet"] });
    folderWith({ "DryRunSwitch.cs": `#nullable disable\n${switchOn}` }, out);
  }
  return loadApplication(folder);
}

/** Passes each request on as a dry run, but for the page with the antiforgery token. */
async function wrapperOf(origin, { antiforgeryPage }) {
  const server = createServer((incoming, outgoing) => {
    const { method, url, headers } = incoming;
    const isReal = method === "GET" && url === antiforgeryPage;
    const type = `application/vnd.rulecast.dry-run; type="${headers["content-type"] ?? "text/plain"}"`;
    const options = isReal ? { headers } : { method: "QUERY", headers: { ...headers, "content-type": type } };
    const passOn = (response) => response.pipe(outgoing.writeHead(response.statusCode, response.headers));
    incoming.pipe(request(origin + (isReal ? url : wrapped(method, url)), options, passOn));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { origin: `http://127.0.0.1:${server.address().port}`, stop: () => server.close().closeAllConnections() };
}

function agrees(real, { outcome, errors = {}, unconverted }, { partial }) {
  if (real.outcome === "accepted") return outcome === "accepted";
  // The action or its view may be what threw.
  if (real.outcome === "threw") return true;
  if (real.outcome === "unbound") return outcome === "unbound" || unconverted !== undefined;
  const messages = Object.values(errors).flat();
  const wanted = real.errors.map(({ message }) => message);
  if (partial) return messages.every((message) => wanted.includes(message)) && outcome !== "unchecked";
  return JSON.stringify(messages.sort()) === JSON.stringify(wanted.sort());
}

test.each(names)("a dry run of %s says what its actions say", async (name) => {
  const original = loadApplication(name);
  const trials = trialsOf(readRecording(original));
  const application = await withDryRuns(original);
  const disagreements = [];
  let compared = 0;
  await withApplication(application, async ({ models }) => {
    for (const endpoint of models) {
      const { endpoints } = await clientOf(endpoint.origin).listing();
      const listed = endpoints.find(({ method, route }) => `${method} ${route}` === endpoint.name);
      expect(listed, endpoint.name).toMatchObject({ binding: endpoint.binding });
      if (listed.unchecked) continue;
      const wrapper = await wrapperOf(endpoint.origin, application.config);
      const requests = new Requests(application.config);
      for (const { body, answer } of trials.filter(({ model }) => model === endpoint.name)) {
        const dry = JSON.parse((await requests.send({ ...endpoint, origin: wrapper.origin }, body)).content);
        compared++;
        if (!agrees(answer, dry, listed)) disagreements.push(JSON.stringify([endpoint.name, body, answer, dry]));
      }
      requests.close();
      wrapper.stop();
    }
  });
  expect(disagreements).toEqual([]);
  expect(compared).toBeGreaterThan(0);
});
