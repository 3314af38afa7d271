import { withSpeltPaths } from "../../parity/servers/index.js";
import { answerOf } from "./answers.js";
import { hostStarters } from "./hosts.js";
import { encode, Requests } from "./requests.js";

/**
 * Builds and starts an application, gives it to `work` as a server of the parity harness, and stops it afterwards.
 * That server's models are the endpoints, with names such as `POST /api/orders`.
 */
export async function withApplication(application, work) {
  const hosts = [];
  const requests = new Requests(application.config);
  try {
    for (const start of await hostStarters(application)) hosts.push(await start());
    return await work({
      models: hosts.flatMap(endpointsOf).sort((a, b) => (a.name < b.name ? -1 : 1)),
      canSend: (endpoint, body) => encode(endpoint, body) !== undefined,
      ask: async (endpoint, body) => withSpeltPaths(answerOf(await requests.send(endpoint, body), endpoint, body)),
    });
  } finally {
    requests.close();
    await Promise.all(hosts.map((host) => host.stop()));
  }
}

function endpointsOf({ origin, endpoints }) {
  const takesJson = endpoints.some(({ binding }) => binding === "json");
  return endpoints.map(({ method, route, binding, prefix, model, isClassic }) => {
    const isBesideJson = takesJson && binding !== "json";
    return {
      ...model,
      objects: isBesideJson ? inCamelCase(model.objects) : model.objects,
      name: `${method} ${route}`,
      method,
      route,
      binding,
      prefix,
      isClassic,
      origin,
    };
  });
}

/** A client has one naming for an application, and the form binder takes any letter case. */
function inCamelCase(objects) {
  const renamed = (field) => ({ ...field, name: field.name[0].toLowerCase() + field.name.slice(1) });
  return Object.fromEntries(Object.entries(objects).map(([type, fields]) => [type, fields.map(renamed)]));
}
