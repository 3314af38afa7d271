import { builtin, call, constant, once } from "../../../model/build.js";
import type { Expression, Json } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { EnumMemberDeclaration } from "../declarations.js";
import { declaredNames, givenName, isDefined, jsonOfMember } from "../types/enums.js";
import type { EnumType } from "../types/member-type.js";
import { widthOf } from "../types/scalars.js";
import { hasStrictJsonSpellings } from "../versions.js";

export function enumConverter(type: EnumType, context: Context): Expression {
  const { declaration, underlying, names } = type;
  const { binder } = context.server;
  const asNumber = call("enumNumber", builtin(underlying.converter));
  if (binder === "form") return postedEnum(type, asNumber, context);
  if (binder === "json" && !names) return asNumber;

  const entries = declaration.enumMembers.flatMap((item) => namesOf(item, type, context));
  const byName = call("enumName", once(`${declaration.name} JSON names`, constant(entries)), asNumber);
  if (names?.allowsNumbers === false) return call("respelled", builtin("namesOnly"), byName);
  if (binder === "json" && hasStrictJsonSpellings(context.server)) return byName;
  if (binder === "json") return call("respelled", builtin("withoutLastComma"), byName);
  const { bits, isSigned } = widthOf(underlying);
  return call("respelled", call("castEnum", constant(bits), constant(isSigned), constant(!names)), byName);
}

/** ASP.NET Core's binder refuses what the enum does not define. MVC 5's takes any number. */
function postedEnum({ declaration }: EnumType, asNumber: Expression, { server }: Context): Expression {
  const byName = call("enumName", declaredNames(declaration), asNumber);
  const body = isDefined(declaration, { kind: "local", name: "value" });
  return server.isFramework ? byName : call("definedOnly", byName, { kind: "lambda", parameters: ["value"], body });
}

/**
 * A member's entries in the runtime's `EnumNames`. System.Text.Json takes a name from a policy or an attribute in no
 * other letter case, and the latter in place of the declared one.
 */
function namesOf(item: EnumMemberDeclaration, type: EnumType, context: Context): Json[] {
  const value = Number(item.value);
  const declared = [item.name, value];
  const written = type.names ? String(jsonOfMember(item, type, context)) : item.name;
  const isStrict = context.server.binder === "json";
  if (isStrict && givenName(item, context) !== undefined) return [[written, value, true]];
  return written.toUpperCase() === item.name.toUpperCase() ? [declared] : [declared, [written, value, isStrict]];
}
