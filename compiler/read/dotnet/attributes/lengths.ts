import { binary, constant, member, or, subject } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import type { Wording } from "../messages/message.js";
import { exactNumber } from "../messages/numbers.js";
import { numberOf } from "../names.js";
import { isCollection, isScalar, type MemberType } from "../types/member-type.js";
import {
  type BuiltinAttribute,
  type Meaning,
  notOnType,
  type Target,
  unlessNull,
  wrongArguments,
  wrongType,
} from "./meaning.js";

export const stringLength: BuiltinAttribute = ({ arguments: [maximum], properties }, target) => {
  const max = numberOf(maximum) ?? 0;
  const min = numberOf(properties.get("MinimumLength")) ?? 0;
  const statedTemplate = "The field {0} must be a string with a maximum length of {1}.";
  const template =
    min === 0
      ? statedTemplate
      : "The field {0} must be a string with a minimum length of {2} and a maximum length of {1}.";
  const wording = { statedTemplate, ...worded(template, [max, min], target) };
  if (max < 0 || max < min) return wrongArguments("its maximum is negative or below its minimum", wording);
  return isScalar(target.member.type, "String") ? measured(min, max, wording, target) : wrongType(target, wording);
};

export const minLength: BuiltinAttribute = ({ arguments: [length] }, target) => {
  const min = numberOf(length) ?? 0;
  const wording = worded("The field {0} must be a string or array type with a minimum length of '{1}'.", [min], target);
  return min < 0 ? wrongArguments("its length is negative", wording) : measured(min, undefined, wording, target);
};

export const maxLength: BuiltinAttribute = ({ arguments: [length] }, target) => {
  const max = numberOf(length) ?? -1;
  const wording = worded("The field {0} must be a string or array type with a maximum length of '{1}'.", [max], target);
  if (max === 0 || max < -1) return wrongArguments("its length is not positive", wording);
  return measured(0, max === -1 ? undefined : max, wording, target);
};

export const length: BuiltinAttribute = (use, target) => {
  const [min = 0, max = 0] = use.arguments.map(numberOf);
  const template =
    "The field {0} must be a string or collection type with a minimum length of '{1}' and maximum length of '{2}'.";
  const wording = worded(template, [min, max], target);
  if (min < 0 || max < min) return wrongArguments("its minimum is negative or above its maximum", wording);
  return measured(min, max, wording, target);
};

function worded(template: string, numbers: readonly number[], { server }: Target): Wording {
  return { template, values: numbers.map((number) => exactNumber(String(number), server)) };
}

function measured(min: number, max: number | undefined, wording: Wording, target: Target): Meaning {
  const { type } = target.member;
  if (type.kind === "model" || (type.kind === "list" && type.collection === "set" && !repeatsShow(type.item))) {
    return notOnType(target);
  }
  const size = sizeOf(type, target.server.isFramework);
  if (!size) return wrongType(target, wording);
  const hasMax = max !== undefined && max < 2 ** 31 - 1;
  const isOutside = or(
    min > 0 ? binary(size, "<", constant(min)) : constant(false),
    hasMax ? binary(size, ">", constant(max)) : constant(false),
  );
  const limits = hasMax
    ? min > 0
      ? { minLength: min, maxLength: max }
      : { maxLength: max }
    : min > 0
      ? { minLength: min }
      : undefined;
  return { failsWhen: limits ? unlessNull(target, isOutside) : isOutside, limits, ...wording };
}

function sizeOf(type: MemberType, isFramework: boolean): Expression | undefined {
  // .NET Framework counts no collection but an array.
  if (isFramework && isCollection(type) && !(type.kind === "list" && type.collection === "array")) return undefined;
  if (type.kind === "dictionary") return member(subject, "size");
  return type.kind === "list" || isScalar(type, "String", "Byte[]") ? member(subject, "length") : undefined;
}

/** Whether a bound set has lost the same repeats as the server's. */
function repeatsShow(item: MemberType): boolean {
  if (item.kind === "model") return item.model.declaration.kind === "class" && !item.model.declaration.isRecord;
  return item.kind !== "opaque" && !isScalar(item, "Decimal", "Uri");
}
