/** Sends dry runs, and nothing else. Node's own client never follows a redirect, which could lead to a real action. */
import http from "node:http";
import https from "node:https";
import { text as readText } from "node:stream/consumers";
import type { RealRequest } from "./protocol.js";

export interface ConnectionOptions {
  readonly url: URL;
  readonly headers?: readonly (readonly [name: string, value: string])[] | undefined;
  /** Whether any certificate is accepted. */
  readonly insecure?: boolean | undefined;
}

export interface Exchange {
  readonly status: number;
  readonly location: string | undefined;
  /** Absent unless the answer is that of a dry run. */
  readonly reply: unknown;
}

/** The server gave no answer at all. */
export class ConnectionError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export const requestsAtOnce = 4;

const timeoutSeconds = 30;
const wrapperType = "application/vnd.rulecast.dry-run";

export class Connection {
  /** The path of the URL, without a slash at its end. */
  readonly basePath: string;
  readonly #url: URL;
  readonly #headers: Record<string, string> = {};
  readonly #transport: typeof http | typeof https;
  readonly #agent: http.Agent;

  constructor({ url, headers = [], insecure = false }: ConnectionOptions) {
    this.#url = url;
    this.basePath = url.pathname.replace(/\/+$/, "");
    for (const [name, value] of headers) this.addHeader(name, value);
    this.#transport = url.protocol === "https:" ? https : http;
    this.#agent = new this.#transport.Agent({ keepAlive: true, rejectUnauthorized: !insecure });
  }

  addHeader(name: string, value: string): void {
    const key = name.toLowerCase();
    const earlier = Object.hasOwn(this.#headers, key) ? [this.#headers[key]] : [];
    this.#headers[key] = [...earlier, value].join(key === "cookie" ? "; " : ", ");
  }

  async dryRun(request: RealRequest): Promise<Exchange> {
    try {
      // A server may close a connection that we are about to use again. A dry run is safe to repeat.
      return await this.#send(request).catch((error: NodeJS.ErrnoException) =>
        error.code === "ECONNRESET" || error.code === "EPIPE" ? this.#send(request) : Promise.reject(error),
      );
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      throw new ConnectionError(code, message.trim() || code);
    }
  }

  close(): void {
    this.#agent.destroy();
  }

  async #send({ method, path, query, content }: RealRequest): Promise<Exchange> {
    const suffix = `/-/-/rulecast/${method.toLowerCase()}.dry-run${query ? `?${query}` : ""}`;
    const options: http.RequestOptions = {
      agent: this.#agent,
      method: "QUERY",
      path: this.basePath + path.replace(/\/+$/, "") + suffix,
      timeout: timeoutSeconds * 1000,
      headers: {
        ...this.#headers,
        "content-type": content ? `${wrapperType}; type="${content.type}"` : wrapperType,
        "content-length": Buffer.byteLength(content?.text ?? ""),
      },
    };
    const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
      const request = this.#transport.request(this.#url, options, resolve).on("error", reject);
      request.on("timeout", () => request.destroy(new Error(`no answer came within ${timeoutSeconds} seconds`)));
      request.end(content?.text);
    });
    const text = await readText(response);
    const isDryRun = response.headers["rulecast-dry-run"] === "1";
    return {
      status: response.statusCode ?? 0,
      location: response.headers.location,
      reply: isDryRun ? parsed(text) : undefined,
    };
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
