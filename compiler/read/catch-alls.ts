/** Whether a server without dry runs would route one to an action. It would only where a route takes any method. */
import type { DryRunPlan } from "../model/index.js";

/** A part of a route template, whichever host spells it. */
export type RouteSegment =
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "parameter"; readonly isOptional: boolean; readonly accepts?: (text: string) => boolean }
  | { readonly kind: "rest"; readonly accepts?: (last: string) => boolean };

export interface AnyMethodRoute {
  readonly route: string;
  readonly segments: readonly RouteSegment[];
}

const suffix = ["-", "-", "rulecast", "post.dry-run"].map((text): RouteSegment => ({ kind: "literal", text }));

/** The refusal for an endpoint whose dry run one of those routes would take. */
export function catchAllRefusal(
  endpoint: readonly RouteSegment[],
  routes: readonly AnyMethodRoute[],
): Pick<DryRunPlan, "refusal" | "reachesAction"> | undefined {
  const found = routes.find(({ segments }) => overlap([...endpoint, ...suffix], segments));
  if (!found) return undefined;
  return {
    refusal: `the route ${found.route} takes any method, so an instance without dry runs would run its handler`,
    reachesAction: true,
  };
}

/** Whether some path fits both. `path` ends in the suffix, so it is never used up by an optional part. */
function overlap(path: readonly RouteSegment[], template: readonly RouteSegment[]): boolean {
  const [given, ...later] = path;
  const [wanted, ...following] = template;
  if (!given) return template.every(mayBeAbsent);
  if (!wanted) return false;
  if (wanted.kind === "rest") {
    if (following.length === 0) return wanted.accepts?.("post.dry-run") ?? true;
    return overlap(path, following) || overlap(later, template);
  }
  if (mayBeAbsent(given) && overlap(later, template)) return true;
  if (given.kind === "rest") return overlap(path, following);
  return mayBeEqual(given, wanted) && overlap(later, following);
}

function mayBeAbsent(segment: RouteSegment): boolean {
  return segment.kind === "rest" || (segment.kind === "parameter" && segment.isOptional);
}

function mayBeEqual(given: RouteSegment, wanted: RouteSegment): boolean {
  if (given.kind !== "literal") return true;
  if (wanted.kind === "literal") return given.text.toLowerCase() === wanted.text.toLowerCase();
  return wanted.accepts?.(given.text) ?? true;
}
