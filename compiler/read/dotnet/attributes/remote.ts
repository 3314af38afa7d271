/** `[Remote]` is a rule of the form alone: the server's validation lets every value pass it. */
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation, Remote } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { Constant } from "../declarations.js";
import { hostAttributes } from "../endpoints/attributes.js";
import { type Link, type LinkSite, linkToAction, linkToPage, linkToRoute } from "../endpoints/links.js";
import { nameGivenBy } from "../endpoints/prefix.js";
import type { Handler } from "../endpoints/receiver.js";
import type { Member } from "../members/member.js";
import { messageOf } from "../messages/message.js";
import { simpleName, textOf } from "../names.js";
import type { ClosedType } from "../types/member-type.js";
import type { AttributeUse } from "./use.js";

const methods: readonly Remote["method"][] = ["GET", "POST", "PUT", "PATCH", "DELETE"];

const antiforgeryInput = "__RequestVerificationToken";

interface RemoteSite extends Context {
  readonly model: ClosedType;
  readonly member: Member;
  readonly siblings: readonly Member[];
}

/** With a reason where its address is not sure. A page that renders the address can still ask. */
export function remoteOf(use: AttributeUse, site: RemoteSite): { remote: Remote; doubt?: Explanation } {
  const { member, model, declarations, diagnostics, memory } = site;
  // Any controller, page or route may bear on the address.
  memory.holdsForThisRun();
  const written = use.properties.has("HttpMethod") ? textOf(use.properties.get("HttpMethod")) : "GET";
  const method = methods.find((each) => each === written?.toUpperCase());
  const link: Link = method
    ? linkOf(use, { method, model: model.declaration, declarations })
    : { reason: `its HttpMethod is none of ${methods.join(", ")}` };
  const remote: Remote = {
    url: link.url,
    method: method ?? "GET",
    ...additionalNamesOf(use, site),
    ...namingAt(link.handler, site),
    message: messageOf(use, member.label, { template: "'{0}' is invalid." }, site),
  };
  if (link.url === undefined) return { remote, doubt: serverOnly("remote-address", { reason: link.reason }) };
  if (link.isAssumed) diagnostics.report("remote-address-assumed", use.source, { member: member.name, url: link.url });
  return { remote };
}

function linkOf({ builtin, arguments: given, properties }: AttributeUse, site: LinkSite): Link {
  const naming = builtin === "PageRemote" ? [properties.get("PageName"), properties.get("PageHandler")] : given;
  if (naming.slice(0, 2).some((each) => each?.kind === "unknown")) return { reason: "its arguments are not constants" };
  const [first, second, third] = naming.map(textOf);
  if (builtin === "PageRemote") return linkToPage(first, second, site);
  if (first && given.length === 1) return linkToRoute(first, site);
  if (!first || !second) return { reason: "it takes its controller or action from the page that shows the form" };
  const [, , area] = given;
  if (area === undefined || isAreaReference(area, "UseCurrent", 0n))
    return linkToAction(first, second, undefined, site);
  const isKnown = area.kind !== "unknown" || isAreaReference(area, "UseRoot", 1n);
  return isKnown ? linkToAction(first, second, third ?? "", site) : { reason: "its arguments are not constants" };
}

/** MVC 5's enum. Source has its member's name, and an assembly its value. */
function isAreaReference(constant: Constant, name: string, value: bigint): boolean {
  if (constant.kind === "enum") return constant.value === value;
  return constant.kind === "unknown" && simpleName(constant.text) === name;
}

function additionalNamesOf(use: AttributeUse, site: RemoteSite): Pick<Remote, "additionalFields" | "additionalInputs"> {
  const { member, siblings, diagnostics } = site;
  const names = (textOf(use.properties.get("AdditionalFields")) ?? "")
    .split(",")
    .map((name) => name.trim())
    .filter((name) => name !== "");
  const isNamed = (sibling: Member, name: string): boolean => sibling.name.toLowerCase() === name.toLowerCase();
  const fields = siblings.filter((sibling) => sibling.isSent && names.some((name) => isNamed(sibling, name)));
  const inputs = names.filter((name) => !fields.some((field) => isNamed(field, name)));
  for (const name of inputs.filter((each) => each !== antiforgeryInput))
    diagnostics.report("remote-field-unknown", use.source, { member: member.name, name });
  return {
    additionalFields: fields.map(({ jsonName }) => jsonName),
    additionalInputs: inputs.length > 0 ? inputs : undefined,
  };
}

/** The names under which the action finds its values. One without parameters reads its bound properties. */
function namingAt(handler: Handler | undefined, site: RemoteSite): Pick<Remote, "bindsPrefixed" | "prefix"> {
  if (!handler) return {};
  const ending = `.${site.member.name.toLowerCase()}`;
  const stated = handler.parameters
    .flatMap(({ attributes }) => hostAttributes(attributes, site.declarations).map(nameGivenBy))
    .find((name) => name?.toLowerCase().endsWith(ending));
  if (stated !== undefined) return { bindsPrefixed: true, prefix: stated.slice(0, -ending.length) };
  return handler.parameters.length === 0 ? { bindsPrefixed: true } : {};
}
