/** What `keepOnServer` covers is unknown from the start, so nothing that is worked out from it can be written out. */
import { ts } from "ts-morph";
import { type KeptNames, keptBecauseOf } from "../../kept-names.js";
import { nameOf } from "../project/syntax.js";
import { ClassValue, Closure, External, Native, ObjectValue, Unknown, type Value } from "./values.js";

/** The names that lead to a declaration, as in `Keys.mail.password`. They begin anew inside a function or a decorator. */
export function pathOf(node: ts.Node): string[] {
  const name = nameOf(node as ts.NamedDeclaration);
  const own = name === undefined || ts.isPropertyAccessExpression(node) ? [] : [name];
  const { parent } = node;
  if (!parent || ts.isDecorator(parent)) return own;
  const isParameterProperty = ts.isParameterPropertyDeclaration(node, parent);
  if (ts.isFunctionLike(parent) && !isParameterProperty) return own;
  return [...pathOf(parent), ...own];
}

export function keptNameOf(node: ts.Node, kept: KeptNames): string | undefined {
  return kept.isEmpty ? undefined : kept.covering(pathOf(node));
}

/** For a member of an object literal. The options of a decorator belong to no constant, and have no names of their own. */
export function keptNameOfMember(node: ts.PropertyAssignment, kept: KeptNames): string | undefined {
  if (kept.isEmpty) return undefined;
  const path = pathOf(node);
  const isNamed = path.length > 1 || ts.findAncestor(node, ts.isExportAssignment) !== undefined;
  return isNamed ? kept.naming(path)[0] : undefined;
}

/** Code stays, since a decorator must still register its rule. It is refused by its name when it is to be copied. */
export function withheld(value: Value, name: string | undefined): Value {
  if (name === undefined || value === undefined || isCode(value)) return value;
  if (
    value instanceof ObjectValue &&
    value.constructor === ObjectValue &&
    value.entries().some(([, part]) => isCode(part))
  ) {
    return new ObjectValue(
      value.entries().map(([key, part]) => [key, isCode(part) ? part : new Unknown(keptBecauseOf(name))]),
    );
  }
  return new Unknown(keptBecauseOf(name));
}

/** That a field starts empty is no secret, and its rules depend on it. */
export function withheldUnlessEmpty(value: Value, name: string | undefined): Value {
  const isEmpty = value === null || value === "" || (Array.isArray(value) && value.length === 0);
  return isEmpty ? value : withheld(value, name);
}

function isCode(value: Value): boolean {
  if (value instanceof External) return value.args === undefined;
  return value instanceof Closure || value instanceof Native || value instanceof ClassValue;
}
