import { serverOnly } from "../../../diagnostics/index.js";
import { and, binary, call, constant, member, not, or, subject, undefinedValue } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import { fixedValueOf, mayBeUnknown } from "../binding/missing.js";
import { labelOf } from "../members/display.js";
import { plain } from "../messages/composite-format.js";
import { isLocalized } from "../messages/localizer.js";
import { textOf } from "../names.js";
import { isScalar, type MemberType } from "../types/member-type.js";
import { type BuiltinAttribute, notOnType } from "./meaning.js";

export const compare: BuiltinAttribute = (use, target) => {
  const name = textOf(use.arguments[0]) ?? "";
  const other = target.siblings.find((sibling) => sibling.name === name);
  const fixed = other && !other.isSent ? fixedValueOf(other, target) : undefined;
  if (!other || (!other.isSent && !fixed)) return { serverOnly: serverOnly("member-not-sent", { member: name }) };
  if (other.doubt) return { serverOnly: other.doubt };
  if (other.type.kind === "opaque") return { serverOnly: other.type.reason };
  const [own, theirs] = [identityOf(target.member.type), identityOf(other.type)];
  if (own === undefined || theirs === undefined) return notOnType(target);

  const value: Expression = fixed ?? { kind: "field", name };
  const differs = own === theirs ? differ(other.type, value) : eitherIsThere(value);
  // Unless MVC words the message, the attribute looks the other label up. Only .NET Framework's knows `[DisplayName]`.
  const server = { ...target.server, engine: "validator", readsDisplayName: target.server.isFramework } as const;
  const label = isLocalized(use, target)
    ? other.label
    : labelOf(name, [...other.attributes, ...other.overlooked], { ...target, server, localizer: undefined });
  return {
    failsWhen: and(mayBeUnknown(other, target) ? binary(value, "!==", undefinedValue) : constant(true), differs),
    template: "'{0}' and '{1}' do not match.",
    values: [plain(label)],
    ...(own !== theirs && { mistake: "it compares values of different types, which are never equal" }),
  };
};

/** Values are equal only if their types are. Undefined for a type whose equality is not its bound value's. */
function identityOf(type: MemberType): string | undefined {
  if (type.kind === "enum") return type.declaration.fullName;
  return type.kind === "scalar" && !isScalar(type, "Uri", "Byte[]") ? type.scalar.name : undefined;
}

function differ(type: MemberType, other: Expression): Expression {
  const isOtherValue = binary(subject, "!==", other);
  if (isScalar(type, "Decimal")) {
    const isOtherAmount = binary(call("compareDecimals", subject, other), "!==", constant(0));
    const isNull = (value: Expression): Expression => binary(value, "===", constant(null));
    return and(isOtherValue, or(isNull(subject), isNull(other), isOtherAmount));
  }
  if (!isScalar(type, "Single", "Double")) return isOtherValue;
  // Unlike `==`, `Equals` takes NaN for NaN.
  const isSame = call(member({ kind: "global", name: "Object" }, "is"), subject, other);
  return and(isOtherValue, not(isSame));
}

function eitherIsThere(other: Expression): Expression {
  return or(binary(subject, "!==", constant(null)), binary(other, "!==", constant(null)));
}
