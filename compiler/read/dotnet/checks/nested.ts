/** How far a server goes into the objects and collections that a model holds. */
import { call, constant } from "../../../model/build.js";
import type { Expression, Steps } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { Member } from "../members/member.js";
import { holdsRules } from "../selection.js";
import { derivedTypesOf } from "../types/derived.js";
import type { ClosedType, MemberType } from "../types/member-type.js";
import { attributesId } from "../validators.js";
import type { Site } from "./custom.js";
import { isSkippedByMiniValidation } from "./mini-validation.js";

export function enterSteps(member: Member, site: Site): Steps {
  if (!member.isValidated || member.doubt) return [];
  if (site.server.engine === "miniValidation" && isSkippedByMiniValidation(member, site)) return [];
  const checker = checkerOf(member.type, site);
  return checker ? [{ kind: "enter", checker }] : [];
}

function checkerOf(type: MemberType, context: Context): Expression | undefined {
  const { engine, enters, seesDerivedTypes } = context.server;
  if (enters === "nothing") return undefined;
  if (type.kind === "model") {
    const isJudged = (model: ClosedType): boolean => context.validators.has(model, context);
    if (isJudged(type.model) && !holdsRules(type.model, context)) return undefined;
    const checker = (model: ClosedType): Expression =>
      isJudged(model) ? { kind: "checker", model: attributesId(model) } : ownChecker(model);
    const byType = seesDerivedTypes === "everywhere" ? checkerByDerivedType(type.model, context, checker) : undefined;
    return byType ?? checker(type.model);
  }
  if (type.kind !== "list" && type.kind !== "dictionary") return undefined;
  if (enters === "objectsAndLists" && (type.kind === "dictionary" || type.item.kind !== "model")) return undefined;
  const item = checkerOf(type.item, context);
  if (!item) return undefined;
  if (engine === "miniValidation") return call("eachUntilInvalid", item);
  return call(type.kind === "list" ? "eachItem" : "eachValue", item);
}

function ownChecker({ id }: ClosedType): Expression {
  return { kind: "checker", model: id };
}

export function checkerByDerivedType(
  model: ClosedType,
  context: Context,
  checker: (model: ClosedType) => Expression = ownChecker,
): Expression | undefined {
  const items = derivedTypesOf(model, context)?.types.map(
    ({ discriminator, type }): Expression => ({ kind: "list", items: [constant(discriminator), checker(type)] }),
  );
  return items && call("byDerivedType", { kind: "list", items }, checker(model));
}
