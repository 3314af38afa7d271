import { Agent, request } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { withinType } from "../../../../dist/compiler/verify/keys.js";
import { buildCase, buildEndpoints, buildHost } from "./build.js";
import { encodeForm } from "./form.js";
import { launch } from "./sdk.js";

/** Starts ASP.NET Core on a case. See ../index.js for what a server offers. */
export async function startDotnet(testCase) {
  const { profile = "api", culture = "en-US", options = {}, models } = testCase.config;
  const host = await buildHost();
  const settings = { assembly: await buildCase(testCase, host), profile, culture, options, models };
  if (profile === "minimal") {
    const withoutEndpoints = await launchHost(host, settings);
    await withoutEndpoints.stop();
    settings.endpoints = await buildEndpoints(testCase, host, settings.assembly, withoutEndpoints.models);
  }
  const running = await launchHost(host, settings);
  const agent = new Agent({ keepAlive: true, maxSockets: 4 });
  const send = (url, options, content) =>
    new Promise((resolve, reject) => {
      request(url, { agent, ...options }, (response) => resolve(json(response)))
        .on("error", reject)
        .end(content);
    });
  const isForm = profile === "form";
  const post = {
    method: "POST",
    headers: { "content-type": `application/${isForm ? "x-www-form-urlencoded" : "json"}` },
  };
  const encode = (model, body) => (isForm ? encodeForm(model, body, culture) : JSON.stringify(body));

  return {
    models: running.models,
    canSend: (model, body) => encode(model, body) !== undefined,
    async ask(model, body) {
      const { outcome, errors } = await send(model.origin + model.route, post, encode(model, body));
      const atField = ({ path, message }) => ({ path: withinType(path, model.type, model.objects), message });
      return { outcome, errors: outcome === "unbound" ? errors.map(atField) : errors };
    },
    coverage: () => send(`${running.models[0].origin}/coverage`),
    stop() {
      agent.destroy();
      return running.stop();
    },
  };
}

async function launchHost(host, settings) {
  const { nextLine, stop } = await launch("dotnet", [join(host, "ParityHost.dll"), JSON.stringify(settings)]);
  return { models: JSON.parse(await nextLine()), stop };
}
