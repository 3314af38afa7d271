/** What it takes to post a model as a form. */
import type { Field, Posting } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { Member } from "../members/member.js";
import { symbolsOf } from "../messages/numbers.js";
import { cultureOfInputs } from "./spellings.js";

export function postingOf(context: Context): Posting | undefined {
  const servers = (context.alternatives ?? [context]).map(({ server }) => server);
  const server =
    servers.find(({ inputSource }) => inputSource === "form") ?? servers.find(({ binder }) => binder === "form");
  return server && { decimalSeparator: symbolsOf(cultureOfInputs(server)).point };
}

export function postedNamesOf(member: Member): Pick<Field, "postedName" | "indexesFiles"> {
  const posted = member.versions?.find(({ context }) => context.server.binder === "form")?.member ?? member;
  const isRenamed = posted.jsonName.toLowerCase() !== member.jsonName.toLowerCase();
  return { ...(isRenamed && { postedName: posted.jsonName }), ...(posted.indexesFiles && { indexesFiles: true }) };
}
