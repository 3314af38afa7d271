/** What a validator's class may hold beside its constructors that changes what its rules mean. */
import type { SourcePosition } from "../../../../model/index.js";
import { membersNamed } from "../../symbols/members.js";
import type { MemberSymbol, SourceType } from "../../symbols/symbols.js";
import { parsePiece } from "../../syntax/parse.js";

const overridable = ["PreValidate", "Validate", "ValidateAsync", "OnRuleAdded", "ShouldValidateAsynchronously"];

/** Of `IValidatorInterceptor`, in the versions of FluentValidation.AspNetCore and in SharpGrip's successor to it. */
const interceptors = ["AspNet", "Mvc", ""].flatMap((host) => [`Before${host}Validation`, `After${host}Validation`]);

const isNull = String.raw`\w+\.InstanceToValidate\s*(?:==|is)\s*null\s*`;
const goesOn = String.raw`(?:true|base\.\w+\([\w\s,]*\))`;

/** A body that is null never gets as far as its validator. */
const harmlessBodies = [
  String.raw`\{\s*if\s*\(\s*${isNull}\)\s*(?:\{[^{}]*\}|return false;)\s*return\s+${goesOn};\s*\}`,
  String.raw`(?:=>|\{\s*return)\s*(?:${isNull}\?[^;]*:\s*)?${goesOn}(?:;\s*\})?`,
];
const checksOnlyNull = new RegExp(`^(?:${harmlessBodies.join("|")})$`);
const handsOn = /^(?:=>|\{\s*return)\s*\w+(?:;\s*\})?$/;

/** The methods that may add failures, and decide whether any rule runs or counts. */
export function hooksOf(type: SourceType): MemberSymbol[] {
  const named = (names: readonly string[]): MemberSymbol[] => names.flatMap((name) => membersNamed(type, name));
  return [
    ...named(overridable).filter((method) => method.syntax.has("override") && doesMoreThan(checksOnlyNull, method)),
    ...named(interceptors).filter((method) => doesMoreThan(handsOn, method)),
  ];
}

function doesMoreThan(harmless: RegExp, { syntax, scope }: MemberSymbol): boolean {
  const body = syntax.field("body");
  return body !== undefined && !harmless.test(scope.file.skeleton.slice(body.start, body.end));
}

/** A member that cannot be parsed may be a constructor, or a method that one calls. */
export function syntaxFaultIn({ parts }: SourceType): SourcePosition | undefined {
  for (const { outline, scope } of parts) {
    const member = outline.members.find((each) => parsePiece("member", each, scope).error);
    if (member) return scope.file.position({ start: member.start, end: member.code });
  }
  return undefined;
}
