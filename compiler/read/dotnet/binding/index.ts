import { call, constant, once, subject } from "../../../model/build.js";
import type { Binding, Expression, Field } from "../../../model/index.js";
import { checkerByDerivedType } from "../checks/nested.js";
import type { Context } from "../context.js";
import { membersOf } from "../members/index.js";
import { enumMemberOf, findAttribute, firstArgument, jsonSerialization } from "../names.js";
import { converterAmong } from "../types/converters.js";
import type { ClosedType } from "../types/member-type.js";
import { forModel } from "./converters.js";

/** Where a converter reads the whole model, the client cannot tell what it takes. */
const anyBody: Expression = { kind: "lambda", parameters: [], body: constant(null) };

export function bindingOf(model: ClosedType, fields: readonly Field[], context: Context): Binding {
  const { depthLimit, binder } = context.server;
  const bodyChecker = checkerByDerivedType(model, context);
  const hasConverter = converterAmong(model.declaration.attributes, context) !== undefined;
  const inAnyCase = once("with exact names", call("inAnyCase", constant(fields.map(({ name }) => name))));
  return {
    body: hasConverter ? anyBody : call("notNull", forModel(model, context)),
    ...(bodyChecker && { bodyChecker }),
    ...(binder !== "form" && { depthLimit }),
    ...(fields.length > 0 && { prepare: call(inAnyCase, withoutUnknownMembers(model, context)) }),
    keepsUnknownMembers: false,
  };
}

function withoutUnknownMembers(model: ClosedType, context: Context): Expression {
  const handling = findAttribute(
    model.declaration.attributes,
    `${jsonSerialization}.JsonUnmappedMemberHandlingAttribute`,
  );
  if (context.server.binder !== "json" || enumMemberOf(firstArgument(handling), ["Skip", "Disallow"]) !== "Disallow")
    return subject;
  const names = membersOf(model, context).map(({ jsonName }) => jsonName);
  return call("withOnlyMembers", subject, constant(names), { kind: "report" });
}
