/** Asks the server for its endpoints, and says what to do if it does not list them. */
import type { Diagnostics } from "../diagnostics/index.js";
import type { Program } from "../model/index.js";
import { switchOnCalls } from "../pipeline/dry-runs/hosts.js";
import { isObject } from "./bodies/edits.js";
import { type Connection, ConnectionError } from "./connection.js";
import type { Host, Listing } from "./protocol.js";

export interface ListingRequest {
  readonly connection: Connection;
  readonly url: URL;
  readonly program: Program;
  readonly diagnostics: Diagnostics;
}

const environments: Readonly<Record<Host, string>> = {
  aspnet: "ASPNETCORE_ENVIRONMENT=Development",
  nest: "NODE_ENV=development",
};

/** Gives undefined once it has reported an error. */
export async function fetchListing({
  connection,
  url,
  program,
  diagnostics,
}: ListingRequest): Promise<Listing | undefined> {
  const plans = program.endpoints?.map(({ dryRun }) => dryRun) ?? [];
  const [plan] = plans;
  // Such a route would take the request for the listing too, if this server lacks dry runs.
  if (plan && plans.every((each) => each?.reachesAction)) {
    diagnostics.report("verify-unsafe", undefined, { reason: plan.refusal ?? "" });
    return undefined;
  }

  const host =
    plan?.host ?? (program.models.some(({ source }) => /\.[cm]?tsx?$/.test(source.file)) ? "nest" : "aspnet");
  try {
    const { status, location, reply } = await connection.dryRun({ method: "endpoints", path: "" });
    if (isListing(reply)) return reply;
    if (isObject(reply) && reply["reason"] === "not-allowed") {
      diagnostics.report("verify-not-development", undefined, { url: url.href, setting: environments[host] });
    } else if (location !== undefined && status >= 300 && status < 400) {
      diagnostics.report("verify-redirected", undefined, { url: url.href, target: withoutSuffix(location, url) });
    } else {
      diagnostics.report("verify-no-dry-runs", undefined, {
        url: url.href,
        status,
        target: host,
        call: switchOnCalls[host],
      });
    }
  } catch (error) {
    if (!(error instanceof ConnectionError)) throw error;
    reportConnectionError(error, url, diagnostics);
  }
  return undefined;
}

export function reportConnectionError({ code, message }: ConnectionError, url: URL, diagnostics: Diagnostics): void {
  if (/CERT|LEAF_SIGNATURE/.test(code)) {
    diagnostics.report("verify-certificate", undefined, { url: url.href, reason: message.replace(/;.*/s, "") });
  } else {
    const reason = code === "EPROTO" ? "it does not speak HTTPS" : message;
    diagnostics.report("verify-unreachable", undefined, { url: url.href, reason });
  }
}

function isListing(reply: unknown): reply is Listing {
  if (!isObject(reply) || reply["outcome"] !== "listed" || !Array.isArray(reply["endpoints"])) return false;
  return reply["endpoints"].every(
    (each) => isObject(each) && isObject(each["model"]) && typeof each["route"] === "string",
  );
}

function withoutSuffix(location: string, base: URL): string {
  const target = URL.canParse(location, base.href) ? new URL(location, base).href : location;
  return target.replace(/\/-\/-\/rulecast\/endpoints\.dry-run$|\?.*/, "");
}
