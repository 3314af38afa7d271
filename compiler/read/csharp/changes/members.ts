/** Whether a field or a property holds the same for every request. */
import { declaratorsOf, initializerOf } from "../symbols/members.js";
import type { FileScopes, MemberSymbol } from "../symbols/symbols.js";
import { ChangeAnalysis, isAssigned } from "./analysis.js";
import { isPrivate, mentionsOf } from "./mentions.js";

export function mayChange(member: MemberSymbol, files: readonly FileScopes[]): boolean {
  const { name, syntax } = member;
  const setter = syntax.field("accessors")?.children.find((accessor) => !accessor.has("get"));
  const isSettable = syntax.field("accessors") ? setter !== undefined : !syntax.has("readonly");
  const isOpen = isSettable && !isPrivate(member) && !setter?.has("private");
  const declarator = declaratorsOf(syntax).find((each) => each.name === name) ?? syntax;
  if (isOpen || !initializerOf(declarator)) return true;
  // Only its own class, and those inside that, can assign to it.
  const own = files.filter(({ scope }) => member.owner.parts.some((part) => part.scope.file === scope.file));
  const isSet = mentionsOf(member, own)?.some(isAssigned) ?? true;
  return isSet || new ChangeAnalysis(files).altersThrough(member);
}
