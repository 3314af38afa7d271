/** The `ValidationContext` that a rule is given, and the value that it judges. */

import { subject } from "../../../../model/build.js";
import { rulesAmong } from "../../../dotnet/attributes/classify.js";
import type { Site } from "../../../dotnet/checks/custom.js";
import { labelOfModel } from "../../../dotnet/members/display.js";
import { membersOf } from "../../../dotnet/members/index.js";
import type { Member } from "../../../dotnet/members/member.js";
import { innermost } from "../../../dotnet/types/member-type.js";
import { isMinimal10 } from "../../../dotnet/versions.js";
import { memberValue, selfValue } from "../code/fields.js";
import type { Frame } from "../core/frame.js";
import { refusalOf, refuse } from "../core/refusal.js";
import { type Datum, knownText, nullValue, type Special, textValue, type Value } from "../core/values.js";
import { boxed } from "../meaning/conversions.js";
import { findService, referenceOf } from "../meaning/resources.js";

/** The member's value, or the model, as an `object`. */
export function judgedValue(frame: Frame): Value {
  const { member } = frame.run.site;
  return boxed(member ? memberValue(member, subject, frame) : selfValue(frame));
}

/** MVC gives the attributes of a class that a member holds the context of that member. */
function isHeldByMember(site: Site): boolean {
  const { member, model, server, models } = site;
  if (member || server.requiredStops) return false;
  const types = models.flatMap((holder) => membersOf(holder, site)).map(({ type }) => innermost(type));
  return types.some((type) => type.kind === "model" && type.model.id === model.id);
}

/** The member that an attribute's context names. For a class, minimal APIs in .NET 10 leave it at the last that they validated. */
export function namedMember(site: Site): Member | undefined {
  if (site.member || !isMinimal10(site.server)) return site.member;
  const hasRules = ({ attributes, type }: Member): boolean =>
    rulesAmong(attributes, site).length > 0 || innermost(type).kind === "model";
  return membersOf(site.model, site).findLast(hasRules);
}

function displayName(member: Member | undefined, site: Site): Datum {
  return textValue(member?.label ?? labelOfModel(site.model.declaration, site));
}

/** MVC calls a whole model after the parameter or the member that takes it, unless its class has a display name. */
function warnOfModelName({ run: { site, source, survey } }: Frame): void {
  const { name } = site.model.declaration;
  if (survey || site.member || site.server.requiredStops || knownText(displayName(undefined, site)) !== name) return;
  site.diagnostics.report("model-name-unknown", source, { name });
}

/** An attribute's message, which `format` makes from the display name. */
export function withDisplayName(format: (name: Value) => Value, frame: Frame): Value {
  const { site } = frame.run;
  const text = format(displayName(namedMember(site), site));
  if (!site.member && knownText(text) !== knownText(format(textValue("")))) warnOfModelName(frame);
  return text;
}

export function validationContext(frame: Frame, user: "attribute" | "method"): Special {
  const { site } = frame.run;
  const self = selfValue(frame);
  const member = user === "attribute" ? namedMember(site) : undefined;
  const unlessHeld = (value: Value): Value =>
    user === "attribute" && isHeldByMember(site)
      ? refuse("the object that holds the model, which MVC gives it")
      : value;
  const get = (name: string): Value | undefined => {
    if (name === "ObjectInstance") return unlessHeld(boxed(self));
    if (name === "ObjectType") return unlessHeld({ kind: "type", type: { ...self.type, nullable: true } });
    if (name === "MemberName")
      return member ? textValue(member.name) : site.server.requiredStops ? nullValue : undefined;
    // It can only be passed on to another context.
    if (name === "Items") return { kind: "special", typeName: "ValidationContext.Items" };
    if (name !== "DisplayName") return undefined;
    warnOfModelName(frame);
    return displayName(member, site);
  };
  const call = (name: string, [service]: readonly Value[]): Value | undefined =>
    /^Get(?:Required)?Service$/.test(name) && service?.kind === "type"
      ? findService(referenceOf(service.type), () => refusalOf("a service"))
      : undefined;
  return { kind: "special", typeName: "ValidationContext", get, call };
}
