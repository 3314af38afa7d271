import { call, constant, subject } from "../../../model/build.js";
import type { Binding, Expression } from "../../../model/index.js";
import { checkerByDerivedType } from "../checks/nested.js";
import type { Context } from "../context.js";
import { disallowsUnmapped } from "../json-options.js";
import { membersOf } from "../members/index.js";
import { findAttribute, firstArgument, jsonSerialization } from "../names.js";
import { converterOfModel } from "../types/converters.js";
import type { ClosedType } from "../types/member-type.js";
import { forModel } from "./converters.js";

/** Where a converter reads the whole model, the client cannot tell what it takes. */
const anyBody: Expression = { kind: "lambda", parameters: [], body: constant(null) };

export function bindingOf(model: ClosedType, context: Context): Binding {
  const { depthLimit, binder, isCaseSensitive } = context.server;
  const bodyChecker = checkerByDerivedType(model, context);
  const prepare = withoutUnknownMembers(model, context);
  return {
    body: converterOfModel(model, context) ? anyBody : bodyConverter(model, context),
    ...(bodyChecker && { bodyChecker }),
    ...(binder !== "form" && { depthLimit }),
    ...(prepare !== subject && { prepare }),
    ignoresCase: !isCaseSensitive,
    keepsUnknownMembers: false,
  };
}

function bodyConverter(model: ClosedType, context: Context): Expression {
  const converter = forModel(model, context);
  const { nullBody, binder } = context.server;
  if (nullBody === "emptyObject") return call("nullAs", constant({}), converter);
  if (nullBody === "rejected") return call("notNull", converter);
  return binder === "newtonsoft" ? call("emptyAsNull", converter) : converter;
}

export function refusesUnknownMembers(model: ClosedType, { server }: Context): boolean {
  const own = findAttribute(model.declaration.attributes, `${jsonSerialization}.JsonUnmappedMemberHandlingAttribute`);
  return server.binder === "json" && (own ? disallowsUnmapped(firstArgument(own)) : server.refusesUnknownMembers);
}

function withoutUnknownMembers(model: ClosedType, context: Context): Expression {
  if (!refusesUnknownMembers(model, context)) return subject;
  const members = membersOf(model, context);
  const hasOverflow = members.some(({ attributes }) =>
    findAttribute(attributes, `${jsonSerialization}.JsonExtensionDataAttribute`),
  );
  return hasOverflow
    ? subject
    : call("withOnlyMembers", subject, constant(members.map(({ jsonName }) => jsonName)), { kind: "report" });
}
