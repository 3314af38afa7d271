import { call, constant, subject } from "../../../model/build.js";
import type { Constant } from "../declarations.js";
import type { Member } from "../members/member.js";
import { flagOf } from "../names.js";
import { isNeverNull, isScalar } from "../types/member-type.js";
import { type BuiltinAttribute, isNull } from "./meaning.js";
import type { AttributeUse } from "./use.js";

export const requiredTemplate = "The {0} field is required.";

export const required: BuiltinAttribute = ({ properties }, { member: { type } }) => {
  const template = requiredTemplate;
  if (isNeverNull(type)) return { failsWhen: constant(false), template };
  const refusesBlank = flagOf(properties.get("AllowEmptyStrings")) !== true;
  if (type.kind === "opaque" && (!type.nullable || (type.mayBeText && refusesBlank)))
    return { serverOnly: type.reason };
  const failsWhen = refusesBlank && isScalar(type, "String") ? call("isNullOrWhiteSpace", subject) : isNull;
  return { failsWhen, template, limits: { required: true } };
};

/** What MVC adds to a reference type that is declared not null. It refuses null alone. */
export function implicitRequired({ source }: Pick<Member, "source">): AttributeUse {
  const properties = new Map<string, Constant>([["AllowEmptyStrings", { kind: "boolean", value: true }]]);
  return { builtin: "Required", arguments: [], properties, source };
}
