// Sends real requests and dry runs, as docs/dry-run-protocol.md describes them.

const types = { json: "application/json", form: "application/x-www-form-urlencoded" };

/** A request is `{ method, path, json, form, headers }`, of which only `path` is needed. */
export function clientOf(origin) {
  async function send(method, path, headers, body) {
    const response = await fetch(origin + path, { method, headers, body, redirect: "manual" });
    return { status: response.status, headers: response.headers, text: await response.text() };
  }

  function real({ method = "POST", path, headers, ...content }) {
    const { type, body } = contentOf(content);
    return send(method, path, { ...(type && { "Content-Type": type }), ...headers }, body);
  }

  function dryRun({ method = "POST", path, headers, ...content }) {
    const { type, body } = contentOf(content);
    const wrapper = `application/vnd.rulecast.dry-run${type ? `; type="${type}"` : ""}`;
    return send("QUERY", wrapped(method, path), { "Content-Type": wrapper, ...headers }, body);
  }

  /** Undefined unless the response has the header. */
  async function answer(request) {
    const { headers, text } = await dryRun(request);
    return headers.get("Rulecast-Dry-Run") === "1" ? JSON.parse(text) : undefined;
  }

  function preflight({ method = "POST", path }, from) {
    const asked = { "Access-Control-Request-Method": "QUERY", "Access-Control-Request-Headers": "content-type" };
    return send("OPTIONS", wrapped(method, path), { Origin: from, ...asked });
  }

  return {
    real,
    dryRun,
    answer,
    preflight,
    listing: (base = "") => answer({ method: "endpoints", path: base }),
    /** The names of the actions and filters that have run since the last call. */
    hits: async () => JSON.parse((await send("GET", "/test/hits")).text),
  };
}

function contentOf({ json, form }) {
  if (json !== undefined) return { type: types.json, body: typeof json === "string" ? json : JSON.stringify(json) };
  return form ? { type: types.form, body: String(new URLSearchParams(form)) } : {};
}

export function wrapped(method, path) {
  return path.replace(/\/?(?=\?|$)/, `/-/-/rulecast/${method.toLowerCase()}.dry-run`);
}
