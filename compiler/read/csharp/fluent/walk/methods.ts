/** Finds the project's methods that a name stands for. */
import { findMembers, membersNamed, resolveMembers } from "../../symbols/members.js";
import { lineageOf } from "../../symbols/names.js";
import type { MemberSymbol } from "../../symbols/symbols.js";
import type { Syntax } from "../../syntax/syntax.js";
import { isMethod } from "../../translate/code/objects.js";
import type { Frame, Held, Instance } from "../plan.js";
import { callClosure, callMethod, overloadsFor, parametersOf } from "./functions.js";
import { ownNameIn } from "./variables.js";
import type { Argument, Caller } from "./walk.js";

/** The member that runs for one that is virtual. */
function overrideIn(self: Instance | undefined, member: MemberSymbol): MemberSymbol {
  const isVirtual = ["virtual", "abstract", "override"].some((modifier) => member.syntax.has(modifier));
  const overrides = ({ syntax }: MemberSymbol): boolean =>
    syntax.has("override") && parametersOf(syntax).length === parametersOf(member.syntax).length;
  const layers = self?.type && isVirtual ? lineageOf(self.type) : [];
  return layers.flatMap((layer) => membersNamed(layer, member.name)).find(overrides) ?? member;
}

/** The members that `Name`, `this.Name`, `base.Name` or `Type.Name` stands for. */
export function membersAt(node: Syntax, { scope, self, layer }: Frame): MemberSymbol[] {
  if (node.children[0]?.type === "base") {
    const base = layer && lineageOf(layer)[1];
    return base ? findMembers(base, node.name) : [];
  }
  const members = resolveMembers(node, scope);
  return ownNameIn(node) === undefined ? members : members.map((member) => overrideIn(self, member));
}

/** Calls the one of some methods that takes the arguments. Gives nothing if that is not clear. */
export function callOneOf(
  members: readonly MemberSymbol[],
  self: Instance | undefined,
  given: readonly Argument[],
  caller: Caller,
): Held | undefined {
  const [method, other] = overloadsFor(members.filter(isMethod), given, caller.walk);
  return method && !other
    ? callMethod(method, method.syntax.has("static") ? undefined : self, given, caller)
    : undefined;
}

/** Calls a lambda, a local function or a method group. Gives nothing if it cannot be followed. */
export function callDelegate(held: Held | undefined, values: readonly Held[], call: Caller): Held | undefined {
  if (held?.kind !== "closure") return undefined;
  const given = values.map((value) => ({ held: value }));
  return (
    callClosure(held, given, call.frame, call.walk) ??
    callOneOf(membersAt(held.syntax, held.frame), held.frame.self, given, { ...call, selector: held.syntax })
  );
}
