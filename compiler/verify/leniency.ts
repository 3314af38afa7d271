/** The places at which the docs say that the client may differ from the server, other than server-only rules. */
import type { Field, Model, Rule } from "../model/index.js";
import { comparePositions } from "../model/source.js";
import { nodesIn } from "../model/walk.js";
import type { Client } from "./client.js";

/** The warnings that say that one rule's text is not the server's. */
const aboutOneText: ReadonlySet<string> = new Set([
  "kept-text",
  "message-computed",
  "message-format",
  "message-not-carried",
  "model-name-unknown",
  "resource-not-read",
  "validator-placeholder",
  "validator-text",
]);

/** Those that say so of any text. */
const aboutAllTexts: ReadonlySet<string> = new Set([
  "label-computed",
  "localizer-unknown",
  "metadata-provider",
  "validator-translations",
]);

/** With these reasons, the server takes a member from elsewhere, or does not look at what a body has for it. */
const aboutUnsentMembers: ReadonlySet<string> = new Set([
  "member-supplied",
  "member-not-sent",
  "errors-removed",
  "assigned-by-handler",
]);

export function isAboutUnsentMember({ serverOnly }: Rule): boolean {
  return serverOnly !== undefined && aboutUnsentMembers.has(serverOnly.code);
}

/** The rules of which a warning says that the client words them differently. */
export function rewordedRules(models: readonly Model[], { diagnostics, program }: Client): Set<Rule> {
  const rules = models.flatMap((model) => model.rules);
  if (diagnostics.some(({ code }) => aboutAllTexts.has(code))) return new Set(rules);
  const reworded = new Set<Rule>();
  for (const { code, source } of diagnostics) {
    if (!source || !aboutOneText.has(code)) continue;
    // A message is written within its rule, or just after it.
    const places = program.models.flatMap((model) => model.rules.map((rule) => rule.source));
    const before = places.filter((place) => place.file === source.file && comparePositions(place, source) <= 0);
    const nearest = before.sort(comparePositions).at(-1);
    for (const rule of rules) if (nearest && comparePositions(rule.source, nearest) === 0) reworded.add(rule);
  }
  return reworded;
}

/** Whether the client leaves it to the server to say which values a .NET member can be made from. */
export function leavesConversion({ converter, type }: Field, owner: Model, value: unknown): boolean {
  if (!converter) return true;
  // The first stands for options that depend on the configuration, and the second for the items of an unknown type.
  const isUndecided = nodesIn([converter]).some(
    (node) =>
      (node.kind === "builtin" && node.name === "agreedBy") || (node.kind === "lambda" && node.body.kind === "local"),
  );
  if (isUndecided) return true;
  const inner = type.kind === "list" ? type.item : type;
  if (inner.kind !== "text" || inner.format === undefined) return false;
  if (inner.format === "uri") return true;
  const readsAnySpelling = owner.posted !== undefined || owner.server.options["newtonsoft"] === true;
  const isMoment = ["date", "dateTime", "time", "duration"].includes(inner.format);
  return readsAnySpelling && isMoment && /\d/.test(JSON.stringify(value ?? ""));
}
