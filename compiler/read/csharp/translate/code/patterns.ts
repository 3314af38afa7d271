/** Patterns, as conditions. A pattern's variable is the value that was tested, known to be of its type. */

import { constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { lookUp, resolveTypeSymbol } from "../../symbols/names.js";
import type { Syntax } from "../../syntax/syntax.js";
import { asDatum, findDatum, held, holdsAcross, isNull, settled, withoutNull } from "../core/choices.js";
import { evaluate, type Frame, required, under } from "../core/frame.js";
import { always, both, either, isConstant, negate, never } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import type { Type } from "../core/types.js";
import { countValue, describe, isNullLiteral, type Value } from "../core/values.js";
import { areEqual, areOrdered, objectsEqual, orderings } from "../meaning/comparisons.js";
import { convert } from "../meaning/conversions.js";
import { declaredType } from "../meaning/declared-types.js";
import { hasType, isInstanceOf } from "../meaning/type-tests.js";
import { outOfNullable } from "../meaning/wrappers.js";
import { readMember } from "./access.js";
import { define } from "./variables.js";

type Matcher = (value: Value, pattern: Syntax, frame: Frame) => Expression;

/** `a && b`, where `b` is translated only if it can be reached. */
export function andThen(first: Expression, frame: Frame, second: (frame: Frame) => Expression): Expression {
  return isConstant(first, false) ? never : both(first, second(under(frame, first)));
}

export function orElse(first: Expression, frame: Frame, second: (frame: Frame) => Expression): Expression {
  return isConstant(first, true) ? always : either(first, second(under(frame, negate(first))));
}

/** What patterns are tried on. Here a tuple needs no type, and is no more than its elements. */
export function subjectOf(node: Syntax | undefined, frame: Frame): Value {
  if (node?.type !== "tuple_expression") return evaluate(node, frame);
  const elements = node.children.map(({ children }) => held(evaluate(children.at(-1), frame), frame, "element"));
  return { kind: "special", typeName: "ValueTuple", get: (name) => elements[Number(name.replace("Item", "")) - 1] };
}

/** For a value that is tested by this pattern alone, and so needs a variable only if the pattern uses it twice. */
export function matchesOnce(value: Value, pattern: Syntax, frame: Frame): Expression {
  const core = pattern.type === "negated_pattern" ? required(pattern.children[0]) : pattern;
  const isUsedOnce = core.type === "constant_pattern" || core.type === "relational_pattern";
  return matches(isUsedOnce ? value : held(value, frame, core.field("name")?.name ?? "tested"), pattern, frame);
}

/** In a `case` and in a tuple, a constant stands bare. */
function matches(value: Value, pattern: Syntax, frame: Frame): Expression {
  if (!(pattern.type in matchers) && !pattern.type.endsWith("_pattern")) return matchesConstant(value, pattern, frame);
  const matcher = matchers[pattern.type] ?? refuse(`a ${pattern.type.replaceAll("_", " ")}`);
  return matcher(value, pattern, frame);
}

/** The grammar cannot tell a type's name from a constant's. */
function typeNamedBy(node: Syntax, frame: Frame): Type | undefined {
  const isParameter = node.type === "identifier" && lookUp(node.name, frame.scope)?.kind === "parameter";
  const isType = !frame.variables.has(node.text) && (isParameter || resolveTypeSymbol(node, frame.scope));
  return isType ? declaredType(node, frame) : undefined;
}

/** The grammar takes `(1, _)` for a tuple, and so for a constant. */
const matchesConstant: Matcher = (value, written, frame) => {
  if (written.type === "tuple_expression") return matchesAll(value, positionsOf(value, written), frame);
  if (written.text === "_") return always;
  const type = typeNamedBy(written, frame);
  if (type) return hasType(value, type, frame);
  const expected = asDatum(evaluate(written, frame));
  const own = findDatum(value);
  const isExact = !own || own.type.isBoxed;
  return (isExact || expected.code.kind === "nonFinite" ? objectsEqual : areEqual)(value, expected, frame);
};

const matchesRelation: Matcher = (value, pattern, frame) => {
  const limit = asDatum(evaluate(pattern.children[0], frame));
  const operator = orderings.find((each) => pattern.has(each)) ?? refuse(pattern.text);
  return holdsAcross(value, frame, (arm, inner) => {
    const isOtherType =
      arm.kind === "datum" && arm.type.isBoxed && !isNullLiteral(arm) && !isInstanceOf(arm, limit.type, inner);
    return isOtherType ? never : areOrdered(operator, arm, limit, inner);
  });
};

/** `string s`, `var x`, `{ Length: > 1 } s` and their like. */
const matchesShape: Matcher = (value, pattern, frame) => {
  const written = pattern.field("type");
  const type = declaredType(written, frame);
  const takesNull = written?.type === "implicit_type";
  const positional = pattern.child("positional_pattern_clause");
  const parts = [
    ...(positional ? positionsOf(value, positional) : []),
    ...(pattern.child("property_pattern_clause")?.children ?? []).map(propertyIn),
  ];
  return andThen(takesNull ? always : hasType(value, type, frame), frame, (inner) => {
    const narrowed = takesNull ? value : convert(outOfNullable(withoutNull(value)), type, inner);
    const name = pattern.field("name")?.name;
    if (name !== undefined) define(name, narrowed, undefined, inner);
    return matchesAll(narrowed, parts, inner);
  });
};

/** A pattern for the member at a path such as `Address.City`. */
interface Part {
  readonly path: string;
  readonly pattern: Syntax;
}

function propertyIn({ children: [path, pattern] }: Syntax): Part {
  return { path: required(path).text, pattern: required(pattern) };
}

function positionsOf(value: Value, { children: elements }: Syntax): Part[] {
  if (describe(value) !== "ValueTuple") refuse("a positional pattern");
  return elements.map(({ children }, index) => ({ path: `Item${index + 1}`, pattern: required(children.at(-1)) }));
}

function matchesAll(owner: Value, parts: readonly Part[], frame: Frame): Expression {
  return parts.reduce((before, part) => andThen(before, frame, (inner) => matchesPart(owner, part, inner)), always);
}

function matchesPart(owner: Value, { path, pattern }: Part, frame: Frame): Expression {
  const follow = (value: Value, [name = "", ...rest]: readonly string[], inner: Frame): Expression => {
    const member = readMember(value, name.trim(), inner);
    if (rest.length === 0) return matchesOnce(member, pattern, inner);
    const next = settled(member, inner, "part");
    return andThen(negate(isNull(next, inner)), inner, (sure) => follow(withoutNull(next), rest, sure));
  };
  return follow(owner, path.split("."), frame);
}

const matchesEmpty: Matcher = (value, pattern, frame) => {
  if (pattern.children.length > 0) refuse("a list pattern with items");
  return andThen(negate(isNull(value, frame)), frame, (inner) =>
    areEqual(readMember(withoutNull(value), "Length", inner), countValue(constant(0)), inner),
  );
};

const matchers: Readonly<Record<string, Matcher>> = {
  discard: () => always,
  constant_pattern: (value, { children: [written] }, frame) => matchesConstant(value, required(written), frame),
  relational_pattern: matchesRelation,
  type_pattern: matchesShape,
  declaration_pattern: matchesShape,
  recursive_pattern: matchesShape,
  list_pattern: matchesEmpty,
  parenthesized_pattern: (value, { children: [inner] }, frame) => matches(value, required(inner), frame),
  negated_pattern: (value, { children: [inner] }, frame) => negate(matches(value, required(inner), frame)),
  and_pattern: (value, { children: [left, right] }, frame) =>
    andThen(matches(value, required(left), frame), frame, (inner) => matches(value, required(right), inner)),
  or_pattern: (value, { children: [left, right] }, frame) =>
    orElse(matches(value, required(left), frame), frame, (inner) => matches(value, required(right), inner)),
};

/** The pattern of a `case` or of an arm, with its `when`. */
export function matchesLabel(value: Value, label: Syntax, frame: Frame): Expression {
  const test = matches(value, required(label.children[0]), frame);
  const guard = label.child("when_clause")?.children[0];
  return guard ? andThen(test, frame, (inner) => asDatum(evaluate(guard, inner)).code) : test;
}
