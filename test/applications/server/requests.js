import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";
import { CaseError } from "../../parity/case-error.js";
import { encodeForm } from "../../parity/servers/dotnet/form.js";

const tokenName = "__RequestVerificationToken";
const defaultRouteValue = 7;

/** A body as its endpoint takes it, or undefined if no request could hold it. */
export function encode(endpoint, body) {
  if (endpoint.binding === "json") return JSON.stringify(body);
  const form = encodeForm(endpoint, body, "en-US");
  if (!endpoint.prefix || form === undefined) return form;
  // A page's form always posts some input of its bound object. Without one, the binder looks for keys with no prefix.
  if (form === "") return undefined;
  const inputs = [...new URLSearchParams(form)].map(([name, value]) => [`${endpoint.prefix}.${name}`, value]);
  return new URLSearchParams(inputs).toString();
}

/** Sends bodies to the endpoints of one application, as a browser would. */
export class Requests {
  #agent = new Agent({ keepAlive: true, maxSockets: 4 });
  #config;
  #antiforgery;

  constructor(config) {
    this.#config = config;
  }

  async send(endpoint, body) {
    const url = new URL(this.#pathOf(endpoint), endpoint.origin);
    const method = endpoint.method === "ANY" ? "POST" : endpoint.method;
    const headers = { ...this.#config.headers };
    const content = encode(endpoint, body);
    if (endpoint.binding === "query") {
      url.search += url.search === "" ? content : `&${content}`;
      return this.#exchange(url, { method, headers });
    }
    if (endpoint.binding === "json") {
      headers["content-type"] = "application/json";
      return this.#exchange(url, { method, headers }, content);
    }
    headers["content-type"] = "application/x-www-form-urlencoded";
    if (this.#config.antiforgeryPage === undefined) return this.#exchange(url, { method, headers }, content);
    this.#antiforgery ??= this.#openForm(new URL(this.#config.antiforgeryPage, endpoint.origin));
    const { cookie, token } = await this.#antiforgery;
    headers.cookie = cookie;
    const form = new URLSearchParams(content);
    form.append(tokenName, token);
    return this.#exchange(url, { method, headers }, form.toString());
  }

  close() {
    this.#agent.destroy();
  }

  /** An optional parameter is left out unless application.json gives it a value. */
  #pathOf({ route }) {
    return route.replace(/\/\{\**(\w+)[^/]*?(\?)?\}(?=[/?]|$)/g, (_, name, optional) => {
      const value = this.#config.routeValues?.[name] ?? (optional ? undefined : defaultRouteValue);
      return value === undefined ? "" : `/${encodeURIComponent(value)}`;
    });
  }

  async #openForm(url) {
    const { status, headers, content } = await this.#exchange(url, {});
    const token = new RegExp(`name="${tokenName}"[^>]* value="([^"]*)"`).exec(content)?.[1];
    if (token === undefined) throw new CaseError(`${url.pathname} (${status}) has no antiforgery token.\n${content}`);
    return { token, cookie: headers["set-cookie"].map((cookie) => cookie.split(";")[0]).join("; ") };
  }

  async #exchange(url, options, content) {
    const response = await new Promise((resolve, reject) => {
      request(url, { agent: this.#agent, ...options }, resolve)
        .on("error", reject)
        .end(content);
    });
    return { status: response.statusCode, headers: response.headers, content: await text(response) };
  }
}
