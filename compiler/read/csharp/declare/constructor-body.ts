import type { Constructor, ConstructorValue } from "../../dotnet/declarations.js";
import { ownNameOf } from "../changes/mentions.js";
import { OwnChanges } from "../changes/own-object.js";
import { readInitializer } from "../constants/initializers.js";
import { declaratorsOf } from "../symbols/members.js";
import type { Scope } from "../symbols/symbols.js";
import type { Syntax } from "../syntax/syntax.js";
import { Guards } from "./guards.js";

/** Tells the type of a member by its name, so that what is assigned to it is converted. */
export type MemberTypes = (name: string) => Syntax | undefined;

type Effects = Pick<Constructor, "assignments" | "doesMore" | "writes" | "storing" | "unknownGuards">;

export function readConstructorBody(
  body: Syntax | undefined,
  declared: readonly Syntax[],
  typeOf: MemberTypes,
  scope: Scope,
): Effects {
  const assignments = new Map<string, ConstructorValue>();
  if (!body) return { assignments, doesMore: true };
  const parameters = new Set(declared.map(({ name }) => name));
  const locals = new Set([...parameters, ...body.all("local_declaration_statement").flatMap(namesDeclaredBy)]);
  const ofValues = new OwnChanges();
  const ofOthers = new OwnChanges();
  const guards = new Guards(declared, scope);
  let doesMore = false;
  let mayHaveLeft = false;
  for (const statement of body.children) {
    const expression = statement.type === "expression_statement" ? statement.children[0] : statement;
    const pairs = mayHaveLeft ? [] : assignmentsIn(expression, locals);
    for (const [member, node] of pairs) {
      const stored = guards.parameterStoredBy(member, node, typeOf(member));
      const value: ConstructorValue =
        stored === undefined
          ? readConstructorValue(node, typeOf(member), parameters, scope, locals)
          : { kind: "parameter", name: stored };
      assignments.set(member, value);
      if (value.kind === "unknown") ofValues.add(node, scope, declared);
    }
    if (pairs.length > 0) continue;
    doesMore = true;
    mayHaveLeft ||= /\b(?:return|goto)\b/.test(statement.text);
    ofOthers.add(statement, scope, declared);
    guards.add(statement, mayHaveLeft);
  }
  // A value that is worked out from a parameter leaves it alone.
  const writes = [...[...ofValues.names].filter((name) => !parameters.has(name)), ...ofOthers.names];
  const { storing, unknown } = guards;
  return {
    assignments,
    doesMore: doesMore || storing.size > 0,
    writes: ofValues.escapes || ofOthers.escapes ? "anything" : writes,
    ...(storing.size > 0 && { storing }),
    ...(unknown.size > 0 && { unknownGuards: unknown }),
  };
}

/** `locals` are the names that hide constants. */
export function readConstructorValue(
  node: Syntax,
  type: Syntax | undefined,
  parameters: ReadonlySet<string>,
  scope: Scope,
  locals = parameters,
): ConstructorValue {
  if (node.type === "identifier" && parameters.has(node.name)) return { kind: "parameter", name: node.name };
  return readInitializer(node, type, scope, locals);
}

function namesDeclaredBy(statement: Syntax): string[] {
  return declaratorsOf(statement).map(({ name }) => name);
}

/** `Member = value`, or `(A, B) = (a, b)`. Any other expression has none. */
function assignmentsIn(node: Syntax | undefined, locals: ReadonlySet<string>): [string, Syntax][] {
  if (node?.type !== "assignment_expression" || !node.has("=")) return [];
  const [targets = [], values = []] = node.children.map((side) =>
    side.type === "tuple_expression" ? side.children.flatMap(({ children }) => children) : [side],
  );
  const isMember = (target: Syntax): boolean =>
    target.type === "identifier" ? !locals.has(target.name) : ownNameOf(target) !== undefined;
  if (targets.length !== values.length || !targets.every(isMember)) return [];
  return values.map((value, index) => [targets[index]?.name ?? "", value]);
}
