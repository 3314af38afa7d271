/** How far a server goes into the objects and collections that a model holds. */
import { call, constant } from "../../../model/build.js";
import type { Expression, Steps } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { Member } from "../members/member.js";
import { findAttribute } from "../names.js";
import { holdsRules } from "../selection.js";
import { derivedTypesOf } from "../types/derived.js";
import { type ClosedType, innermost, type MemberType } from "../types/member-type.js";
import { attributesId } from "../validators.js";
import type { Site } from "./custom.js";
import { areItemsSkippedByMinimal } from "./generated-items.js";
import { areItemsSkippedByMiniValidation, skipRecursion } from "./mini-validation.js";

export function enterSteps(member: Member, site: Site): Steps {
  if (!member.isValidated || member.doubt) return [];
  const inner = innermost(member.type);
  if (inner.kind === "opaque" && inner.union) {
    site.diagnostics.report("union-not-read", member.source, { type: inner.union, member: member.name });
  }
  if (site.server.engine === "miniValidation" && findAttribute(member.attributes, skipRecursion)) return [];
  const skipper = skipperOfItems(member, site);
  if (skipper) {
    const losesRules = inner.kind === "model" && holdsRules(inner.model, site);
    if (losesRules) site.diagnostics.report("items-not-validated", member.source, { member: member.name, skipper });
    return [];
  }
  const checker = checkerOf(member.type, site);
  return checker ? [{ kind: "enter", checker }] : [];
}

/** The name of the validator, if it goes into other collections but not into this one. */
function skipperOfItems(member: Member, site: Site): string | undefined {
  const { engine, enters } = site.server;
  if (enters === "nothing") return undefined;
  if (engine === "miniValidation" && areItemsSkippedByMiniValidation(member, site)) return "MiniValidation";
  return engine === "minimal" && areItemsSkippedByMinimal(member, site) ? "AddValidation" : undefined;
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
