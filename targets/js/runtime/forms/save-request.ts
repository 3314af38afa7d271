/** What a scaffold needs to address a model's endpoint. */
import { withoutNaming } from "./server/keys.js";
import { antiforgeryInput, isSameOrigin } from "./server/requests.js";

export interface SaveRequest<Body = unknown> {
  readonly method: string;
  readonly url: string;
  readonly headers?: Record<string, string>;
  readonly body?: Body;
}

/**
 * Fills in a route such as `/api/orders/{id}`. Each parameter takes its value from the first source that has one under
 * its name, in any letter case. `{id?}` may be left without one, and `{*path}` may hold slashes.
 */
export function fillRoute(route: string, ...sources: (object | null | undefined)[]): string {
  return route.replace(
    /([/.]?)\{(\*?)([^{}?]+)(\??)\}/g,
    (_, lead: string, star: string, name: string, mark: string) => {
      const value = routeValueOf(name, sources);
      if (value === undefined) {
        if (mark || star) return "";
        throw new TypeError(`The route ${route} needs a value for "${name}". Put it in the record or the parameters.`);
      }
      const segments = star ? value.split("/") : [value];
      // A browser resolves these, even when they are escaped, and would send the request to another endpoint.
      if (segments.includes(".") || segments.includes("..") || segments[0] === "")
        throw new TypeError(`The route ${route} cannot take "${value}" for "${name}".`);
      return lead + segments.map(encodeURIComponent).join("/");
    },
  );
}

function routeValueOf(name: string, sources: readonly (object | null | undefined)[]): string | undefined {
  const entries = sources.flatMap((source): [string, unknown][] => Object.entries(source ?? {}));
  const found = entries.find(
    ([key, value]) => withoutNaming(key) === withoutNaming(name) && typeof value !== "object" && (value ?? "") !== "",
  );
  return found && String(found[1]);
}

/**
 * Adds ASP.NET's antiforgery token, if the page has one: in the input that `Html.AntiForgeryToken()` writes, or in the
 * cookie `XSRF-TOKEN`. Another origin is never told it.
 */
export function withAntiforgeryToken<Body>(request: SaveRequest<Body>): SaveRequest<Body> {
  if (!isSameOrigin(request.url)) return request;
  const token = document.querySelector<HTMLInputElement>(`input[name=${antiforgeryInput}]`)?.value;
  const cookie = /(?:^|; )XSRF-TOKEN=([^;]+)/.exec(document.cookie)?.[1];
  const headers = { ...request.headers };
  // MVC 5 looks only in the form.
  if (token && request.body instanceof FormData) request.body.set(antiforgeryInput, token);
  else if (token) headers["RequestVerificationToken"] = token;
  else if (cookie) headers["X-XSRF-TOKEN"] = decodeURIComponent(cookie);
  return { ...request, headers };
}
