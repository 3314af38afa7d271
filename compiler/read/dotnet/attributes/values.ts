import { binary, call, constant, member, not, once, subject } from "../../../model/build.js";
import type { Display, Expression } from "../../../model/index.js";
import type { Constant } from "../declarations.js";
import { declaredNames, isDefined, jsonOfMember } from "../types/enums.js";
import { type EnumType, isScalar, type MemberType } from "../types/member-type.js";
import { resolveType } from "../types/resolve.js";
import { boundValue, isLong, widthOf } from "../types/scalars.js";
import { type BuiltinAttribute, type Target, unlessNull, wrongArguments, wrongType } from "./meaning.js";
import type { AttributeUse } from "./use.js";

export const allowedValues: BuiltinAttribute = (use, target) => {
  const template = "The {0} field does not equal any of the values specified in AllowedValuesAttribute.";
  const failsWhen = not(isListed(use, target));
  const isFutile = failsWhen.kind === "constant";
  return { failsWhen, template, ...(isFutile && { mistake: "none of its values has the member's type" }) };
};

export const deniedValues: BuiltinAttribute = (use, target) => ({
  failsWhen: isListed(use, target),
  template: "The {0} field equals one of the values specified in DeniedValuesAttribute.",
});

function listedValues({ arguments: given }: AttributeUse): readonly Constant[] {
  const [first] = given;
  return given.length === 1 && first?.kind === "array" ? first.items : given;
}

/** What `[AllowedValues]` lets a form offer. Null is the blank choice, which forms add themselves. */
export function choicesOf(use: AttributeUse, target: Target): Display["choices"] {
  const { type } = target.member;
  const choices = listedValues(use).flatMap((value) => (equalValue(value, type) ? choiceOf(value, target) : []));
  return choices.length > 0 ? [...new Set(choices)] : undefined;
}

function choiceOf(value: Constant, target: Target): (string | number | boolean)[] {
  const { type } = target.member;
  switch (value.kind) {
    case "enum": {
      if (type.kind !== "enum") return [];
      const named = type.declaration.enumMembers.find((item) => Number(item.value) === Number(value.value));
      return [named ? jsonOfMember(named, type, target) : Number(value.value)];
    }
    case "number":
      // A long's digits reach the server only in quotes.
      return [Math.abs(Number(value.text)) > Number.MAX_SAFE_INTEGER ? value.text : Number(value.text)];
    case "string":
    case "char":
      return value.value === "" ? [] : [value.value];
    default:
      return [];
  }
}

function isListed(use: AttributeUse, { member: { type, name } }: Target): Expression {
  const items = listedValues(use).flatMap((value) => equalValue(value, type) ?? []);
  if (items.length === 0) return constant(false);
  return call(member(once(`${name} values`, { kind: "list", items }), "includes"), subject);
}

/** The bound value that `Equals` a constant. There is none unless their types are the same: 1 is not 1L. */
function equalValue(value: Constant, type: MemberType): Expression | undefined {
  switch (value.kind) {
    case "null":
      return type.nullable ? constant(null) : undefined;
    case "enum":
      return type.kind === "enum" && type.declaration.fullName === value.type
        ? constant(Number(value.value))
        : undefined;
    case "number":
      return isScalar(type, value.type) ? boundValue(type.scalar, value.text) : undefined;
    case "boolean":
    case "string":
    case "char":
      return type.kind === "scalar" && type.scalar.name.toLowerCase() === value.kind
        ? constant(value.value)
        : undefined;
    default:
      return undefined;
  }
}

export const enumDataType: BuiltinAttribute = ({ arguments: [named] }, target) => {
  const wording = { template: "The field {0} is invalid." };
  if (named?.kind !== "type") return wrongArguments("it names no type", wording);
  const listed = resolveType(named.type, target);
  if (listed.kind === "opaque") return { serverOnly: listed.reason };
  if (listed.kind !== "enum") return wrongArguments("it names a type that is no enum", wording);

  const { declaration } = listed;
  const { type } = target.member;
  if (isScalar(type, "String")) {
    const value = call("parseEnum", subject, declaredNames(declaration));
    return {
      ...wording,
      failsWhen: unlessNull(target, binary(subject, "!==", constant("")), not(isDefined(declaration, value))),
    };
  }
  const value = numberIn(type, listed);
  return value
    ? { ...wording, failsWhen: unlessNull(target, not(isDefined(declaration, value))) }
    : wrongType(target, wording);
};

function numberIn(type: MemberType, { declaration, underlying }: EnumType): Expression | undefined {
  if (type.kind === "enum") return type.declaration === declaration ? subject : undefined;
  if (type.kind !== "scalar" || type.scalar.family !== "integer") return undefined;
  if (type.scalar === underlying && !isLong(underlying)) return subject;
  const { bits, isSigned } = widthOf(underlying);
  return call("wrapInteger", subject, constant(bits), constant(isSigned));
}
