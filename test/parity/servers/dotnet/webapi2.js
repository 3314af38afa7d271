import { join } from "node:path";
import { splitKey, toJsonPath, withinType } from "../../../../dist/compiler/verify/keys.js";
import { buildCase, buildHost } from "./build.js";
import { launch } from "./sdk.js";
import { startDotnet } from "./server.js";

/**
 * Runs Web API 2 on Mono, whose DataAnnotations come from .NET Framework's source. The ASP.NET Core host runs beside
 * it, only to describe the models and to count the rules that the bodies reach.
 */
export async function startWebApi2(testCase) {
  const { culture = "en-US", models } = testCase.config;
  const host = await buildHost("webapi2");
  const mono = await launch("mono", [join(host, "ParityHost.exe"), await buildCase(testCase, host), culture]);
  const config = { culture, models, options: { newtonsoft: true, naming: "none" } };
  const core = await startDotnet({ ...testCase, config }).catch((error) =>
    mono.stop().then(() => Promise.reject(error)),
  );
  return {
    ...core,
    // Web API 2 hands these to the action as null, unchecked, so the verdict is the application's.
    canSend: (_, body) => body !== null && body !== "",
    async ask(model, body) {
      mono.writeLine(`${model.id}\t${JSON.stringify(body)}`);
      const [line] = await Promise.all([mono.nextLine(), core.ask(model, body)]);
      return answerOf(JSON.parse(line), model, body);
    },
    stop: () => Promise.all([mono.stop(), core.stop()]),
  };
}

function answerOf({ status, content, unconverted }, model, body) {
  if (status === 200) return { outcome: "accepted", errors: [] };
  if (status !== 400) return { outcome: "threw", errors: [{ path: [], message: content.ExceptionType }] };
  if (unconverted.length > 0) {
    const path = withinType(splitKey(unconverted[0]), model.type, model.objects);
    return { outcome: "unbound", errors: [{ path, message: "" }] };
  }
  const errors = Object.entries(content.ModelState).flatMap(([key, messages]) => {
    const path = toJsonPath(splitKey(key).slice(1), model.type, body, model.objects);
    return messages.map((message) => ({ path, message }));
  });
  return { outcome: "refused", errors };
}
