/** The members of a model that something other than the request's body gives a value, or relieves of their errors. */
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation } from "../../../model/index.js";
import type { Context } from "../context.js";
import { membersOf } from "../members/index.js";
import type { Member } from "../members/member.js";
import { attributeName, firstArgument, textOf } from "../names.js";
import type { SuppliedMember } from "../settings.js";
import { inheritedAttributes, lineageOf } from "../types/lineage.js";
import { type ClosedType, innermost } from "../types/member-type.js";
import { attributeNamed, hostAttributes } from "./attributes.js";
import { hasOwnBinder } from "./binding.js";
import type { Receiver } from "./receiver.js";
import { parametersOfRoute } from "./routes.js";

/** The attributes by which FastEndpoints fills a member from elsewhere, whatever the body has. */
const fastEndpointsSources = ["FromHeader", "FromClaim", "From", "HasPermission", "FromCookie", "RouteParam"];

type Timing = SuppliedMember["timing"];

function supplied(model: ClosedType, member: Member, timing: Timing, reason: Explanation): SuppliedMember {
  return { type: model.declaration.fullName, member: member.name, timing, reason };
}

/** What the binder itself does, before any code of the handler runs. */
export function suppliedByBinding(receiver: Receiver, context: Context): SuppliedMember[] {
  const { handler, model, takesRouteValues, attributes } = receiver;
  if (receiver.bindings[0] === "json" && handler.host !== "fastEndpoints") return [];
  const inRoute = new Set(takesRouteValues ? handler.addresses.flatMap(({ route }) => parametersOfRoute(route)) : []);
  const isBound = boundBy(receiver, context);
  const ofClass = inheritedAttributes(lineageOf(model, context.declarations));
  const isCustom = handler.host !== "fastEndpoints" && hasOwnBinder([...attributes, ...ofClass], context);
  return membersOf(model, context).flatMap((member) => {
    const by = (source: string, timing: Timing): SuppliedMember =>
      supplied(model, member, timing, serverOnly("member-supplied", { member: member.name, source }));
    const written = [...member.attributes, ...member.overlooked];
    const isFastEndpoints = handler.host === "fastEndpoints";
    const named = (...names: string[]): (typeof written)[number] | undefined =>
      written.find((attribute) => names.includes(attributeName(attribute)));
    if (isCustom) return by("a model binder of your own", "beforeAll");
    if (!isBound(member.name)) return by("the server, since the action does not bind it", "beforeAll");
    const source = isFastEndpoints ? named(...fastEndpointsSources) : undefined;
    if (source) return by(`[${attributeName(source)}]`, "beforeAll");
    if (isFastEndpoints && receiver.bindings[0] !== "query" && named("QueryParam", "FromQuery"))
      return by("the query string", "whenMissing");
    if (!inRoute.has((textOf(firstArgument(named("BindFrom"))) ?? member.name).toLowerCase())) return [];
    // MVC looks in the route only for what the form lacks.
    return by("the route", handler.host === "minimal" || isFastEndpoints ? "beforeAll" : "whenMissing");
  });
}

/** `[Bind]` on a parameter lists the members that are bound, or in MVC 5 those that are not. */
function boundBy(
  { attributes, bindings, boundMembers }: Receiver,
  { declarations }: Context,
): (member: string) => boolean {
  if (boundMembers) return (member) => boundMembers.includes(member);
  const bind = bindings[0] === "json" ? undefined : attributeNamed(hostAttributes(attributes, declarations), "Bind");
  const namesIn = (...lists: (string | undefined)[]): string[] =>
    lists.flatMap((list) => list?.toLowerCase().match(/[^\s,]+/g) ?? []);
  const included = namesIn(...(bind?.arguments ?? []).map(textOf), textOf(bind?.properties.get("Include")));
  const excluded = namesIn(textOf(bind?.properties.get("Exclude")));
  return (member) =>
    (included.length === 0 || included.includes(member.toLowerCase())) && !excluded.includes(member.toLowerCase());
}

/** The member at the end of a path. Names that are no members, such as `First` or the parameter's own, are passed over. */
export function suppliedAt(
  path: readonly string[],
  timing: Timing,
  model: ClosedType,
  context: Context,
): SuppliedMember[] {
  const reasonFor = ({ name }: Member): Explanation =>
    timing === "errorsRemoved"
      ? serverOnly("errors-removed", { member: name })
      : serverOnly("member-supplied", { member: name, source: "the action" });
  const [name, ...rest] = path;
  const members = membersOf(model, context);
  if (name === undefined) return members.map((member) => supplied(model, member, timing, reasonFor(member)));
  const member = members.find((each) =>
    [each.name, each.jsonName].some((own) => own.toLowerCase() === name.toLowerCase()),
  );
  if (!member) return rest.length > 0 ? suppliedAt(rest, timing, model, context) : [];
  const inner = innermost(member.type);
  const within = rest.length > 0 && inner.kind === "model" ? suppliedAt(rest, timing, inner.model, context) : [];
  return within.length > 0 ? within : [supplied(model, member, timing, reasonFor(member))];
}
