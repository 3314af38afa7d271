/** Why an endpoint could not be checked, and what would change that. */
import type { DryRunPlan } from "../model/index.js";
import { type Answer, describeError } from "./answer.js";
import type { NoVerdict } from "./protocol.js";
import type { Subject } from "./subject.js";

export interface Unchecked {
  readonly code: UncheckedCode;
  readonly reason: string;
  readonly remedy: string;
}

export type UncheckedCode =
  | ("login" | "antiforgery" | "redirect" | "rate-limit" | "stopped" | "route" | "threw" | "no-answer")
  | ("not-checkable" | "partial" | "files" | "no-valid-body" | "too-few-bodies" | "not-listed" | "not-in-inputs");

const giveParameters = "Give the values of its route or query with --param NAME=VALUE, or a header with --header.";
const regenerate =
  "If the server's generated file is older than its source, generate it again and restart the server. A route that a convention respells cannot be dry-run.";

export function whyNoVerdict({ reason, detail, status = 0 }: NoVerdict, { host, listed }: Subject): Unchecked {
  if (reason === "not-checkable") return notCheckable(detail);
  if (reason === "not-found" || reason === "not-allowed") {
    return { code: "route", reason: "No path that was tried leads to it.", remedy: giveParameters };
  }
  if ([301, 307, 308].includes(status)) {
    return {
      code: "redirect",
      reason: `The server redirects the request (${status}), most likely to HTTPS. A redirect is never followed.`,
      remedy: "Give the server's https:// address as --url, and add --insecure if its certificate is self-signed.",
    };
  }
  if ([302, 303, 401, 403].includes(status)) {
    return {
      code: "login",
      reason: `It needs a login, or other rights: the server answered ${status}.`,
      remedy: 'Sign in, and pass the credentials with --header "Authorization: Bearer …" or --header "Cookie: …".',
    };
  }
  if (status === 429) {
    return {
      code: "rate-limit",
      reason: "A rate limit stopped the dry runs.",
      remedy: "Turn the limit off in development.",
    };
  }
  if (status === 400 && host === "aspnet" && (listed.binding === "form" || /antiforgery/i.test(detail))) {
    return {
      code: "antiforgery",
      reason: "The server answered 400 before it validated, most likely for lack of an antiforgery token.",
      remedy:
        'Open one of its forms, and pass the token and its cookie with --header "RequestVerificationToken: …" --header "Cookie: …".',
    };
  }
  return { code: "stopped", reason: detail, remedy: giveParameters };
}

/** The server gives a sentence, and a plan a clause. */
export function notCheckable(detail: string): Unchecked {
  const remedy = /did not see/.test(detail)
    ? regenerate
    : "Test it with real requests. docs/dry-runs.md lists what a dry run can reproduce.";
  return {
    code: "not-checkable",
    reason: /^[A-Z]|^rulecast did/.test(detail) ? detail : `It cannot be dry-run, because ${detail}.`,
    remedy,
  };
}

export function partlyChecked(detail: string): Unchecked {
  return {
    code: "partial",
    reason: `${detail} Only what the server rejects was compared.`,
    remedy: /did not see/.test(detail)
      ? regenerate
      : "Follow any warning that rulecast generate gives for it, or test it with real requests.",
  };
}

export function needsFiles(): Unchecked {
  return {
    code: "files",
    reason: "It has rules for uploaded files, and a dry run sends none. Its other fields were compared.",
    remedy: "Test the upload with a real request.",
  };
}

export function noValidBody({ outcome, errors }: Answer): Unchecked {
  if (outcome === "threw") {
    return {
      code: "threw",
      reason: "The server throws on each body that was tried as a start.",
      remedy: "Its log has the exception. Check that its database is there.",
    };
  }
  const said = errors
    .filter(({ message }) => message !== "")
    .slice(0, 3)
    .map(describeError)
    .join(" ");
  return {
    code: "no-valid-body",
    reason: `No body was found that the server accepts, so some rules may not have run. ${said || "It could not bind any."}`,
    remedy: "Give a valid value with --value FIELD=VALUE. For other parts of the request, use --param or --header.",
  };
}

export function tooFewBodies(needed: number): Unchecked {
  return {
    code: "too-few-bodies",
    reason: "The bound on bodies is too low to try each of its fields.",
    remedy: `Run again with --max-bodies ${needed}.`,
  };
}

export function noAnswer(reason: string): Unchecked {
  return {
    code: "no-answer",
    reason: `The server stopped answering: ${reason}.`,
    remedy: "Look at its log, start it again, and run again.",
  };
}

export function notListed(plan: DryRunPlan | undefined): Unchecked {
  // NestJS does not list a model whose type is gone at run time.
  const cause = plan?.refusal ?? (plan?.host === "nest" ? plan.omission : undefined);
  if (cause !== undefined) return notCheckable(cause);
  return {
    code: "not-listed",
    reason: "The source has it, but this server does not list it.",
    remedy:
      "If it belongs to another application, run verify with that one's --url. Otherwise build and restart the server.",
  };
}

export function notInInputs(name: string): Unchecked {
  return {
    code: "not-in-inputs",
    reason: "Its model is declared outside the inputs, so there is no validator to compare.",
    remedy: `Give the application's project file as the input, or leave the model out with --model "!${name}".`,
  };
}
