import { explore } from "../../dist/compiler/verify/bodies/explore.js";
import { Values } from "../../dist/compiler/verify/bodies/values.js";

/** Derives bodies for every model of a case, as `rulecast verify` does, and asks the server about each. */
export async function exploreCase({ text, config }, server, { seed, time, effort }) {
  const values = new Values(text, { seed, time, given: config.values });
  const series = [];
  for (const model of server.models) {
    const ask = async (body) => (server.canSend(model, body) ? server.ask(model, body) : undefined);
    series.push(...(await explore(model, { ask, values, effort, given: config.bodies?.[model.name] })));
  }
  return series;
}
