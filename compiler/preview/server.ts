import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";

export interface Resource {
  readonly type: "text/html" | "text/css" | "text/javascript" | "text/plain";
  readonly text: string;
}

/** Requests never reach the file system: there is only what this gives for a path. */
export type Resources = (path: string) => Promise<Resource | undefined>;

export interface Listener {
  readonly url: string;
  close(): void;
}

const address = "127.0.0.1";

/** A hostile page can point its own name at the loopback address, but its requests then carry that name. */
const ownHost = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i;

const headers = {
  "Content-Security-Policy": [
    "default-src 'none'",
    ...["script-src", "style-src", "connect-src"].map((directive) => `${directive} 'self'`),
    "img-src data:",
    ...["base-uri", "form-action", "frame-ancestors"].map((directive) => `${directive} 'none'`),
    "require-trusted-types-for 'script'",
  ].join("; "),
  // Without it, any page could load the rules with a script tag.
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
  Allow: "GET, HEAD",
};

/** Listens on loopback. Port 0 is any free one. */
export async function serve(resources: Resources, port: number): Promise<Listener> {
  const server = createServer(async (request, response) => {
    const [status, { type, text }] = await answer(request, resources);
    response.writeHead(status, { ...headers, "Content-Type": `${type}; charset=utf-8` }).end(text);
  });
  await once(server.listen(port, address), "listening");
  return {
    url: `http://${address}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

async function answer(request: IncomingMessage, resources: Resources): Promise<[number, Resource]> {
  const refusal = (status: number, text: string): [number, Resource] => [status, { type: "text/plain", text }];
  if (!ownHost.test(request.headers.host ?? "")) return refusal(403, "The preview answers only to localhost.");
  if (request.method !== "GET" && request.method !== "HEAD") return refusal(405, "The preview can only be read.");
  const [path = ""] = (request.url ?? "").split("?");
  const resource = await resources(path);
  return resource ? [200, resource] : refusal(404, "There is no such page. The models are listed at /.");
}
