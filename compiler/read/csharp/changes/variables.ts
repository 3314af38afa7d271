/** The variables that may change where the walk through a validator does not look. */

import { findMembers, initializerOf } from "../symbols/members.js";
import { lineageOf } from "../symbols/names.js";
import type { Scope, SourceType } from "../symbols/symbols.js";
import { parsePiece } from "../syntax/parse.js";
import type { Syntax } from "../syntax/syntax.js";
import { ChangeAnalysis, isAssigned, isFunction } from "./analysis.js";
import { isInitialized, mentionsIn, ownNameOf, type Path, rootPath } from "./mentions.js";
import { type Mutability, mutabilityOf, mutabilityOfMember, unknown } from "./mutability.js";

/** By their names alone, so a variable is also lost to another of its name. */
export function changedIn(callable: Syntax, scope: Scope): Set<string> {
  return new Set(changesIn(rootPath(callable, scope), true));
}

/** The walk sees only what the constructors of a class do. */
export function changedMembersOf(type: SourceType): Set<string> {
  const parts = lineageOf(type).flatMap((layer) => layer.parts);
  const roots = parts.flatMap(({ outline, scope }) =>
    outline.members
      .flatMap((member) => parsePiece("member", member, scope).syntax ?? [])
      .map((syntax) => rootPath(syntax, scope)),
  );
  return new Set(roots.flatMap((root) => changesIn(root, root.node.type === "constructor_declaration")));
}

function changesIn(root: Path, isWalked: boolean): string[] {
  const declarations = declarationsIn(root.node, undefined, new Map());
  return mentionsIn(root).flatMap((mention) => {
    const name = isInitialized(mention) ? undefined : ownNameOf(mention.node);
    if (name === undefined) return [];
    if (isAssigned(mention)) return isWalked && isCarriedOut(mention) ? [] : name;
    return new ChangeAnalysis([]).alters(mention, mutabilityOfName(name, declarations, root.scope)) ? name : [];
  });
}

interface Declaration {
  readonly type: Syntax | undefined;
  readonly value?: Syntax | undefined;
}

function declarationsIn(node: Syntax, type: Syntax | undefined, found: Map<string, Declaration>): typeof found {
  if (node.type === "parameter") found.set(node.name, { type: node.field("type") });
  if (node.type === "variable_declarator") found.set(node.name, { type, value: initializerOf(node) });
  const declared = node.type === "variable_declaration" ? node.field("type") : undefined;
  for (const child of node.children) declarationsIn(child, declared, found);
  return found;
}

function mutabilityOfName(name: string, declarations: ReadonlyMap<string, Declaration>, scope: Scope): Mutability {
  const { type, value } = declarations.get(name) ?? {};
  if (type?.type === "implicit_type") {
    if (value?.type === "implicit_array_creation_expression")
      return { kind: "collection", item: unknown, isReadOnly: false };
    return mutabilityOf(value?.type.endsWith("_creation_expression") ? value.field("type") : undefined, scope);
  }
  if (declarations.has(name)) return mutabilityOf(type, scope);
  const [member] = scope.container?.kind === "source" ? findMembers(scope.container, name) : [];
  return member && member.syntax.type !== "method_declaration" ? mutabilityOfMember(member) : unknown;
}

/** The walk carries out a plain assignment that is a statement, unless it lies in a function that may run later. */
function isCarriedOut({ parent }: Path): boolean {
  const isPart = parent?.node.type === "argument" && parent.parent?.node.type === "tuple_expression";
  let path = isPart ? parent.parent.parent : parent;
  if (path?.node.type !== "assignment_expression") return false;
  while (path?.node.type === "assignment_expression" && path.node.has("=")) path = path.parent;
  const isStatement =
    path && (!path.parent || /^(?:expression_statement|arrow_expression_clause)$/.test(path.node.type));
  for (; path?.parent; path = path.parent) if (isFunction(path.node)) return false;
  return isStatement === true;
}
