/** How far a server goes into the objects and collections that a model holds. */
import { call, constant } from "../../../model/build.js";
import type { Expression, Steps } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { Member } from "../members/member.js";
import { derivedTypesOf } from "../types/derived.js";

import type { ClosedType, MemberType } from "../types/member-type.js";

export function enterSteps({ type, isValidated, doubt }: Member, context: Context): Steps {
  const checker = isValidated && !doubt ? checkerOf(type, context) : undefined;
  return checker ? [{ kind: "enter", checker }] : [];
}

function checkerOf(type: MemberType, context: Context): Expression | undefined {
  const { enters, seesDerivedTypes } = context.server;
  if (enters === "nothing") return undefined;
  if (type.kind === "model") {
    const byType = seesDerivedTypes === "everywhere" ? checkerByDerivedType(type.model, context) : undefined;
    return byType ?? ownChecker(type.model);
  }
  if (type.kind !== "list" && type.kind !== "dictionary") return undefined;
  if (enters === "objectsAndLists" && (type.kind === "dictionary" || type.item.kind !== "model")) return undefined;
  const item = checkerOf(type.item, context);
  return item && call(type.kind === "list" ? "eachItem" : "eachValue", item);
}

function ownChecker({ id }: ClosedType): Expression {
  return { kind: "checker", model: id };
}

export function checkerByDerivedType(model: ClosedType, context: Context): Expression | undefined {
  const items = derivedTypesOf(model, context)?.types.map(
    ({ discriminator, type }): Expression => ({ kind: "list", items: [constant(discriminator), ownChecker(type)] }),
  );
  return items && call("byDerivedType", { kind: "list", items }, ownChecker(model));
}
