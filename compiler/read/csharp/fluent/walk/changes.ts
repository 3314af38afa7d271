/** Finds the variables that may change where the walk does not look. What they start as says nothing of their value. */
import { lineageOf } from "../../symbols/names.js";
import type { SourceType } from "../../symbols/symbols.js";
import { parsePiece } from "../../syntax/parse.js";
import type { Syntax } from "../../syntax/syntax.js";
import { isAssignment } from "../../translate/code/assignments.js";
import { changingMethods } from "../../translate/code/statics.js";
import { ownNameIn, partsOf } from "./variables.js";

const changingMethod = new RegExp(`^(?:${changingMethods})$`);
const functions = /^(?:lambda_expression|anonymous_method_expression|local_function_statement)$/;
const accesses = /^(?:(?:member|element|conditional)_access|parenthesized|postfix_unary)_expression$/;

/** By their names alone, so a variable is also lost to another of its name. */
export function changedIn(callable: Syntax): Set<string> {
  const body = callable.field("body");
  return new Set(body && changesAt(body, true, true));
}

/** The walk sees only what the constructors of a class do. */
export function changedMembersOf(type: SourceType): Set<string> {
  const members = lineageOf(type).flatMap(({ parts }) =>
    parts.flatMap(({ outline, scope }) =>
      outline.members.flatMap((member) => parsePiece("member", member, scope).syntax ?? []),
    ),
  );
  return new Set(members.flatMap((member) => changesAt(member, member.type === "constructor_declaration", false)));
}

/** The walk carries out a plain assignment that is a statement, unless it lies in a function that may run later. */
function changesAt(node: Syntax, isWalked: boolean, isStatement: boolean): string[] {
  const { type, children } = node;
  const changed = type === "argument" ? children.at(-1) : children[0];
  const isCarriedOut = isWalked && isStatement && type === "assignment_expression" && node.has("=");
  const targets = changed && isChange(node) ? partsOf(changed) : [];
  const holdsStatement = isCarriedOut || type === "expression_statement" || type === "arrow_expression_clause";
  // In `new Limits { Most = 9 }`, the name is no variable's.
  const below = type === "initializer_expression" ? children.flatMap(valueOfEntry) : children;
  return [
    ...targets.filter((target) => !isCarriedOut || ownNameIn(target) === undefined).flatMap(variableUnder),
    ...below.flatMap((child) => changesAt(child, isWalked && !functions.test(type), holdsStatement)),
  ];
}

function isChange(node: Syntax): boolean {
  if (node.type === "argument") return node.has("ref") || node.has("out");
  return isAssignment(node) || (accesses.test(node.type) && changingMethod.test(node.children[1]?.name ?? ""));
}

function valueOfEntry(entry: Syntax): Syntax[] {
  return entry.type === "assignment_expression" ? entry.children.slice(1) : [entry];
}

/** `limits` in `this.limits.Lengths[0]`. */
function variableUnder(node: Syntax): string[] {
  const [name, [owner]] = [ownNameIn(node), node.children];
  if (name !== undefined) return [name];
  return owner && accesses.test(node.type) ? variableUnder(owner) : [];
}
