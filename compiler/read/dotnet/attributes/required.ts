import { call, constant, subject } from "../../../model/build.js";
import { flagOf } from "../names.js";
import { isScalar } from "../types/member-type.js";
import { type BuiltinAttribute, isNull } from "./meaning.js";

export const requiredTemplate = "The {0} field is required.";

export const required: BuiltinAttribute = ({ properties }, { member: { type } }) => {
  const refusesBlank = flagOf(properties.get("AllowEmptyStrings")) !== true;
  if (type.kind === "opaque" && (!type.nullable || (type.mayBeText && refusesBlank)))
    return { serverOnly: type.reason };
  const isAbsent = refusesBlank && isScalar(type, "String") ? call("isNullOrWhiteSpace", subject) : isNull;
  return {
    failsWhen: type.nullable ? isAbsent : constant(false),
    template: requiredTemplate,
    limits: { required: true },
  };
};
