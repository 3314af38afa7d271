import { binary, call, constant, member, or } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { isValueType } from "../../translate/core/types.js";
import { areEqual, defaultOf, isNamed, isNull, negate, objectsEqual } from "../../translate/index.js";
import { type BuiltinRule, refuseType, type Use } from "./meaning.js";

const required = { required: true } as const;

export const notNull: BuiltinRule = {
  seesNull: true,
  meaning: ({ value, frame }) => ({ failsWhen: isNull(value, frame), template: "NotNullValidator", limits: required }),
};

export const mustBeNull: BuiltinRule = {
  seesNull: true,
  meaning: ({ value, frame }) => ({ failsWhen: isPresent(value, frame), template: "NullValidator" }),
};

export const notEmpty: BuiltinRule = {
  seesNull: true,
  meaning: (use) => {
    const { value, frame } = use;
    // A `JsonElement` is no string and no collection, whatever it holds.
    const isElement = value.type.kind === "opaque" && value.type.isBoxedElement;
    return {
      failsWhen: isElement ? isNull(value, frame) : isEmpty(use),
      template: "NotEmptyValidator",
      limits: required,
    };
  },
};

export const empty: BuiltinRule = {
  seesNull: true,
  meaning: (use) => ({ failsWhen: negate(isEmpty(use)), template: "EmptyValidator" }),
};

/** A member of an opaque type is undefined where a body leaves it with a value that only the server knows. */
function isPresent(value: Use["value"], frame: Use["frame"]): Expression {
  const test = negate(isNull(value, frame));
  return value.type.kind === "opaque" ? binary(value.code, "!=", constant(null)) : test;
}

/** Null, blank, without items, or the default of the type. For `int?` that default is null, so 0 is not empty. */
function isEmpty({ value, arguments: [given], frame }: Use): Expression {
  const { type, code } = value;
  const counts = (name: string): Expression => or(isNull(value, frame), binary(member(code, name), "===", constant(0)));
  if (isNamed(type, "string")) return call("isNullOrWhiteSpace", code);
  if (type.kind === "dictionary") return counts("size");
  if ((type.kind === "list" && type.collection !== "lazy") || isNamed(type, "Byte[]")) return counts("length");
  if (type.kind === "list" || (type.kind === "opaque" && !type.fileClass)) return refuseType(value);
  // In version 9 the validator's class is told the default.
  if (given && isValueType(type)) return or(isNull(value, frame), objectsEqual(value, given, frame));
  return type.nullable || !isValueType(type) ? isNull(value, frame) : areEqual(value, defaultOf(type), frame);
}
