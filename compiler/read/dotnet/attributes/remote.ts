/** `[Remote]` is a rule of the form alone: the server's validation lets every value pass it. */
import type { Remote } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { Attribute } from "../declarations.js";
import type { Member } from "../members/member.js";
import { messageOf } from "../messages/message.js";
import { attributeName, firstArgument, textOf } from "../names.js";
import { close, inheritedAttributes, lineageOf } from "../types/lineage.js";
import type { AttributeUse } from "./use.js";

/** Undefined if its address depends on the page that shows the form, or on a named route. */
export function remoteOf(
  use: AttributeUse,
  member: Member,
  siblings: readonly Member[],
  context: Context,
): Remote | undefined {
  const property = (name: string): string | undefined => textOf(use.properties.get(name));
  const url =
    use.builtin === "PageRemote" ? pageUrl(property("PageName"), property("PageHandler")) : actionUrl(use, context);
  if (url === undefined) return undefined;
  const others =
    property("AdditionalFields")
      ?.split(",")
      .map((name) => name.trim()) ?? [];
  return {
    url,
    method: property("HttpMethod")?.toUpperCase() === "POST" ? "POST" : "GET",
    additionalFields: siblings
      .filter(({ name, isSent }) => isSent && others.includes(name))
      .map(({ jsonName }) => jsonName),
    message: messageOf(use, member.label, { template: "'{0}' is invalid." }, context),
  };
}

function pageUrl(page = "", handler?: string): string {
  return handler === undefined ? page : `${page}?handler=${encodeURIComponent(handler)}`;
}

/** By the routes on the action and its controller, or else by the conventional route. */
function actionUrl(use: AttributeUse, { declarations }: Context): string | undefined {
  const [action, controller, area] = use.arguments.map(textOf);
  if (!action || !controller) return undefined;
  const owner = declarations.candidates.find(({ name }) => name === `${controller}Controller`);
  const outer = templateAmong(owner ? inheritedAttributes(lineageOf(close(owner), declarations)) : []);
  const inner = templateAmong(
    owner?.methods.find(({ name }) => name === action || name === `${action}Async`)?.attributes ?? [],
  );
  const parts =
    outer === undefined && inner === undefined
      ? [area, controller, action]
      : /^~?\//.test(inner ?? "")
        ? [inner]
        : [outer, inner];
  const tokens = new Map(Object.entries({ action, controller, area }));
  const path = parts
    .filter(Boolean)
    .join("/")
    .replace(/\[(\w+)\]/g, (token, name: string) => tokens.get(name.toLowerCase()) ?? token);
  return /[[{]/.test(path) ? undefined : path.replace(/^~?\/?/, "/");
}

function templateAmong(attributes: readonly Attribute[]): string | undefined {
  const routes = attributes.filter((attribute) =>
    /^(?:Route|RoutePrefix|HttpGet|HttpPost)$/.test(attributeName(attribute)),
  );
  return routes.map((route) => textOf(firstArgument(route))).find((template) => template !== undefined);
}
