/** The routes of an application that take any method, and so could take a dry run for a real request. */
import type { AnyMethodRoute, RouteSegment } from "../../catch-alls.js";
import { type Application, unknownSegment } from "../application.js";
import type { Handler } from "./receiver.js";

/** A page is rendered for a method that it has no handler for. */
export function anyMethodRoutesOf(application: Application, handlers: readonly Handler[]): AnyMethodRoute[] {
  const ofHandlers = handlers.flatMap(({ addresses, isPage }) =>
    addresses.filter(({ method }) => isPage || method === "ANY" || method === "QUERY").map(({ route }) => route),
  );
  const routes = new Set([
    ...ofHandlers,
    ...application.startups.flatMap(({ anyMethodRoutes = [] }) => anyMethodRoutes),
  ]);
  const all = Array.from(routes, (route) => ({ route, segments: segmentsOf(route) }));
  // A dry run's path has four segments of its own, so nearly every route is too short.
  return all.filter(({ segments }) => segments.length >= 4 || segments.some(({ kind }) => kind === "rest"));
}

export function segmentsOf(route: string): RouteSegment[] {
  const parts = route.replace(/\?handler=[^/]*$/, "").match(/(?:\{(?:\{\{|\}\}|[^{}])*\}|[^/])+/g) ?? [];
  return parts.map(segmentOf);
}

function segmentOf(part: string): RouteSegment {
  if (!part.includes("{")) return { kind: "literal", text: part };
  if (part.startsWith("{*")) {
    return /:nonfile[:}=]/i.test(part) ? { kind: "rest", accepts: (last) => !last.includes(".") } : { kind: "rest" };
  }
  const isOptional = part !== unknownSegment && /^\{[^=(]*=|\?\}$/.test(part);
  const takesNumbers = /:(?:int|long|decimal|double|float|guid|datetime|min|max|range)[:}(=?]/i.test(part);
  if (takesNumbers) return { kind: "parameter", isOptional, accepts: (text) => /\d/.test(text) };
  if (/:alpha[:}=?]/i.test(part)) return { kind: "parameter", isOptional, accepts: (text) => /^[a-z]+$/i.test(text) };
  return { kind: "parameter", isOptional };
}
