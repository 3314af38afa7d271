import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll } from "vitest";

/**
 * Serves pages on loopback for a test file, by default under a policy that allows no inline script and no eval.
 * Gives the address of a page with some markup, after script tags for the given texts.
 */
export async function servePages(scripts, policy = "default-src 'self'") {
  const tags = scripts.map((_, index) => `<script src="/${index}.js"></script>`).join("");
  const server = createServer(({ url }, response) => {
    const script = scripts[/^\/(\d+)\.js$/.exec(url)?.[1]];
    const markup = new URL(url, "http://127.0.0.1").searchParams.get("markup");
    const type = script ? "text/javascript" : "text/html";
    response.writeHead(200, { "Content-Type": `${type}; charset=utf-8`, "Content-Security-Policy": policy });
    // AngularJS looks for `ng-csp` as soon as it loads.
    response.end(script ?? `<!doctype html><html ng-csp>${tags}${markup}`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => server.close());
  return (markup) => `http://127.0.0.1:${server.address().port}/?${new URLSearchParams({ markup })}`;
}
