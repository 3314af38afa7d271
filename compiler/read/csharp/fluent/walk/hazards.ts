/** What a validator's class may do outside its constructor that changes what its rules mean. */
import type { Explanation, SourcePosition } from "../../../../model/index.js";
import { membersNamed } from "../../symbols/members.js";
import type { SourceType } from "../../symbols/symbols.js";
import { parsePiece } from "../../syntax/parse.js";
import type { Syntax } from "../../syntax/syntax.js";
import { isCallable, possibleNames } from "../../text/members.js";
import { notFollowed } from "./walk.js";

const hooks = ["PreValidate", "Validate", "ValidateAsync", "OnRuleAdded", "ShouldValidateAsynchronously"];

/** A body that is null never gets as far as its validator. */
const nullGuard =
  /^\{\s*if\s*\(\s*\w+\.InstanceToValidate\s*(?:==|is)\s*null\s*\)\s*(?:\{[^{}]*\}|return false;)\s*return\s+(?:true|base\.\w+\([\w\s,]*\));\s*\}$/;

export function doubtFromOverrides(type: SourceType): Explanation | undefined {
  const hook = hooks
    .flatMap((name) => membersNamed(type, name))
    .find(({ syntax, scope }) => {
      const body = syntax.field("body");
      return syntax.has("override") && body && !nullGuard.test(scope.file.skeleton.slice(body.start, body.end));
    });
  return hook && notFollowed(`${type.name}.${hook.name}`, hook.scope.file.position(hook.syntax));
}

/** Whether a method or a lambda may assign to a field while the validator runs. */
export function isChangedLater(member: Syntax, name: string, type: SourceType): boolean {
  if (member.has("readonly")) return false;
  const assignment = new RegExp(
    String.raw`\b${name}\s*(?:[-+*/|&?]*=(?![=>])|\+\+|--)|(?:\+\+|--|\bref |\bout )${name}\b`,
  );
  return type.parts.some(({ outline, scope: { file } }) =>
    outline.members.some((each) => {
      if (!isCallable(file.skeleton, each)) return false;
      const code = file.skeleton.slice(each.code, each.end);
      const isConstructor = possibleNames(file.skeleton, each)[0] === type.name;
      const firstLambda = code.indexOf("=>", 1);
      return isConstructor ? firstLambda > 0 && assignment.test(code.slice(firstLambda)) : assignment.test(code);
    }),
  );
}

/** A member that cannot be parsed may be a constructor, or a method that one calls. */
export function syntaxFaultIn({ parts }: SourceType): SourcePosition | undefined {
  for (const { outline, scope } of parts) {
    const member = outline.members.find((each) => parsePiece("member", each, scope).error);
    if (member) return scope.file.position({ start: member.start, end: member.code });
  }
  return undefined;
}
