import { formatPath } from "../../../dist/targets/js/runtime/path.js";
import { freezeClock } from "../clock.js";

/**
 * @typedef {object} Answer
 * @property {"accepted" | "refused" | "unbound" | "threw"} outcome `unbound`: a value could not be converted.
 * @property {{ path: string, message: string }[]} errors In the server's order, with paths spelt as rulecast does.
 *
 * @typedef {object} Server
 * @property {import("../../../dist/compiler/verify/bodies/description.js").DescribedModel[]} models
 * @property {(model: object, body: unknown) => boolean} canSend
 * @property {(model: object, body: unknown) => Promise<Answer>} ask
 * @property {() => Promise<Record<string, { passed: boolean, failed: boolean }>>} coverage What each rule has done.
 */

const starters = {
  dotnet: async (testCase) => (await import("./dotnet/server.js")).startDotnet(testCase),
  webapi2: async (testCase) => (await import("./dotnet/webapi2.js")).startWebApi2(testCase),
  nest: async (testCase) => (await import("./nest/server.js")).startNest(testCase),
};

/** Gives `work` the case's real server and the time on its clock, and stops the server afterwards. */
export async function withServer(testCase, work) {
  const time = Date.now();
  // Nest runs in this process, where the clock can be held still; its messages may quote the time.
  const thaw = testCase.server === "nest" ? freezeClock(time) : undefined;
  let server;
  try {
    server = await (starters[testCase.config.profile] ?? starters[testCase.server])(testCase);
    const ask = async (model, body) => withSpeltPaths(await server.ask(model, body));
    return await work({ ...server, ask }, time);
  } finally {
    thaw?.();
    await server?.stop();
  }
}

export function withSpeltPaths({ outcome, errors }) {
  return { outcome, errors: errors.map(({ path, message }) => ({ path: formatPath(path), message })) };
}
